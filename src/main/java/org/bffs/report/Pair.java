package org.bffs.report;

import java.util.Comparator;
import org.bffs.resample.Splits;
import org.bffs.store.Column;
import org.bffs.store.ResultRow;
import org.bffs.support.Names;
import org.bffs.test.Verdict;

/** A row of the results, with the few cells parsed that every row needs. */
record Pair(ResultRow row, String a, String b, double distance, Outcome outcome) {
  /** The names break ties, so that the order of the rows never shows in the report. */
  static final Comparator<Pair> CLOSEST_FIRST =
      Comparator.comparingDouble(Pair::distance)
          .thenComparing(Pair::a, Names.ORDER)
          .thenComparing(Pair::b, Names.ORDER);

  static Pair of(ResultRow row) {
    return new Pair(row, row.sampleA(), row.sampleB(), row.number(Column.DISTANCE), outcomeOf(row));
  }

  /** Whether no random split reached the observed W. */
  static boolean atFloor(ResultRow row) {
    return !row.exact()
        && row.probability(Column.P_VALUE) * (row.count(Column.PERMUTATIONS) + 1.0) < 1 + 1e-9;
  }

  /** Sequential stopping gives p = h / B, where a full test gives (b + 1) / (B + 1). */
  static boolean mayHaveStopped(ResultRow row) {
    double reached = row.probability(Column.P_VALUE) * row.count(Column.PERMUTATIONS);
    return !row.exact() && Math.abs(reached - Math.rint(reached)) < 1e-12 * reached;
  }

  String theta() {
    return row.cell(Column.THETA);
  }

  String names() {
    return Text.name(a) + " and " + Text.name(b);
  }

  String pValue(Column column) {
    return Text.pValue(row.probability(column), row.probability(Column.ALPHA));
  }

  /** Whether the correction hides a result that was as strong as the permutations allow. */
  boolean lacksPermutations() {
    return outcome == Outcome.NOT_DISTINCT && atFloor(row);
  }

  /** Not distinct, although the test could have given a smaller p-value. */
  boolean isCandidateToMerge() {
    if (outcome != Outcome.NOT_DISTINCT || atFloor(row)) {
      return false;
    }
    return !row.exact() || row.probability(Column.P_VALUE) > (1 + 1e-9) * smallestP(row);
  }

  private static double smallestP(ResultRow row) {
    return Splits.smallestP(row.count(Column.N_A), row.count(Column.N_B));
  }

  private static Outcome outcomeOf(ResultRow row) {
    Verdict verdict = row.verdict();
    if (verdict != null) {
      return Outcome.of(verdict);
    }
    double alpha = row.probability(Column.ALPHA);
    if (row.probability(Column.P_ADJUSTED) <= alpha) {
      return Outcome.DIFFERENT;
    }
    boolean hopeless =
        smallestP(row) > alpha || (atFloor(row) && row.probability(Column.P_VALUE) > alpha);
    return hopeless ? Outcome.TOO_FEW : Outcome.NOT_DISTINCT;
  }
}
