package org.bffs.statistic;

import java.util.List;
import org.bffs.support.Memo;
import org.bffs.tree.Forest;
import org.bffs.tree.NodeWeights;
import org.bffs.tree.Tree;

/** Two samples of trees in one forest: the first n trees are sample A, the other m sample B. */
public final class TreePair {
  private final Forest forest;
  private final int n;
  private final int m;
  private final Memo ceilings = new Memo();

  public TreePair(Forest a, Forest b) {
    if (a.trees() == 0 || b.trees() == 0) {
      throw new IllegalArgumentException("a sample needs at least one tree");
    }
    forest = Forest.pool(a, b);
    n = a.trees();
    m = b.trees();
  }

  public static TreePair of(List<Tree> a, List<Tree> b) {
    return new TreePair(Forest.of(a), Forest.of(b));
  }

  public Forest forest() {
    return forest;
  }

  public int n() {
    return n;
  }

  public int m() {
    return m;
  }

  /** The factor sqrt(nm / (n + m)), which gives W a null law that settles as the samples grow. */
  public double sizeFactor() {
    return Math.sqrt((double) n * m / (n + m));
  }

  /** How many trees of A hold the node. */
  public int inA(int node) {
    return forest.holdersAmongFirst(node, n);
  }

  /** How many trees of B hold the node. */
  public int inB(int node) {
    return forest.holderCount(node) - inA(node);
  }

  /** The node's share in A minus its share in B. */
  public double difference(int node) {
    return scaledDifference(node) / ((double) n * m);
  }

  /** The difference times n times m, which is a whole number. */
  long scaledDifference(int node) {
    return (long) inA(node) * (n + m) - (long) forest.holderCount(node) * n;
  }

  /** Each node's difference times its weight: what a solver takes. */
  public double[] gains(NodeWeights weights) {
    double[] weight = weights.upTo(forest.height());
    double perPair = 1 / ((double) n * m);
    double[] gains = new double[forest.size()];
    for (int node = 0; node < gains.length; node++) {
      gains[node] = weight[forest.depth(node)] * perPair * scaledDifference(node);
    }
    return gains;
  }

  Ceiling ceiling(NodeWeights weights) {
    return ceilings.get(weights.toString(), () -> new Ceiling(this, weights));
  }

  /** The statistic W of equation 12. */
  public double w(NodeWeights weights) {
    return LinearPass.w(forest, gains(weights));
  }
}
