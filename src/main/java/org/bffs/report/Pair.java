package org.bffs.report;

import java.util.Comparator;
import org.bffs.store.table.ResultRow;
import org.bffs.store.table.ResultTable;
import org.bffs.support.Column;
import org.bffs.support.Names;
import org.bffs.test.Conclusion;
import org.bffs.test.PairTests;
import org.bffs.test.Settings;
import org.bffs.test.Verdict;
import org.bffs.test.paper.PaperTest;

/** A row of the results, with the few cells parsed that every row needs. */
record Pair(ResultRow row, String a, String b, double distance, Outcome outcome) {
  /** The names break ties, so that the order of the rows never shows in the report. */
  static final Comparator<Pair> CLOSEST_FIRST =
      Comparator.comparingDouble(Pair::distance)
          .thenComparing(Pair::a, Names.ORDER)
          .thenComparing(Pair::b, Names.ORDER);

  static Pair of(ResultRow row) {
    return new Pair(
        row, row.sampleA(), row.sampleB(), row.number(ResultTable.DISTANCE), outcomeOf(row));
  }

  /** Whether no random split reached the observed W. */
  static boolean atFloor(ResultRow row) {
    return !row.truth(PaperTest.EXACT)
        && row.number(PairTests.PAPER.p()) * (row.count(PaperTest.PERMUTATIONS) + 1.0) < 1 + 1e-9;
  }

  /** Sequential stopping gives p = h / B, where a full test gives (b + 1) / (B + 1). */
  static boolean mayHaveStopped(ResultRow row) {
    double reached = row.number(PairTests.PAPER.p()) * row.count(PaperTest.PERMUTATIONS);
    return !row.truth(PaperTest.EXACT) && Math.abs(reached - Math.rint(reached)) < 1e-12 * reached;
  }

  String theta() {
    return row.cell(ResultTable.THETA);
  }

  String names() {
    return Text.name(a) + " and " + Text.name(b);
  }

  String pValue(Column column) {
    return Text.pValue(row.number(column), row.number(ResultTable.ALPHA));
  }

  /** Whether the correction hides a result that was as strong as the permutations allow. */
  boolean lacksPermutations() {
    return outcome == Outcome.NOT_DISTINCT && atFloor(row);
  }

  boolean isCandidateToMerge() {
    return row.cell(ResultTable.ANSWER).equals("alike");
  }

  private static Outcome outcomeOf(ResultRow row) {
    Conclusion conclusion = row.conclusion(Settings.DEFAULT);
    Verdict verdict = conclusion.verdict();
    if (verdict != null) {
      return Outcome.of(verdict);
    }
    if (conclusion.lead().rejects()) {
      return Outcome.DIFFERENT;
    }
    return conclusion.lead().couldReject() ? Outcome.NOT_DISTINCT : Outcome.TOO_FEW;
  }
}
