package org.bffs.analysis.nearest;

import java.util.Arrays;

/**
 * Adds multiples of rows of small counts, all of one weight, to an array of totals. The sums are
 * kept in 16 bits for as long as they must fit: the work is bound by memory traffic, and whole
 * numbers lose nothing.
 */
final class RowSums {
  static final int MOST = 0xFFFF;

  private static final int ROWS_AT_ONCE = 4;

  private final double weight;
  private final double[] totals;
  private final short[] sums;
  private final short[][] rows = new short[ROWS_AT_ONCE][];
  private final int[] factors = new int[ROWS_AT_ONCE];
  private int waiting;

  /** No sum is above this once the waiting rows are added. */
  private long bound;

  RowSums(double weight, double[] totals) {
    this.weight = weight;
    this.totals = totals;
    sums = new short[totals.length];
    Arrays.fill(rows, new short[totals.length]);
  }

  /** Adds a row of unsigned counts, none above {@code largest}. */
  void add(short[] row, int largest, int factor) {
    long growth = (long) largest * factor;
    if (growth > MOST) {
      addToTotals(row, weight * factor);
      return;
    }
    if (bound + growth > MOST) {
      flush();
    }
    bound += growth;
    rows[waiting] = row;
    factors[waiting++] = factor;
    if (waiting == ROWS_AT_ONCE) {
      addWaiting();
    }
  }

  /** Brings the totals up to date. */
  void flush() {
    if (bound > 0) {
      Arrays.fill(factors, waiting, ROWS_AT_ONCE, 0);
      addWaiting();
      addToTotals(sums, weight);
      Arrays.fill(sums, (short) 0);
      bound = 0;
    }
  }

  private void addToTotals(short[] counts, double factor) {
    for (int i = 0; i < totals.length; i++) {
      totals[i] += factor * (counts[i] & MOST);
    }
  }

  // Locals and one plain loop, which the compiler turns into vector instructions.
  private void addWaiting() {
    short[] sum = sums;
    short[] a = rows[0];
    short[] b = rows[1];
    short[] c = rows[2];
    short[] d = rows[3];
    int timesA = factors[0];
    int timesB = factors[1];
    int timesC = factors[2];
    int timesD = factors[3];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = (short) (sum[i] + timesA * a[i] + timesB * b[i] + timesC * c[i] + timesD * d[i]);
    }
    waiting = 0;
  }
}
