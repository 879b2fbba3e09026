package org.bffs.analysis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bffs.store.table.ResultRow;
import org.bffs.store.table.ResultTable;
import org.bffs.support.NamePair;
import org.bffs.support.Shortlist;
import org.bffs.test.Answer;

/**
 * The pairs of one theta that deserve a closer look: the closest of each answer, then the second
 * closest, and so on, since a decision is likeliest to turn on those. The tables that explain a run
 * and its report both take them from here.
 */
public final class LeadingPairs {
  private final int most;
  private final Map<String, Shortlist<Ranked>> byAnswer = new HashMap<>();

  private record Ranked(double distance, NamePair pair, ResultRow row) {
    static final Comparator<Ranked> ORDER =
        Comparator.comparingDouble(Ranked::distance).thenComparing(Ranked::pair);
  }

  public LeadingPairs(int most) {
    this.most = most;
  }

  public void add(ResultRow row) {
    byAnswer
        .computeIfAbsent(
            row.cell(ResultTable.ANSWER), answer -> new Shortlist<>(most, Ranked.ORDER))
        .add(new Ranked(row.number(ResultTable.DISTANCE), row.pair(), row));
  }

  /** The closest pairs of one answer. */
  public List<ResultRow> closest(Answer answer) {
    Shortlist<Ranked> list = byAnswer.get(answer.toString());
    return list == null ? List.of() : list.items().stream().map(Ranked::row).toList();
  }

  /** How many pairs have that answer. */
  public long count(Answer answer) {
    Shortlist<Ranked> list = byAnswer.get(answer.toString());
    return list == null ? 0 : list.total();
  }

  /** The rows in their order; a shorter list is the start of a longer one. */
  public List<ResultRow> rows() {
    List<List<ResultRow>> lists = Stream.of(Answer.values()).map(this::closest).toList();
    int longest = lists.stream().mapToInt(List::size).max().orElse(0);
    return IntStream.range(0, longest)
        .boxed()
        .flatMap(
            rank -> lists.stream().filter(list -> rank < list.size()).map(list -> list.get(rank)))
        .limit(most)
        .toList();
  }
}
