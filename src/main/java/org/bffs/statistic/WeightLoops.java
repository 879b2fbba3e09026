package org.bffs.statistic;

/**
 * The inner loops of {@link WeightedSums} and its users, under the same limits as the {@link
 * LaneLoops}.
 */
final class WeightLoops {
  private static final int EVEN_BYTES = 0x00FF00FF;

  private WeightLoops() {}

  static void addWeighted(
      int[] sum, int[] a, int[] b, int[] c, int[] d, int p, int q, int r, int s) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a[i] * p + b[i] * q + c[i] * r + d[i] * s;
    }
  }

  static void pickOdd(int[] odd, int[] row) {
    for (int i = 0; i < odd.length; i++) {
      odd[i] = row[i] >>> 8 & EVEN_BYTES;
    }
  }

  static void addSquares(double[] sum, double[] values, double weight) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += values[i] * values[i] * weight;
    }
  }

  static void addMultiple(double[] sum, double[] values, double factor, int length) {
    for (int i = 0; i < length; i++) {
      sum[i] += values[i] * factor;
    }
  }

  static void interleave(
      int width,
      int[] a,
      int[] b,
      int[] c,
      int[] d,
      double factor,
      double constant,
      double[] values) {
    for (int i = 0; i < width; i++) {
      values[4 * i] = constant + factor * a[i];
      values[4 * i + 1] = constant + factor * b[i];
      values[4 * i + 2] = constant + factor * c[i];
      values[4 * i + 3] = constant + factor * d[i];
    }
  }

  static void takeOddOut(int[] all, int[] odd) {
    for (int i = 0; i < all.length; i++) {
      all[i] -= odd[i] << 8;
    }
  }

  /**
   * Adds each int's two signed halves, of which a negative lower one has borrowed from the upper.
   */
  static void addHalves(int[] sum, int[] lower, int[] upper) {
    for (int i = 0; i < sum.length; i++) {
      lower[i] += sum[i] << 16 >> 16;
      upper[i] += (sum[i] + 0x8000) >> 16;
    }
  }

  static void addLower(int[] total, int[] sum, int constant, int[] row, int shift) {
    for (int i = 0; i < sum.length; i++) {
      total[i] += ((sum[i] << 16 >> 15) + constant) * (row[i] >>> shift & 1);
    }
  }

  static void addUpper(int[] total, int[] sum, int constant, int[] row, int shift) {
    for (int i = 0; i < sum.length; i++) {
      total[i] += (((sum[i] + 0x8000) >> 16 << 1) + constant) * (row[i] >>> shift & 1);
    }
  }
}
