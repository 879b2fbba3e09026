package org.bffs.report.summary;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bffs.analysis.LeadingPairs;
import org.bffs.store.table.ResultRow;
import org.bffs.store.table.ResultTable;
import org.bffs.support.Column;
import org.bffs.support.Names;
import org.bffs.support.Seeds;
import org.bffs.support.Shortlist;
import org.bffs.test.Answer;
import org.bffs.test.control.CopiesControl;
import org.bffs.test.paper.PaperTest;

/** What the rows of one theta add up to. Its memory grows with the samples, not with the pairs. */
public final class PairCounts {
  private static final int NAMED = 6;

  private final LeadingPairs leading;
  private final Map<Outcome, Shortlist<PairResult>> closest = new EnumMap<>(Outcome.class);
  private final Map<String, SampleScore> samples = new HashMap<>();
  private long total;
  private long rejectedAlone;
  private long borderline;
  private long exact;
  private long fingerprint;

  /** Keeps up to so many of the leading rows. */
  PairCounts(int rows) {
    leading = new LeadingPairs(rows);
  }

  void add(PairResult pair) {
    ResultRow row = pair.row();
    total++;
    rejectedAlone += pair.rejectsAlone() ? 1 : 0;
    borderline += pair.rejectsAlone() && pair.outcome() == Outcome.ALIKE ? 1 : 0;
    exact += row.truth(PaperTest.EXACT) ? 1 : 0;
    fingerprint += Seeds.derive(0, row.sampleA(), row.sampleB(), Text.number(pair.distance()));
    leading.add(row);
    closest
        .computeIfAbsent(pair.outcome(), key -> new Shortlist<>(NAMED, PairResult.CLOSEST_FIRST))
        .add(pair);
    score(pair, row.sampleA(), ResultTable.N_A, CopiesControl.UNITS_A);
    score(pair, row.sampleB(), ResultTable.N_B, CopiesControl.UNITS_B);
  }

  public long total() {
    return total;
  }

  public long of(Answer answer) {
    return leading.count(answer);
  }

  long of(Outcome outcome) {
    return closest.containsKey(outcome) ? closest.get(outcome).total() : 0;
  }

  /** Those that occur, in their order. */
  public List<Outcome> outcomes() {
    return List.copyOf(closest.keySet());
  }

  /** The first few. */
  List<PairResult> closest(Outcome outcome) {
    return closest.containsKey(outcome) ? closest.get(outcome).items() : List.of();
  }

  /** The closest pair of each answer, then the second closest, and so on. */
  List<ResultRow> leading() {
    return leading.rows();
  }

  /** The pairs that are significant before the correction for multiple testing. */
  long rejectedAlone() {
    return rejectedAlone;
  }

  /** Those of them that are alike. */
  long borderline() {
    return borderline;
  }

  /** The pairs in which the paper's test went through all splits. */
  public long exact() {
    return exact;
  }

  /** Of the pairs and their distances, in any order. */
  public long fingerprint() {
    return fingerprint;
  }

  /** In name order. */
  public List<SampleScore> samples() {
    return samples.values().stream()
        .sorted(Comparator.comparing(SampleScore::name, Names.ORDER))
        .toList();
  }

  private void score(PairResult pair, String name, Column size, Column collapsed) {
    samples
        .computeIfAbsent(name, key -> new SampleScore(name, pair.row().count(size)))
        .add(pair, pair.row().count(collapsed));
  }
}
