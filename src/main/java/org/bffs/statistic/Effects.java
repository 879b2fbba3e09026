package org.bffs.statistic;

import org.bffs.tree.Forest;
import org.bffs.tree.NodeWeights;

/**
 * How far apart two samples are. The tree distance is a squared Euclidean distance, so both
 * measures have closed forms in the nodes' shares.
 *
 * @param rSquared PERMANOVA's share of the variation that lies between the samples; 0 if all trees
 *     are the same. Chance alone gives about 1 / (n + m - 1).
 * @param distance an unbiased estimate of the squared distance between the two mean trees. Its
 *     expectation does not depend on the sample sizes, so it can be negative. NaN for a sample of
 *     one tree.
 */
public record Effects(double rSquared, double distance) {
  public static Effects of(TreePair pair, NodeWeights weights) {
    Forest forest = pair.forest();
    double[] weight = weights.upTo(forest.height());
    Sums sums = new Sums(pair.n(), pair.m());
    for (int node = 0; node < forest.size(); node++) {
      sums.add(weight[forest.depth(node)], pair.inA(node), pair.inB(node));
    }
    return sums.effects();
  }

  /** The sums over the nodes of n and m trees. Nodes added in preorder give the tables' bits. */
  public static final class Sums {
    private final double n;
    private final double m;
    private double between;
    private double withinA;
    private double withinB;

    public Sums(int n, int m) {
      this.n = n;
      this.m = m;
    }

    /** Adds a node of weight phi that a of the n trees hold, and b of the m. */
    public void add(double phi, double a, double b) {
      between += phi * (a * m - b * n) * (a * m - b * n);
      withinA += phi * a * (n - a);
      withinB += phi * b * (m - b);
    }

    public Effects effects() {
      double squaredGap = between / (n * n * m * m);
      double explained = squaredGap * n * m / (n + m);
      double total = explained + withinA / n + withinB / m;
      return new Effects(
          total == 0 ? 0 : explained / total,
          squaredGap - withinA / (n * n * (n - 1)) - withinB / (m * m * (m - 1)));
    }
  }
}
