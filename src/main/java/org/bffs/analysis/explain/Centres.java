package org.bffs.analysis.explain;

import java.util.Arrays;
import org.bffs.statistic.TreePair;
import org.bffs.tree.Forest;
import org.bffs.tree.NodeWeights;

/**
 * Distances that involve a sample's centre, the share of its trees that hold each node. All are
 * unbiased, so none depends on the sizes of the samples.
 */
public final class Centres {
  private Centres() {}

  /** The mean distance between two trees of a sample; NaN for a single tree. */
  static double dispersion(Forest forest, NodeWeights weights) {
    double[] weight = weights.upTo(forest.height());
    double n = forest.trees();
    double sum = 0;
    for (int node = 0; node < forest.size(); node++) {
      sum += weight[forest.depth(node)] * forest.holderCount(node) * (n - forest.holderCount(node));
    }
    return 2 * sum / (n * (n - 1));
  }

  /**
   * For each tree of A, its squared distance to the centre of A's other trees minus that to the
   * centre of B. It takes three trees in A and two in B.
   */
  public static double[] pullTowardsB(TreePair pair, NodeWeights weights) {
    Forest forest = pair.forest();
    double[] weight = weights.upTo(forest.height());
    double n = pair.n();
    double m = pair.m();
    double[] pulls = new double[pair.n()];
    double common = 0;
    for (int node = 0; node < forest.size(); node++) {
      double phi = weight[forest.depth(node)];
      int a = pair.inA(node);
      double b = forest.holderCount(node) - a;
      common += phi * (a * (a - 1.0) / ((n - 1) * (n - 2)) - b * (b - 1) / (m * (m - 1)));
      double ifHeld = 2 * phi * (b / m - (a - 1) / (n - 2));
      for (int rank = 0; rank < a; rank++) {
        pulls[forest.holder(node, rank)] += ifHeld;
      }
    }
    double shift = common;
    return Arrays.stream(pulls).map(pull -> pull + shift).toArray();
  }
}
