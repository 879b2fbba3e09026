package org.bffs.statistic;

import org.apache.commons.numbers.core.ArithmeticUtils;
import org.bffs.tree.Forest;
import org.bffs.tree.NodeWeights;

/**
 * The number ranges of one pair under one weighting: where 32-bit integers hold every sum exactly,
 * and how large rounding can get above that. It counts in units in which a tree of A adds {@code
 * shareA} to a node's difference and a tree of B takes {@code shareB} away.
 */
final class Scale {
  private static final double INT_RANGE = 0x1p30;

  final int shareA;
  final int shareB;
  final double[] weight;

  /** The weight of all the nodes of each tree, leaving out those that every tree holds. */
  final double[] treeWeight;

  /** Nodes at this depth and below are evaluated in whole numbers of {@link #unit}. */
  final int wholeFrom;

  final double unit;

  /** Turns a result in these units into W. */
  final double toW;

  /** No computed W is further than this from the true one. */
  final double rounding;

  /** Two different values of W are at least this far apart. */
  final double resolution;

  Scale(TreePair pair, NodeWeights weights) {
    Forest forest = pair.forest();
    int divisor = ArithmeticUtils.gcd(pair.n(), pair.m());
    shareA = pair.m() / divisor;
    shareB = pair.n() / divisor;
    toW = 1 / ((double) shareA * pair.n());
    weight = weights.upTo(forest.height() + 1);

    // The most that the sibling subtrees rooted at each depth can sum to, under any split.
    double[] reach = new double[forest.height() + 2];
    double[] running = new double[forest.height() + 2];
    int[] heldByAll = new int[forest.height() + 1];
    int firstVarying = forest.height();
    for (int node = forest.size() - 1; node >= 0; node--) {
      int depth = forest.depth(node);
      int holders = forest.holderCount(node);
      running[depth] +=
          running[depth + 1] + weight[depth] * Math.min(holders, forest.trees() - holders);
      running[depth + 1] = 0;
      if (running[depth] > reach[depth]) {
        reach[depth] = running[depth];
      }
      if (holders == forest.trees()) {
        heldByAll[depth]++;
      } else {
        firstVarying = Math.min(firstVarying, depth);
      }
    }
    treeWeight = new double[forest.trees()];
    for (int tree = 0; tree < treeWeight.length; tree++) {
      int[] profile = forest.profile(tree);
      for (int depth = 0; depth < profile.length; depth++) {
        treeWeight[tree] += weight[depth] * (profile[depth] - heldByAll[depth]);
      }
    }

    double[] units = weights.units(forest.height());
    double largestShare = Math.max(shareA, shareB);
    int from = forest.height() + 1;
    while (from > 0
        && reach[from - 1] * largestShare < INT_RANGE * units[Math.max(from - 1, firstVarying)]) {
      from--;
    }
    wholeFrom = from;
    unit = from > forest.height() ? 1 : units[Math.max(from, firstVarying)];

    double magnitude = reach[0];
    for (double each : treeWeight) {
      magnitude += each;
    }
    // Each addition errs by at most 2^-53 of the magnitude, and a node or tree takes a few.
    rounding = 0x1p-50 * (forest.size() + forest.trees()) * magnitude * (shareA + shareB) * toW;
    resolution = units[firstVarying] * toW;
  }
}
