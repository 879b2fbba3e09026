package org.bffs.statistic;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Many splits of the same trees, one to a lane. A tree's row has a byte for each lane, four to an
 * int, which is 1 where the split puts the tree in sample A. Adding rows counts in every lane at
 * once.
 */
public final class LabelBatch {
  public static final int MAX_LANES = 2048;

  /** The trees that one count can take: a lane is a byte. */
  public static final int MOST_COUNTED = 255;

  private final int lanes;

  // One row more than there are trees: zeros, which pad a sum.
  private final int[][] rows;
  private int @Nullable [][] oddRows;

  public LabelBatch(int trees, int lanes) {
    if (lanes < 1 || lanes > MAX_LANES) {
      throw new IllegalArgumentException("a batch has 1 to " + MAX_LANES + " lanes");
    }
    this.lanes = lanes;
    rows = new int[trees + 1][width()];
  }

  public int lanes() {
    return lanes;
  }

  public void putInA(int tree, int lane) {
    rows[tree][lane >> 2] |= 1 << (8 * (lane & 3));
  }

  public boolean isInA(int tree, int lane) {
    return ((rows[tree][lane >> 2] >> (8 * (lane & 3))) & 1) != 0;
  }

  /** The ints in a row. */
  public int width() {
    return (lanes + 3) / 4;
  }

  /** A tree's row, which must not be changed. */
  public int[] row(int tree) {
    return rows[tree];
  }

  int[][] rows() {
    return rows;
  }

  /**
   * The rows with their odd lanes alone, moved down to the even bytes. The batch must be complete.
   */
  synchronized int[][] oddRows() {
    if (oddRows == null) {
      oddRows = new int[rows.length][width()];
      for (int tree = 0; tree < rows.length; tree++) {
        WeightLoops.pickOdd(oddRows[tree], rows[tree]);
      }
    }
    return oddRows;
  }

  /** The lanes whose bound does not rule out that they reach the bar. */
  static int[] reaching(double[] bounds, double bar) {
    int[] open = new int[bounds.length];
    int count = 0;
    for (int lane = 0; lane < bounds.length; lane++) {
      open[count] = lane;
      count += bounds[lane] < bar ? 0 : 1;
    }
    return Arrays.copyOf(open, count);
  }

  /**
   * Some statistics by lane, of which only the open lanes are needed. The others are given as
   * negative infinity, unless leaving them out would save too little.
   */
  double[][] evaluate(int[] open, int statistics, Function<LabelBatch, double[][]> evaluation) {
    if (2 * open.length > lanes) {
      return evaluation.apply(this);
    }
    double[][] values = new double[statistics][lanes];
    double[][] ofOpen = open.length == 0 ? values : evaluation.apply(select(open));
    for (int statistic = 0; statistic < statistics; statistic++) {
      Arrays.fill(values[statistic], Double.NEGATIVE_INFINITY);
      for (int i = 0; i < open.length; i++) {
        values[statistic][open[i]] = ofOpen[statistic][i];
      }
    }
    return values;
  }

  private LabelBatch select(int[] chosen) {
    LabelBatch some = new LabelBatch(rows.length - 1, chosen.length);
    for (int tree = 0; tree < rows.length - 1; tree++) {
      for (int lane = 0; lane < chosen.length; lane++) {
        int label = rows[tree][chosen[lane] >> 2] >> (8 * (chosen[lane] & 3)) & 1;
        some.rows[tree][lane >> 2] |= label << (8 * (lane & 3));
      }
    }
    return some;
  }

  /**
   * How many of the listed trees, at most 255, are in A. The result is the buffer or a tree's own
   * row, and must not be changed.
   */
  public int[] count(int[] trees, int from, int to, int[] buffer) {
    int width = width();
    if (to - from <= 3) {
      if (to - from <= 1) {
        return listed(trees, from, to);
      }
      LaneLoops.sum3(
          width, buffer, rows[trees[from]], rows[trees[from + 1]], listed(trees, from + 2, to));
      return buffer;
    }
    LaneLoops.sum6(
        width,
        buffer,
        rows[trees[from]],
        rows[trees[from + 1]],
        rows[trees[from + 2]],
        rows[trees[from + 3]],
        listed(trees, from + 4, to),
        listed(trees, from + 5, to));
    int at = from + 6;
    for (; to - at > 2; at += 6) {
      LaneLoops.add6(
          width,
          buffer,
          rows[trees[at]],
          rows[trees[at + 1]],
          rows[trees[at + 2]],
          listed(trees, at + 3, to),
          listed(trees, at + 4, to),
          listed(trees, at + 5, to));
    }
    if (at < to) {
      LaneLoops.sum3(width, buffer, buffer, rows[trees[at]], listed(trees, at + 1, to));
    }
    return buffer;
  }

  /** How many of the first so many listed trees are in A, by a lane's byte and then its int. */
  public void countMany(int[] trees, int size, int[] buffer, int[][] counts) {
    for (int[] quarter : counts) {
      Arrays.fill(quarter, 0);
    }
    for (int from = 0; from < size; from += MOST_COUNTED) {
      int[] packed = count(trees, from, Math.min(size, from + MOST_COUNTED), buffer);
      for (int quarter = 0; quarter < counts.length; quarter++) {
        LaneLoops.addBytes(counts[quarter], packed, Byte.SIZE * quarter);
      }
    }
  }

  private int[] listed(int[] trees, int at, int to) {
    return rows[at < to ? trees[at] : rows.length - 1];
  }
}
