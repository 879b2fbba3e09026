package org.bffs.model;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.bffs.tree.NodeIndex;
import org.bffs.tree.Tree;

/** Estimates node probabilities as shares among simulated trees, without keeping the trees. */
final class SimulatedShares {
  private final NodeIndex nodes = new NodeIndex();
  private int[] holders = new int[16];
  private int trees;

  void addAll(List<Tree> more) {
    more.forEach(this::add);
  }

  NodeProbabilities shares() {
    return ListedProbabilities.of(nodes, node -> DD.fromQuotient(holders[node], trees));
  }

  private void add(Tree tree) {
    trees++;
    int[] path = new int[tree.height() + 1];
    for (int node = 0; node < tree.size(); node++) {
      int depth = tree.depth(node);
      path[depth] = depth == 0 ? 0 : nodes.add(path[depth - 1], tree.slot(node));
      if (path[depth] == holders.length) {
        holders = Arrays.copyOf(holders, 2 * holders.length);
      }
      holders[path[depth]]++;
    }
  }
}
