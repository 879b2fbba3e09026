package org.bffs.test.control;

import org.bffs.statistic.LabelBatch;

/**
 * The sum of matrix(i, j) · c(i) · c(j) for many splits, where c is 1 in sample A and 0 in B, less
 * a centre. Members are taken five at a time, and what two such groups add is looked up by their
 * ten labels.
 */
final class QuadraticForm {
  private static final int GROUP = 5;
  private static final int PATTERNS = 1 << GROUP;
  private static final double[] ZEROS = {0};

  private final int size;
  // For each group and each that is not later.
  private final double[][][] tables;

  /** The matrix must be symmetric. */
  QuadraticForm(double[][] matrix, double[] centres) {
    size = centres.length;
    tables = new double[(size + GROUP - 1) / GROUP][][];
    for (int group = 0; group < tables.length; group++) {
      tables[group] = new double[group + 1][];
      for (int other = 0; other <= group; other++) {
        tables[group][other] = table(matrix, centres, group * GROUP, other * GROUP);
      }
    }
  }

  /** One value for each lane. */
  double[] values(LabelBatch labels) {
    int[][] patterns = new int[tables.length][labels.lanes()];
    for (int member = 0; member < size; member++) {
      int[] pattern = patterns[member / GROUP];
      int bit = member % GROUP;
      for (int lane = 0; lane < pattern.length; lane++) {
        pattern[lane] |= (labels.isInA(member, lane) ? 1 : 0) << bit;
      }
    }
    double[] values = new double[labels.lanes()];
    for (int group = 0; group < tables.length; group++) {
      for (int other = 0; other <= group; other += 2) {
        int next = Math.min(group, other + 1);
        double[] nextTable = next > other ? tables[group][next] : ZEROS;
        lookUp(
            patterns[group],
            tables[group][other],
            patterns[other],
            nextTable,
            patterns[next],
            values);
      }
    }
    return values;
  }

  /** Two tables in one pass. The masks spare the checks of their bounds. */
  private static void lookUp(
      int[] rows,
      double[] table,
      int[] columns,
      double[] next,
      int[] nextColumns,
      double[] values) {
    for (int lane = 0; lane < values.length; lane++) {
      int row = rows[lane] << GROUP;
      values[lane] +=
          table[(row | columns[lane]) & (table.length - 1)]
              + next[(row | nextColumns[lane]) & (next.length - 1)];
    }
  }

  private double[] table(double[][] matrix, double[] centres, int firstRow, int firstColumn) {
    double[] table = new double[PATTERNS * PATTERNS];
    double[] ofRow = new double[PATTERNS];
    double mirrors = firstRow == firstColumn ? 1 : 2;
    // Each member doubles the patterns that are known: those without it, and those with it.
    for (int i = firstRow, known = PATTERNS;
        i < Math.min(size, firstRow + GROUP);
        i++, known *= 2) {
      ofRow[0] = 0;
      for (int j = firstColumn, half = 1; j < Math.min(size, firstColumn + GROUP); j++, half *= 2) {
        for (int pattern = 0; pattern < half; pattern++) {
          ofRow[pattern] -= mirrors * matrix[i][j] * centres[j];
          ofRow[half + pattern] = ofRow[pattern] + mirrors * matrix[i][j];
        }
      }
      for (int cell = 0; cell < known; cell++) {
        double term = ofRow[cell & (PATTERNS - 1)];
        table[cell] -= term * centres[i];
        table[known + cell] = table[cell] + term;
      }
    }
    return table;
  }
}
