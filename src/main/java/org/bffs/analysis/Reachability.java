package org.bffs.analysis;

import java.util.function.Consumer;
import org.bffs.io.Cells;
import org.bffs.resample.Correction;
import org.bffs.resample.Splits;
import org.bffs.test.Settings;

/** Warns, before the work, where the least possible p-value would not survive the correction. */
final class Reachability {
  // Two samples of this size have more than 10^17 splits.
  private static final int AMPLE_SIZE = 31;

  private Reachability() {}

  /** Checks the pairs of {@code shard} as part of a run of so many tests. */
  static void check(Comparisons shard, long tests, Settings settings, Consumer<String> warn) {
    Correction correction = settings.get(Settings.CORRECTION);
    double alpha = settings.get(Settings.ALPHA);
    int permutations = settings.get(Settings.PERMUTATIONS);
    long needed = correction.permutationsNeeded(tests, alpha);
    double floor = 1 / (permutations + 1.0);
    long[] tooSmall = {0};
    shard
        .plan()
        .forEach(
            (a, b) -> {
              int n = shard.sizes().get(a);
              int m = shard.sizes().get(b);
              if (Math.min(n, m) < AMPLE_SIZE && Splits.smallestP(n, m) > 1 / (needed + 1.0)) {
                tooSmall[0]++;
              }
            });
    String level = "alpha " + Cells.number(alpha) + after(correction, tests);
    if (permutations < needed && tooSmall[0] < shard.plan().size()) {
      long atFloor = (long) Math.ceil(tests * floor / alpha - 1e-9);
      warn.accept(
          "the smallest p-value with "
              + permutations
              + " permutations is "
              + Cells.number(floor, 3)
              + ", which cannot reach "
              + level
              + (correction == Correction.BH && atFloor <= tests
                  ? " unless at least " + atFloor + " pairs are significant together"
                  : "")
              + "; --permutations "
              + needed
              + " would be enough for a single pair");
    }
    if (tooSmall[0] > 0) {
      warn.accept(
          (shard.plan().size() < tests ? "in this shard, " : "")
              + tooSmall[0]
              + (tooSmall[0] == 1 ? " pair has" : " pairs have")
              + " too few trees to reach "
              + level
              + (correction == Correction.BH && tests > 1
                  ? " without the support of other pairs"
                  : "")
              + ", with any number of permutations");
    }
  }

  private static String after(Correction correction, long tests) {
    return correction == Correction.NONE || tests == 1
        ? ""
        : " after the " + correction + " correction for " + tests + " pairs";
  }
}
