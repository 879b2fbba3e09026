package org.bffs.statistic;

import java.util.Arrays;
import org.bffs.tree.Forest;

/** One batch's walk over a pair's nodes. {@link BatchKernel} gives the idea. */
final class BatchWalk {
  private static final int BYTE_MAX = 255;

  private final Forest forest;
  private final NodeRoles roles;
  private final CommonNodes common;
  private final int[][] commonCounts;
  private final LabelBatch labels;
  private final int width;
  private final Workspace work;
  private final Levels[] weightings;
  private final int[] trees;
  private final int[] absent;

  /** By its holders, the count in A up to which a leaf does not lean to A. */
  private final int[] expected = new int[NodeRoles.MOST_TALLIED + 1];

  BatchWalk(
      TreePair pair,
      NodeRoles roles,
      CommonNodes common,
      Scale[] scales,
      LabelBatch labels,
      Workspace work) {
    this.forest = pair.forest();
    this.roles = roles;
    this.common = common;
    commonCounts = common.count(labels);
    this.labels = labels;
    this.width = labels.width();
    this.work = work;
    trees = new int[Math.max(BYTE_MAX, forest.trees()) + Forest.SLACK];
    absent = new int[forest.trees() + 1];
    Arrays.setAll(expected, holders -> (int) ((long) pair.n() * holders / forest.trees()));
    weightings = new Levels[scales.length];
    for (int i = 0; i < scales.length; i++) {
      weightings[i] = new Levels(scales[i], work, width, forest.height());
    }
  }

  double[][] run() {
    for (int node : roles.inner()) {
      visit(node);
    }
    double[][] w = new double[weightings.length][];
    for (int i = 0; i < w.length; i++) {
      w[i] = weightings[i].finish(labels);
    }
    return w;
  }

  private void visit(int node) {
    int depth = forest.depth(node);
    int alone = 0;
    int shared = 0;
    for (int child = node + 1; child < roles.end(node); child = roles.end(child)) {
      work.privateLeaves[alone] = child;
      alone += roles.privateLeaf(child);
      work.sharedLeaves[shared] = child;
      shared += roles.sharedLeaf(child);
      if (roles.privateSubtree(child) != 0) {
        addPrivateSubtree(child);
      }
    }
    int from = 0;
    for (; alone - from > BYTE_MAX; from += BYTE_MAX) {
      addPrivateLeaves(depth, countLeaves(from, from + BYTE_MAX));
    }
    Count privateLeaves = countLeaves(from, alone);
    boolean twig =
        alone > 0
            && roles.end(node) == node + 1 + privateLeaves.trees()
            && forest.holderCount(node) <= BYTE_MAX;
    if (shared > 0) {
      addSharedLeaves(depth, shared, privateLeaves);
    } else if (alone > 0 && !twig) {
      addPrivateLeaves(depth, privateLeaves);
    }
    Count own = countOwn(node);
    for (Levels levels : weightings) {
      if (twig) {
        levels.closeTwig(depth, own, privateLeaves);
      } else {
        levels.close(depth, own);
      }
    }
  }

  private Count countLeaves(int from, int to) {
    for (int leaf = from; leaf < to; leaf++) {
      trees[leaf - from] = forest.soleHolder(work.privateLeaves[leaf]);
    }
    return new Count(labels.count(trees, 0, to - from, work.leafCount), to - from, 1);
  }

  private void addPrivateLeaves(int depth, Count leaves) {
    for (Levels levels : weightings) {
      levels.addPrivate(depth, leaves, levels.scale.weight[depth + 1]);
    }
  }

  /** A subtree of one tree is taken whole or not at all, by that tree's label. */
  private void addPrivateSubtree(int top) {
    Count holder = new Count(labels.row(forest.soleHolder(top)), 1, 1);
    for (Levels levels : weightings) {
      double weight = 0;
      for (int node = top; node < roles.end(top); node++) {
        weight += levels.scale.weight[forest.depth(node)];
      }
      levels.addPrivate(forest.depth(top) - 1, holder, weight);
    }
  }

  private void addSharedLeaves(int depth, int leaves, Count privateLeaves) {
    LeafTally tally = work.tally;
    tally.start(width, privateLeaves);
    for (int leaf = 0; leaf < leaves; leaf++) {
      int holders = forest.holders(work.sharedLeaves[leaf], trees);
      if (tally.holders + holders > BYTE_MAX) {
        addTally(depth);
        tally.start(width, countLeaves(0, 0));
      }
      int[] others = labels.count(trees, 1, holders, work.count);
      LaneLoops.tallyLeaf(width, tally, labels.row(trees[0]), others, holders, expected[holders]);
      tally.holders += holders;
    }
    addTally(depth);
  }

  private void addTally(int depth) {
    for (Levels levels : weightings) {
      levels.addLeaves(depth, work.tally);
    }
  }

  /**
   * Counts the node's holders, or the trees that lack it if they are fewer. What a byte cannot hold
   * is added at once, and the rest is returned.
   */
  private Count countOwn(int node) {
    if (commonCounts.length > 0 && common.place(node) >= 0) {
      return addByDigits(node, commonCounts[common.place(node)]);
    }
    int size = forest.holders(node, trees);
    int sign = 2 * size > forest.trees() ? -1 : 1;
    int[] listed = trees;
    if (sign < 0) {
      size = listAbsent(size);
      listed = absent;
    }
    int from = 0;
    for (; size - from > BYTE_MAX; from += BYTE_MAX) {
      Count part =
          new Count(labels.count(listed, from, from + BYTE_MAX, work.count), BYTE_MAX, sign);
      for (Levels levels : weightings) {
        levels.addOwn(forest.depth(node), part);
      }
    }
    return new Count(labels.count(listed, from, size, work.count), size - from, sign);
  }

  /** The same for counts that are known: all but the last of their bytes are added at once. */
  private Count addByDigits(int node, int[] counts) {
    int highest =
        (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(forest.holderCount(node))) / Byte.SIZE;
    for (int digit = highest; digit >= 0; digit--) {
      Arrays.fill(work.count, 0, width, 0);
      for (int lane = 0; lane < counts.length; lane++) {
        work.count[lane >> 2] |=
            (counts[lane] >>> (Byte.SIZE * digit) & BYTE_MAX) << (Byte.SIZE * (lane & 3));
      }
      for (int i = 0; digit > 0 && i < weightings.length; i++) {
        weightings[i].addOwn(
            forest.depth(node), new Count(work.count, 0, 1 << (Byte.SIZE * digit)));
      }
    }
    return new Count(work.count, forest.holderCount(node), 1);
  }

  private int listAbsent(int holders) {
    trees[holders] = forest.trees();
    int size = 0;
    for (int tree = 0; tree < forest.trees(); tree++) {
      absent[size] = tree;
      // 1 if the next holder is a later tree; as a branch this would often be mispredicted.
      size += (tree - trees[tree - size]) >>> 31;
    }
    return size;
  }
}
