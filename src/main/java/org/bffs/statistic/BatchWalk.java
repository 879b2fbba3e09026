package org.bffs.statistic;

import java.util.Arrays;
import org.bffs.tree.Forest;

/** One batch's walk along a pair's {@link Route}. {@link BatchKernel} gives the idea. */
final class BatchWalk {
  private static final int BYTE_MAX = LabelBatch.MOST_COUNTED;

  private final Forest forest;
  private final Route route;
  private final int[] steps;
  private final int[][] commonCounts;
  private final LabelBatch labels;
  private final int width;
  private final Workspace work;
  private final Levels[] weightings;

  /** By its holders, the count in A up to which a leaf does not lean to A. */
  private final int[] expected = new int[NodeRoles.MOST_TALLIED + 1];

  private int at;

  BatchWalk(TreePair pair, Route route, Scale[] scales, LabelBatch labels, Workspace work) {
    this.forest = pair.forest();
    this.route = route;
    steps = route.steps();
    commonCounts = route.common.count(labels);
    this.labels = labels;
    this.width = labels.width();
    this.work = work;
    Arrays.setAll(expected, holders -> (int) ((long) pair.n() * holders / forest.trees()));
    weightings = new Levels[scales.length];
    for (int i = 0; i < scales.length; i++) {
      weightings[i] = new Levels(scales[i], work, width, forest.height());
    }
  }

  double[][] run() {
    while (at < route.size()) {
      visit();
    }
    double[][] w = new double[weightings.length][];
    for (int i = 0; i < w.length; i++) {
      w[i] = weightings[i].finish(labels);
    }
    return w;
  }

  private int next() {
    return steps[at++];
  }

  /** Counts so many of the trees that come next. */
  private Count count(int trees, int sign, int[] buffer) {
    at += trees;
    return new Count(labels.count(steps, at - trees, at, buffer), trees, sign);
  }

  private void visit() {
    int depth = next();
    int kind = next();
    for (int subtrees = next(); subtrees > 0; subtrees--) {
      addPrivateSubtree(next(), next());
    }
    int alone = next();
    for (; alone > BYTE_MAX; alone -= BYTE_MAX) {
      addPrivateLeaves(depth, count(BYTE_MAX, 1, work.leafCount));
    }
    Count privateLeaves = count(alone, 1, work.leafCount);
    boolean twig = (kind & Route.TWIG) != 0;
    int shared = next();
    if (shared > 0) {
      addSharedLeaves(depth, shared, privateLeaves);
    } else if (alone > 0 && !twig) {
      addPrivateLeaves(depth, privateLeaves);
    }
    Count own =
        kind == Route.BY_BITS
            ? addByDigits(next())
            : countOwn(depth, (kind & Route.BY_ABSENCE) == 0 ? 1 : -1);
    for (Levels levels : weightings) {
      if (twig) {
        levels.closeTwig(depth, own, privateLeaves);
      } else {
        levels.close(depth, own);
      }
    }
  }

  private void addPrivateLeaves(int depth, Count leaves) {
    for (Levels levels : weightings) {
      levels.addPrivate(depth, leaves, levels.scale.weight[depth + 1]);
    }
  }

  /** A subtree of one tree is taken whole or not at all, by that tree's label. */
  private void addPrivateSubtree(int top, int end) {
    Count holder = new Count(labels.row(forest.soleHolder(top)), 1, 1);
    for (Levels levels : weightings) {
      double weight = 0;
      for (int node = top; node < end; node++) {
        weight += levels.scale.weight[forest.depth(node)];
      }
      levels.addPrivate(forest.depth(top) - 1, holder, weight);
    }
  }

  private void addSharedLeaves(int depth, int leaves, Count privateLeaves) {
    LeafTally tally = work.tally;
    tally.start(width, privateLeaves);
    for (int leaf = 0; leaf < leaves; leaf++) {
      int holders = next();
      if (tally.holders + holders > BYTE_MAX) {
        addTally(depth);
        tally.start(width, count(0, 1, work.leafCount));
      }
      int[] others = labels.count(steps, at + 1, at + holders, work.count);
      LaneLoops.tallyLeaf(width, tally, labels.row(steps[at]), others, holders, expected[holders]);
      tally.holders += holders;
      at += holders;
    }
    addTally(depth);
  }

  private void addTally(int depth) {
    for (Levels levels : weightings) {
      levels.addLeaves(depth, work.tally);
    }
  }

  /**
   * Counts the node's listed trees. What a byte cannot hold is added at once; the rest is returned.
   */
  private Count countOwn(int depth, int sign) {
    int size = next();
    for (; size > BYTE_MAX; size -= BYTE_MAX) {
      Count part = count(BYTE_MAX, sign, work.count);
      for (Levels levels : weightings) {
        levels.addOwn(depth, part);
      }
    }
    return count(size, sign, work.count);
  }

  /** The same for counts that are known: all but the last of their bytes are added at once. */
  private Count addByDigits(int node) {
    int[] counts = commonCounts[route.common.place(node)];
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
}
