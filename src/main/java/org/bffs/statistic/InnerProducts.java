package org.bffs.statistic;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.bffs.tree.Forest;

/** Inner products of vectors, and of trees taken as the vectors of the nodes that they hold. */
public final class InnerProducts {
  private InnerProducts() {}

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /**
   * The lower triangle of a square matrix, for a weight of each node. A common node counts for the
   * trees that lack it, which is less work and changes no distance.
   */
  public static double[][] of(Forest forest, IntToDoubleFunction weightOfNode) {
    double[][] products = new double[forest.trees()][forest.trees()];
    int[] trees = new int[forest.listRoom()];
    for (int node = 0; node < forest.size(); node++) {
      add(products, trees, forest.rarerSide(node, trees), weightOfNode.applyAsDouble(node));
    }
    return products;
  }

  /**
   * Makes a symmetric matrix's rows and columns sum to zero, and returns the means that they had.
   */
  static double[] centre(double[][] matrix) {
    double[] means = new double[matrix.length];
    for (double[] row : matrix) {
      WeightLoops.addMultiple(means, row, 1.0 / means.length, means.length);
    }
    double overall = Arrays.stream(means).sum() / means.length;
    for (int i = 0; i < means.length; i++) {
      for (int j = 0; j < means.length; j++) {
        matrix[i][j] += overall - means[i] - means[j];
      }
    }
    return means;
  }

  private static void add(double[][] products, int[] trees, int count, double weight) {
    for (int i = 0; i < count; i++) {
      double[] row = products[trees[i]];
      for (int j = 0; j <= i; j++) {
        row[trees[j]] += weight;
      }
    }
  }
}
