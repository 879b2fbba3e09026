package org.bffs.statistic;

import org.bffs.tree.Forest;
import org.bffs.tree.Tree;

/**
 * What a {@link BatchWalk} meets, listed once for all batches: the inner nodes, children before
 * parents, each as a run of numbers.
 *
 * <ol>
 *   <li>its depth, and its kind;
 *   <li>its private subtrees: their number, then the first node and the end of each;
 *   <li>a list of the holders of its private leaves;
 *   <li>its shared leaves: their number, then a list of the holders of each;
 *   <li>a list of the trees on its rarer side, or the node itself if it is among the {@link
 *       CommonNodes}.
 * </ol>
 *
 * <p>A list is its length and then its trees.
 */
final class Route {
  /** The kind's bit for a node that has no children but private leaves, and few holders. */
  static final int TWIG = 1;

  /** The bit for a node whose listed trees are those that lack it. */
  static final int BY_ABSENCE = 2;

  /** The bit for a node that {@link #common} counts. */
  static final int BY_BITS = 4;

  final CommonNodes common;

  private final Forest forest;
  private final NodeRoles roles;
  private final int[] privateLeaves;
  private final int[] sharedLeaves;
  private final int[] trees;
  private final int[] steps;
  private int size;

  Route(Forest forest) {
    this.forest = forest;
    roles = new NodeRoles(forest);
    common = new CommonNodes(forest);
    trees = new int[forest.listRoom()];
    privateLeaves = new int[Math.min(forest.size(), Tree.MAX_SLOT + 1)];
    sharedLeaves = new int[privateLeaves.length];
    steps = new int[forest.holdings() + forest.size() + 5 * roles.inner().length + Forest.SLACK];
    for (int node : roles.inner()) {
      list(node);
    }
  }

  /** Valid up to {@link #size}. The array is shared: do not change it. */
  int[] steps() {
    return steps;
  }

  int size() {
    return size;
  }

  private void list(int node) {
    int start = size;
    size += 3;
    int subtrees = 0;
    int alone = 0;
    int shared = 0;
    for (int child = node + 1; child < roles.end(node); child = roles.end(child)) {
      privateLeaves[alone] = child;
      alone += roles.privateLeaf(child);
      sharedLeaves[shared] = child;
      shared += roles.sharedLeaf(child);
      if (roles.privateSubtree(child) != 0) {
        subtrees++;
        steps[size++] = child;
        steps[size++] = roles.end(child);
      }
    }
    steps[size++] = alone;
    for (int leaf = 0; leaf < alone; leaf++) {
      steps[size++] = forest.soleHolder(privateLeaves[leaf]);
    }
    steps[size++] = shared;
    for (int leaf = 0; leaf < shared; leaf++) {
      steps[size] = forest.holders(sharedLeaves[leaf], steps, size + 1);
      size += steps[size] + 1;
    }
    int kind = BY_BITS;
    if (common.place(node) >= 0) {
      steps[size++] = node;
    } else {
      boolean twig =
          alone > 0
              && roles.end(node) == node + 1 + alone
              && forest.holderCount(node) <= LabelBatch.MOST_COUNTED;
      kind = (twig ? TWIG : 0) + (forest.isCommon(node) ? BY_ABSENCE : 0);
      int listed = forest.rarerSide(node, trees);
      steps[size++] = listed;
      System.arraycopy(trees, 0, steps, size, listed);
      size += listed;
    }
    steps[start] = forest.depth(node);
    steps[start + 1] = kind;
    steps[start + 2] = subtrees;
  }
}
