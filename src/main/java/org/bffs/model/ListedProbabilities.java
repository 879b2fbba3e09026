package org.bffs.model;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.numbers.core.DD;
import org.bffs.model.NodeProbabilities.Mass;
import org.bffs.tree.Forest;
import org.bffs.tree.NodeIndex;

/** Node probabilities that are given one by one. */
final class ListedProbabilities {
  private ListedProbabilities() {}

  /** The law that gives these nodes their probabilities, and every other node 0. */
  static NodeProbabilities of(NodeIndex nodes, IntFunction<DD> probability) {
    return weights -> lookUp(nodes, masses(nodes, probability, weights));
  }

  private static Mass[] masses(NodeIndex nodes, IntFunction<DD> probability, DD[] weights) {
    Mass[] masses = new Mass[nodes.size()];
    Arrays.fill(masses, Mass.NONE);
    for (int node = nodes.size() - 1; node >= 0; node--) {
      if (nodes.depth(node) < weights.length) {
        DD own = weights[nodes.depth(node)].multiply(probability.apply(node));
        DD subtree = own;
        for (int child : nodes.children(node)) {
          subtree = subtree.add(masses[child].subtree());
        }
        masses[node] = new Mass(own, subtree);
      }
    }
    return masses;
  }

  private static Function<Forest, Mass[]> lookUp(NodeIndex nodes, Mass[] known) {
    return forest -> {
      Mass[] masses = new Mass[forest.size()];
      int[] path = new int[forest.height() + 1];
      masses[0] = known[0];
      for (int node = 1; node < masses.length; node++) {
        int depth = forest.depth(node);
        path[depth] = nodes.child(path[depth - 1], forest.slot(node));
        masses[node] = path[depth] == NodeIndex.ABSENT ? Mass.NONE : known[path[depth]];
      }
      return masses;
    };
  }
}
