package org.bffs.statistic;

import org.bffs.tree.Forest;
import java.util.function.IntToDoubleFunction;
/** The inner products of trees, each taken as the vector of the nodes that it holds. */
public final class InnerProducts {
  private InnerProducts() {}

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

  private static void add(double[][] products, int[] trees, int count, double weight) {
    for (int i = 0; i < count; i++) {
      double[] row = products[trees[i]];
      for (int j = 0; j <= i; j++) {
        row[trees[j]] += weight;
      }
    }
  }
}
