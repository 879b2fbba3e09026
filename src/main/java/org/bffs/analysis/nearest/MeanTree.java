package org.bffs.analysis.nearest;

import org.bffs.statistic.Effects;
import org.bffs.tree.Forest;
import org.bffs.tree.NodeIndex;

/**
 * How many of a sample's trees hold each node. With p and q the shares of two samples, their {@code
 * distance} is the own term of each minus twice the product, the sum of weight times p times q.
 */
final class MeanTree {
  final int trees;

  /** In preorder, numbered as in the index that all samples share. */
  final int[] nodes;

  final int[] holders;

  /** The unbiased estimate of the sum of weight times p². */
  final double ownTerm;

  /** The sum of weight times p, which bounds every sum that this sample takes part in. */
  final double mass;

  /** Of two or more trees. Adds their nodes to the index. */
  MeanTree(Forest forest, NodeIndex index, double[] weights) {
    trees = forest.trees();
    nodes = new int[forest.size()];
    holders = new int[forest.size()];
    int[] path = new int[forest.height() + 1];
    double held = 0;
    double heldByTwo = 0;
    for (int node = 0; node < nodes.length; node++) {
      int depth = forest.depth(node);
      path[depth] = depth == 0 ? 0 : index.add(path[depth - 1], forest.slot(node));
      nodes[node] = path[depth];
      holders[node] = forest.holderCount(node);
      held += weights[depth] * holders[node];
      heldByTwo += weights[depth] * holders[node] * (holders[node] - 1);
    }
    mass = held / trees;
    ownTerm = heldByTwo / trees / (trees - 1);
  }

  /** The distance to a sample of a later name, to the bit as the table of all pairs has it. */
  double distanceTo(MeanTree later, NodeIndex index, double[] weights) {
    Effects.Sums sums = new Effects.Sums(trees, later.trees);
    for (int i = 0, j = 0; i < nodes.length || j < later.nodes.length; ) {
      long own = precedence(i, index);
      long other = later.precedence(j, index);
      double weight = weights[index.depth(own >= other ? nodes[i] : later.nodes[j])];
      sums.add(weight, own >= other ? holders[i++] : 0, other >= own ? later.holders[j++] : 0);
    }
    return sums.effects().distance();
  }

  /** Of the next nodes of two trees that are walked together, the deeper or elder comes first. */
  private long precedence(int at, NodeIndex index) {
    return at == nodes.length
        ? Long.MIN_VALUE
        : ((long) index.depth(nodes[at]) << Integer.SIZE) - index.slot(nodes[at]);
  }
}
