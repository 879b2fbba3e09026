package org.bffs.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bffs.store.table.ResultRow;
import org.bffs.store.table.ResultTable;
import org.bffs.support.Column;
import org.bffs.support.Names;
import org.bffs.support.Shortlist;
import org.bffs.test.PairTests;
import org.bffs.test.control.CopiesControl;

/** What the rows of one theta add up to. Its memory grows with the samples, not with the pairs. */
final class Tally {
  private final String theta;
  private final Map<Outcome, Shortlist<Pair>> closest = new EnumMap<>(Outcome.class);
  private final Shortlist<Pair> candidates = new Shortlist<>(Table.MOST_ROWS, Pair.CLOSEST_FIRST);
  private final Map<String, Standing> samples = new HashMap<>();
  private long pairs;
  private long atFloor;
  private long belowAlpha;
  private long borderline;
  private long lackingPermutations;

  /** One sample's part in the results. */
  static final class Standing {
    final String name;
    final int size;

    /** The sequences left when near-copies are collapsed; the size, without controls. */
    final int units;

    int pairs;
    int distinct;
    int notDistinct;
    double nearest = Double.POSITIVE_INFINITY;

    Standing(String name, int size, int units) {
      this.name = name;
      this.size = size;
      this.units = units;
    }
  }

  Tally(String theta) {
    this.theta = theta;
  }

  void add(Pair pair) {
    ResultRow row = pair.row();
    pairs++;
    atFloor += Pair.atFloor(row) ? 1 : 0;
    int below = row.number(PairTests.PAPER.p()) <= row.number(ResultTable.ALPHA) ? 1 : 0;
    belowAlpha += below;
    closest
        .computeIfAbsent(
            pair.outcome(), outcome -> new Shortlist<>(Table.MOST_ROWS, Pair.CLOSEST_FIRST))
        .add(pair);
    lackingPermutations += pair.lacksPermutations() ? 1 : 0;
    if (pair.isCandidateToMerge()) {
      candidates.add(pair);
      borderline += below;
    }
    count(pair, pair.a(), ResultTable.N_A, CopiesControl.UNITS_A);
    count(pair, pair.b(), ResultTable.N_B, CopiesControl.UNITS_B);
  }

  String theta() {
    return theta;
  }

  long pairs() {
    return pairs;
  }

  long pairs(Outcome outcome) {
    Shortlist<Pair> list = closest.get(outcome);
    return list == null ? 0 : list.total();
  }

  long lackingPermutations() {
    return lackingPermutations;
  }

  long atFloor() {
    return atFloor;
  }

  /** The pairs whose p-value before correction is at most alpha. */
  long belowAlpha() {
    return belowAlpha;
  }

  /** The candidates to merge among those. */
  long borderline() {
    return borderline;
  }

  /** The outcomes that occur, in their order. */
  List<Outcome> outcomes() {
    return List.copyOf(closest.keySet());
  }

  List<Pair> closest(Outcome outcome) {
    Shortlist<Pair> list = closest.get(outcome);
    return list == null ? List.of() : list.items();
  }

  Shortlist<Pair> candidatesToMerge() {
    return candidates;
  }

  /** At most so many pairs: the closest of each outcome, then the second closest, and so on. */
  List<Pair> choose(int most) {
    List<List<Pair>> lists = outcomes().stream().map(this::closest).toList();
    List<Pair> chosen = new ArrayList<>();
    for (int rank = 0; rank < Math.min(most, Table.MOST_ROWS); rank++) {
      for (List<Pair> list : lists) {
        if (rank < list.size() && chosen.size() < most) {
          chosen.add(list.get(rank));
        }
      }
    }
    chosen.sort(Comparator.comparing(Pair::outcome).thenComparing(Pair.CLOSEST_FIRST));
    return chosen;
  }

  /** In name order. */
  List<Standing> samples() {
    return samples.values().stream()
        .sorted(Comparator.comparing(sample -> sample.name, Names.ORDER))
        .toList();
  }

  private void count(Pair pair, String name, Column size, Column units) {
    Standing sample = samples.get(name);
    if (sample == null) {
      ResultRow row = pair.row();
      sample = new Standing(name, row.count(size), row.count(row.hasControls() ? units : size));
      samples.put(name, sample);
    }
    sample.pairs++;
    sample.distinct +=
        pair.outcome() == Outcome.DISTINCT || pair.outcome() == Outcome.DIFFERENT ? 1 : 0;
    sample.notDistinct += pair.outcome() == Outcome.NOT_DISTINCT ? 1 : 0;
    sample.nearest = pair.distance() < sample.nearest ? pair.distance() : sample.nearest;
  }
}
