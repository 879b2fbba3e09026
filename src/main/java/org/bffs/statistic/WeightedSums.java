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
    WeightLoops.interleave(
        whole, totals[0], totals[1], totals[2], totals[3], factor, constant, values);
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
    add(even, labels.rows(), members, weights);
    add(odd, labels.oddRows(), members, weights);
    WeightLoops.takeOddOut(even, odd);
  }

  private static void add(int[] sum, int[][] rows, int[] members, int[] weights) {
    int at = 0;
    for (; at + 4 <= weights.length; at += 4) {
      WeightLoops.addWeighted(
          sum,
          rows[members[at]],
          rows[members[at + 1]],
          rows[members[at + 2]],
          rows[members[at + 3]],
          weights[at],
          weights[at + 1],
          weights[at + 2],
          weights[at + 3]);
    }
    for (; at < weights.length; at++) {
      WeightLoops.addWeighted(sum, rows[members[at]], weights[at]);
    }
  }
}
