package org.bffs.statistic;

import java.util.Arrays;
import java.util.List;

/**
 * Sums of whole weights over the members in sample A, for each lane of a batch. Whole numbers make
 * equal splits tie exactly. One instance serves one thread.
 *
 * <p>A sum takes 16 bits while it is added up. Packed rows times weights overlap their neighbours,
 * so the odd lanes are summed apart as well, and taken out of the overlap afterwards.
 */
public final class WeightedSums {
  /** The most that the absolute weights of one list may sum to. */
  public static final int MOST_WEIGHT = Short.MAX_VALUE;

  /** So many lists of weights share each row while it is in the nearest cache. */
  public static final int AT_ONCE = 6;

  private static final int ROWS_AT_ONCE = 4;

  private final LabelBatch labels;
  private final int[][] even;
  private final int[][] odd;

  public WeightedSums(LabelBatch labels) {
    this.labels = labels;
    even = new int[AT_ONCE][labels.width()];
    odd = new int[AT_ONCE][labels.width()];
  }

  /** Zeros for totals, by a lane's byte and then its int. */
  public int[][] newTotals() {
    return new int[Integer.BYTES][labels.width()];
  }

  /** Sums up to {@link #AT_ONCE} lists, each of the weights of so many first members. */
  public void sum(int[] members, List<int[]> weights) {
    sum(even, labels.rows(), members, weights);
    sum(odd, labels.oddRows(), members, weights);
    for (int list = 0; list < weights.size(); list++) {
      WeightLoops.takeOddOut(even[list], odd[list]);
    }
  }

  /** Adds the sums of one of those lists to totals. */
  public void addTo(int[][] totals, int list) {
    WeightLoops.addHalves(even[list], totals[0], totals[2]);
    WeightLoops.addHalves(odd[list], totals[1], totals[3]);
  }

  /** Adds twice those sums and a constant, but only in the lanes that put one more member in A. */
  void addTwiceWhereInA(int[][] totals, int list, int member, int constant) {
    int[] row = labels.row(member);
    WeightLoops.addLower(totals[0], even[list], constant, row, 0);
    WeightLoops.addLower(totals[1], odd[list], constant, row, 8);
    WeightLoops.addUpper(totals[2], even[list], constant, row, 16);
    WeightLoops.addUpper(totals[3], odd[list], constant, row, 24);
  }

  /** Gives each lane its total, times a factor and plus a constant. The totals return to zero. */
  public static void take(int[][] totals, double factor, double constant, double[] values) {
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

  private static void sum(int[][] sums, int[][] rows, int[] members, List<int[]> weights) {
    int longest = 0;
    for (int list = 0; list < weights.size(); list++) {
      Arrays.fill(sums[list], 0);
      longest = Math.max(longest, weights.get(list).length);
    }
    for (int at = 0; at < longest; at += ROWS_AT_ONCE) {
      int[] a = rows[members[at]];
      int[] b = rows[members[Math.min(longest - 1, at + 1)]];
      int[] c = rows[members[Math.min(longest - 1, at + 2)]];
      int[] d = rows[members[Math.min(longest - 1, at + 3)]];
      for (int list = 0; list < weights.size(); list++) {
        int[] of = weights.get(list);
        if (at < of.length) {
          WeightLoops.addWeighted(
              sums[list],
              a,
              b,
              c,
              d,
              of[at],
              weight(of, at + 1),
              weight(of, at + 2),
              weight(of, at + 3));
        }
      }
    }
  }

  private static int weight(int[] weights, int at) {
    return at < weights.length ? weights[at] : 0;
  }
}
