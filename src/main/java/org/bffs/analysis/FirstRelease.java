package org.bffs.analysis;

import java.util.OptionalDouble;
import org.bffs.resample.Splits;
import org.bffs.store.table.ResultRow;
import org.bffs.store.table.ResultTable;
import org.bffs.test.PairTest;
import org.bffs.test.PairTests;
import org.bffs.test.Settings;
import org.bffs.test.control.CopiesControl;
import org.bffs.test.paper.PaperTest;

/** What a results table of release 0.1.0 does not state, as far as its other cells tell it. */
final class FirstRelease {
  private static final double COPY_THRESHOLD = 0.8;

  /** To match lengths it drew the larger sample down to the smaller, but not below this. */
  private static final int ENOUGH_TO_MATCH = 20;

  private FirstRelease() {}

  /** The least p-value of one of its tests. Where strata leave that open, the higher guess. */
  static double least(ResultRow row, PairTest test, int mostPermutations) {
    int n = row.count(ResultTable.N_A);
    int m = row.count(ResultTable.N_B);
    double ofSplits =
        row.truth(PaperTest.EXACT)
            ? (n == m ? 2.0 : 1.0) / row.count(PaperTest.PERMUTATIONS)
            : 1 / (mostPermutations + 1.0);
    if (test.equals(PairTests.PAPER)) {
      return ofSplits;
    }
    int a = row.count(CopiesControl.UNITS_A);
    int b = row.count(CopiesControl.UNITS_B);
    int most = test.equals(PairTests.COPIES) ? n + m : Math.max(Math.min(a, b), ENOUGH_TO_MATCH);
    return Math.max(ofSplits, Splits.smallestP(Math.min(a, most), Math.min(b, most)));
  }

  /** The identity that it took for near-copies, unless it was given another. */
  static Settings withItsThreshold(Settings settings) {
    return settings.isStated(Settings.COPY_THRESHOLD)
        ? settings
        : settings.with(Settings.COPY_THRESHOLD, OptionalDouble.of(COPY_THRESHOLD));
  }
}
