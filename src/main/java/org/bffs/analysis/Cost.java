package org.bffs.analysis;

import java.util.function.Consumer;
import org.bffs.io.Cells;
import org.bffs.test.Settings;

/** Says before the work what a run of very many pairs will cost, and how to test fewer. */
final class Cost {
  private static final long MANY_PAIRS = 100_000;

  // Measured on Pfam families of 50 sequences; the time grows about in step with their sizes.
  private static final double MEASURED_SIZE = 50;
  private static final double SECONDS_A_SPLIT = 0.7e-6;
  private static final double TIMES_WITH_CONTROLS = 4;
  private static final double BYTES_A_ROW = 570;

  private Cost() {}

  static void check(Comparisons all, Settings settings, Consumer<String> warn) {
    long pairs = all.plan().size();
    if (pairs <= MANY_PAIRS || settings.get(Settings.NEAREST) > 0) {
      return;
    }
    double size = all.sizes().stream().mapToInt(Integer::intValue).average().orElseThrow();
    double rows = (double) pairs * settings.weightings().size();
    double seconds =
        rows
            * Math.max(1000, settings.get(Settings.PERMUTATIONS))
            * SECONDS_A_SPLIT
            * size
            / MEASURED_SIZE
            * (settings.get(Settings.CONTROLS) ? TIMES_WITH_CONTROLS : 1);
    warn.accept(
        pairs
            + " pairs will take roughly "
            + Cells.number(seconds / 3600, 1)
            + " core-hours and "
            + Cells.number(rows * BYTES_A_ROW / 1e9, 1)
            + " GB of results, mostly to show that unrelated samples differ; --nearest 5 tests only each sample's 5 nearest others");
  }
}
