package org.bffs.resample;

import java.util.Arrays;

/** An order statistic near the top, without the cost of sorting everything. */
public final class Selection {
  private static final int PROBES = 64;

  private Selection() {}

  /** The value of this rank, the largest being 1. Reorders the array. */
  public static double largest(double[] values, int rank) {
    // A few values suggest a bar that a little more than rank values pass; only those are sorted.
    double[] probes = Arrays.copyOf(values, Math.min(PROBES, values.length));
    Arrays.sort(probes);
    int probeRank = (int) (2L * rank * probes.length / values.length) + 3;
    double bar = probes[Math.max(0, probes.length - probeRank)];
    int passed = 0;
    for (int i = 0; i < values.length; i++) {
      if (values[i] >= bar) {
        double value = values[i];
        values[i] = values[passed];
        values[passed++] = value;
      }
    }
    int sorted = passed >= rank ? passed : values.length;
    Arrays.sort(values, 0, sorted);
    return values[sorted - rank];
  }
}
