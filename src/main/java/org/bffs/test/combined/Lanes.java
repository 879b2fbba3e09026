package org.bffs.test.combined;

import java.util.Arrays;
import org.bffs.statistic.LabelBatch;

/**
 * A batch of splits with 16 bits to a lane, in which weights of one signed byte are summed over the
 * members in A. A block's sum cannot overflow, and whole numbers make equal splits tie exactly.
 */
final class Lanes {
  static final int MOST_WEIGHT = 127;
  private static final int EVEN_BYTES = 0x00FF00FF;

  private final LabelBatch labels;
  private final int index;
  private final int[][] rows;

  /** The batch of this index among the pair's splits; any other batch has a negative one. */
  Lanes(LabelBatch labels, int members, int index) {
    this.labels = labels;
    this.index = index;
    int width = labels.width();
    rows = new int[members][];
    int[] odd = new int[width];
    for (int member = 0; member < members; member++) {
      rows[member] = new int[2 * width];
      pick(width, rows[member], labels.row(member), 0);
      pick(width, odd, labels.row(member), Byte.SIZE);
      System.arraycopy(odd, 0, rows[member], width, width);
    }
  }

  /** The samples as given, as a batch of one split. */
  static Lanes observed(Pool pool) {
    LabelBatch labels = new LabelBatch(pool.size(), 1);
    for (int member = 0; member < pool.pair().a().size(); member++) {
      labels.putInA(member, 0);
    }
    return new Lanes(labels, pool.size(), -1);
  }

  LabelBatch labels() {
    return labels;
  }

  int index() {
    return index;
  }

  int count() {
    return labels.lanes();
  }

  /** Zeros for a row of sums, two lanes to an int. */
  int[] newRow() {
    return new int[2 * labels.width()];
  }

  /** Sets each lane to the sum of the weights of those of the first members that it puts in A. */
  void sum(int[] members, byte[] weights, int[] sum) {
    Arrays.fill(sum, 0);
    int at = 0;
    for (; at + 4 <= weights.length; at += 4) {
      add4(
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
      add1(sum, rows[members[at]], weights[at]);
    }
  }

  /** Adds a row of sums to the totals of its lower and its upper lanes. */
  static void add(int[] sum, int[] lower, int[] upper) {
    for (int i = 0; i < sum.length; i++) {
      lower[i] += sum[i] << 16 >> 16;
      upper[i] += (sum[i] + 0x8000) >> 16;
    }
  }

  /** Adds totals to values that are in the order of the lanes, with room for whole ints. */
  void unpack(int[] lower, int[] upper, double[] values) {
    int width = labels.width();
    for (int i = 0; i < width; i++) {
      values[4 * i] += lower[i];
      values[4 * i + 1] += lower[width + i];
      values[4 * i + 2] += upper[i];
      values[4 * i + 3] += upper[width + i];
    }
  }

  /** Zeros for {@link #unpack}. Those beyond the last lane mean nothing. */
  double[] newValues() {
    return new double[4 * labels.width()];
  }

  // Java 17 turns only short loops with one index into vector instructions.
  private static void pick(int width, int[] wide, int[] row, int shift) {
    for (int i = 0; i < width; i++) {
      wide[i] = row[i] >>> shift & EVEN_BYTES;
    }
  }

  private static void add4(
      int[] sum, int[] a, int[] b, int[] c, int[] d, int p, int q, int r, int s) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a[i] * p + b[i] * q + c[i] * r + d[i] * s;
    }
  }

  private static void add1(int[] sum, int[] a, int p) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a[i] * p;
    }
  }
}
