package org.bffs.statistic;

import java.util.Arrays;
/**
 * Sums of whole weights over the members in sample A, for each lane of a batch. Whole numbers make
 * equal splits tie exactly. One instance serves one thread.
 *
 * <p>A sum takes 16 bits while it is added up. Packed rows times weights would overlap their
 * neighbours, so the odd lanes are summed apart as well, and taken out of the overlap afterwards.
 */
public final class WeightedSums {
  /** The most that the absolute weights of one call may sum to. */
  public static final int MOST_WEIGHT = Short.MAX_VALUE;

  

  private final LabelBatch labels;
  private final int[] even;
  private final int[] odd;

  /** By a lane's byte and then its int. */
  private final int[][] totals;

  public WeightedSums(LabelBatch labels) {
    this.labels = labels;
    even = new int[labels.width()];
    odd = new int[even.length];
    totals = new int[Integer.BYTES][even.length];
  }

  /** Adds the weights of the first members, in the lanes that put them in A. */
  public void add(int[] members, int[] weights) {
    sum(members, weights);
    WeightLoops.addHalves(even, totals[0], totals[2]);
    WeightLoops.addHalves(odd, totals[1], totals[3]);
  }

  /** Adds twice that sum and a constant, but only in the lanes that put one more member in A. */
  void addTwiceWhereInA(int member, int[] members, int[] weights, int constant) {
    sum(members, weights);
    int[] row = labels.row(member);
    WeightLoops.addLower(totals[0], even, constant, row, 0);
    WeightLoops.addLower(totals[1], odd, constant, row, 8);
    WeightLoops.addUpper(totals[2], even, constant, row, 16);
    WeightLoops.addUpper(totals[3], odd, constant, row, 24);
  }

  /** Each lane's total, times a factor and plus a constant. The totals start from zero again. */
  public void take(double factor, double constant, double[] values) {
    int whole = values.length / totals.length;
    WeightLoops.interleave(whole, totals[0], totals[1], totals[2], totals[3], factor, constant, values);
    for (int lane = whole * totals.length; lane < values.length; lane++) {
      values[lane] = constant + factor * totals[lane & 3][whole];
    }
    for (int[] total : totals) {
      Arrays.fill(total, 0);
    }
  }

  private void sum(int[] members, int[] weights) {
    Arrays.fill(even, 0);
    Arrays.fill(odd, 0);
    int last = weights.length - 1;
    for (int at = 0; at <= last; at += 4) {
      int[] a = labels.row(members[at]);
      int[] b = labels.row(members[Math.min(last, at + 1)]);
      int[] c = labels.row(members[Math.min(last, at + 2)]);
      int[] d = labels.row(members[Math.min(last, at + 3)]);
      int q = at + 1 <= last ? weights[at + 1] : 0;
      int r = at + 2 <= last ? weights[at + 2] : 0;
      int s = at + 3 <= last ? weights[at + 3] : 0;
      WeightLoops.addWeighted(even, a, b, c, d, weights[at], q, r, s);
      WeightLoops.addOddWeighted(odd, a, b, c, d, weights[at], q, r, s);
    }
    WeightLoops.takeOddOut(even, odd);
  }
}
