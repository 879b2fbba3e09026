package org.bffs.model;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.tree.NodeIndex;
import org.bffs.tree.Tree;

/**
 * The law that listed node probabilities determine under the Markov hypothesis (proposition A.2 of
 * Busch et al. 2009): a node can be present only if its condition is, which is its parent or one of
 * its brothers, and given that it is independent of the rest.
 */
final class NodeTable implements TreeLaw {
  private final NodeIndex nodes;
  private final BigDecimal[] probability;
  private final int[] condition;
  private final double[] chanceGivenCondition;
  private final int[][] drawingOrder;

  /**
   * The arrays go by the numbers of {@code nodes}.
   *
   * @param drawingOrder each node's children, every one after its condition
   */
  NodeTable(NodeIndex nodes, BigDecimal[] probability, int[] condition, int[][] drawingOrder) {
    this.nodes = nodes;
    this.probability = probability;
    this.condition = condition;
    this.drawingOrder = drawingOrder;
    chanceGivenCondition = new double[nodes.size()];
    for (int node = 0; node < nodes.size(); node++) {
      double given = node == 0 ? 1 : probability[condition[node]].doubleValue();
      chanceGivenCondition[node] = given == 0 ? 0 : probability[node].doubleValue() / given;
    }
  }

  @Override
  public Tree draw(int depth, UniformRandomProvider random) {
    if (random.nextDouble() >= chanceGivenCondition[0]) {
      return Tree.EMPTY;
    }
    boolean[] present = new boolean[nodes.size()];
    present[0] = true;
    Tree.Builder tree = new Tree.Builder();
    Deque<Integer> waiting = new ArrayDeque<>();
    waiting.push(0);
    while (!waiting.isEmpty()) {
      int node = waiting.pop();
      tree.add(nodes.depth(node), nodes.slot(node));
      if (nodes.depth(node) < depth) {
        for (int child : drawingOrder[node]) {
          present[child] =
              present[condition[child]] && random.nextDouble() < chanceGivenCondition[child];
        }
        int[] children = nodes.children(node);
        for (int i = children.length - 1; i >= 0; i--) {
          if (present[children[i]]) {
            waiting.push(children[i]);
          }
        }
      }
    }
    return tree.build();
  }

  @Override
  public double expectedNodes(int depth) {
    return IntStream.range(0, nodes.size())
        .filter(node -> nodes.depth(node) <= depth)
        .mapToDouble(node -> probability[node].doubleValue())
        .sum();
  }

  @Override
  public NodeProbabilities probabilities() {
    return ListedProbabilities.of(nodes, node -> DD.from(probability[node]));
  }
}
