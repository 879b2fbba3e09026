package org.bffs.input.newick;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.bffs.tree.Tree;

/** Cuts trees, and orders their children by shape. Nothing here recurses. */
public final class Shapes {
  private static final Comparator<Node> LARGER_FIRST = Shapes::compare;

  private Shapes() {}

  private static final class Node {
    final List<Node> children = new ArrayList<>(0);
    final int depth;
    int size = 1;
    int rank;
    int slot;

    Node(int depth) {
      this.depth = depth;
    }
  }

  /** The shape of a phylogeny down to this depth, its children as written. */
  public static Tree of(Phylogeny phylogeny, int depth) {
    int[] parents = phylogeny.parents();
    int[] depths = new int[parents.length];
    int[] children = new int[parents.length];
    Tree.Builder shape = new Tree.Builder().add(0, 0);
    for (int node = 1; node < parents.length; node++) {
      depths[node] = depths[parents[node]] + 1;
      if (depths[node] <= depth) {
        shape.add(depths[node], children[parents[node]]++);
      }
    }
    return shape.build();
  }

  /** The nodes no deeper than {@code depth}. */
  public static Tree cut(Tree tree, int depth) {
    if (tree.height() <= depth) {
      return tree;
    }
    Tree.Builder cut = new Tree.Builder();
    for (int node = 0; node < tree.size(); node++) {
      if (tree.depth(node) <= depth) {
        cut.add(tree.depth(node), tree.slot(node));
      }
    }
    return cut.build();
  }

  /**
   * The one tree that stands for all trees of this shape. Brothers fill the first slots: the one
   * with more nodes first and, among equals, as their own ordered children decide. Cut a tree
   * before ordering it, or what lay below the cut would leak into the order.
   */
  public static Tree canonical(Tree tree) {
    if (tree.size() <= 1) {
      return tree;
    }
    List<List<Node>> levels = levels(tree);
    for (int depth = levels.size() - 1; depth >= 0; depth--) {
      rank(levels.get(depth));
    }
    Tree.Builder ordered = new Tree.Builder();
    Deque<Node> waiting = new ArrayDeque<>(levels.get(0));
    while (!waiting.isEmpty()) {
      Node node = waiting.pop();
      ordered.add(node.depth, node.slot);
      for (int slot = node.children.size() - 1; slot >= 0; slot--) {
        node.children.get(slot).slot = slot;
        waiting.push(node.children.get(slot));
      }
    }
    return ordered.build();
  }

  private static List<List<Node>> levels(Tree tree) {
    List<List<Node>> levels = new ArrayList<>();
    for (int index = 0; index < tree.size(); index++) {
      Node node = new Node(tree.depth(index));
      if (node.depth == levels.size()) {
        levels.add(new ArrayList<>());
      }
      levels.get(node.depth).add(node);
      if (node.depth > 0) {
        List<Node> above = levels.get(node.depth - 1);
        above.get(above.size() - 1).children.add(node);
      }
    }
    return levels;
  }

  /** Gives equal shapes of one level equal ranks, once the level below has its own. */
  private static void rank(List<Node> level) {
    for (Node node : level) {
      node.children.sort(Comparator.comparingInt(child -> child.rank));
      for (Node child : node.children) {
        node.size += child.size;
      }
    }
    level.sort(LARGER_FIRST);
    for (int i = 1; i < level.size(); i++) {
      Node before = level.get(i - 1);
      level.get(i).rank = before.rank + (compare(before, level.get(i)) == 0 ? 0 : 1);
    }
  }

  // Of two nodes of one size, neither's children can be just the first few of the other's.
  private static int compare(Node a, Node b) {
    int order = Integer.compare(b.size, a.size);
    for (int i = 0; order == 0 && i < a.children.size(); i++) {
      order = Integer.compare(a.children.get(i).rank, b.children.get(i).rank);
    }
    return order;
  }
}
