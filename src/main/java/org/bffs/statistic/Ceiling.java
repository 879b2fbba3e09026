package org.bffs.statistic;

import java.util.List;
import java.util.stream.IntStream;
import org.bffs.support.Memo;
import org.bffs.tree.Forest;
import java.util.function.IntToDoubleFunction;
import org.bffs.tree.NodeWeights;
import java.util.Arrays;
/**
 * An upper bound of W that costs a small part of W itself.
 *
 * <p>W is at most the sum of the nodes' absolute gains. By the Cauchy-Schwarz inequality that is at
 * most a factor times the root of a weighted sum of their squares, which is a quadratic form in the
 * labels. Dividing each square by its node's standard deviation makes the bound tightest: on
 * proteins it is about a third above W. One form serves all weightings, each with its factor.
 */
final class Ceiling {
  /** The form's cost grows with the square of the trees, and the kernel's in step with them. */
  static final int MOST_TREES = 256;

  private static final double ROUNDING = 1e-9;

  private final TreePair pair;
  private final Memo memo = new Memo();

  /** By holders, in proportion to the standard deviation of a node's count in A. */
  private final double[] deviation;

  /** By depth: a blend of the weightings, in which each counts alike. */
  private final double[] blend;

  private final double[] squaredFactors;

  /** The form's mean over all splits. */
  private final double mean;

  Ceiling(TreePair pair, List<NodeWeights> weightings) {
    this.pair = pair;
    Forest forest = pair.forest();
    double trees = forest.trees();
    deviation = new double[forest.trees() + 1];
    Arrays.setAll(deviation, holders -> Math.sqrt(holders * (trees - holders)));
    double[] ofDepth = new double[forest.height() + 1];
    for (int node = 0; node < forest.size(); node++) {
      ofDepth[forest.depth(node)] += deviation[forest.holderCount(node)];
    }
    blend = new double[ofDepth.length];
    for (NodeWeights weights : weightings) {
      double[] weight = weights.upTo(forest.height());
      double mass = sum(ofDepth, depth -> weight[depth]);
      Arrays.setAll(blend, depth -> blend[depth] + (mass > 0 ? weight[depth] / mass : 0));
    }
    double perCount = trees / pair.n() / pair.m();
    squaredFactors = new double[weightings.size()];
    for (int i = 0; i < squaredFactors.length; i++) {
      double[] weight = weightings.get(i).upTo(forest.height());
      squaredFactors[i] =
          perCount * perCount * sum(ofDepth, d -> blend[d] > 0 ? weight[d] / blend[d] * weight[d] : 0);
    }
    mean = sum(ofDepth, depth -> blend[depth]) / (perCount * trees * (trees - 1));
  }

  /**
   * The lanes in which W may reach its floor under some weighting: all of them, if the bound would
   * rule out few. Thread-safe.
   */
  int[] open(LabelBatch labels, double[] floors) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < floors.length; i++) {
      least = Math.min(least, floors[i] > 0 ? floors[i] * floors[i] / squaredFactors[i] : 0);
    }
    IntStream lanes = IntStream.range(0, labels.lanes());
    if (!(least > mean)) {
      return lanes.toArray();
    }
    QuadraticForm form = memo.get(QuadraticForm.class, this::form);
    double bar = least * (1 - ROUNDING) - form.error();
    double[] values = form.values(labels);
    return lanes.filter(lane -> !(values[lane] < bar)).toArray();
  }

  /** With rows that sum to zero, the labels need no centring. */
  private QuadraticForm form() {
    Forest forest = pair.forest();
    double[][] products =
        InnerProducts.of(forest, node -> blend[forest.depth(node)] / deviation[forest.holderCount(node)]);
    int trees = products.length;
    double[] means = new double[trees];
    for (int i = 0; i < trees; i++) {
      for (int j = 0; j < i; j++) {
        means[i] += products[i][j] / trees;
        means[j] += products[i][j] / trees;
      }
      means[i] += products[i][i] / trees;
    }
    double overall = Arrays.stream(means).sum() / trees;
    for (int i = 0; i < trees; i++) {
      for (int j = 0; j <= i; j++) {
        products[i][j] += overall - means[i] - means[j];
      }
    }
    return QuadraticForm.of(products, new double[trees]);
  }

  private static double sum(double[] ofDepth, IntToDoubleFunction weight) {
    double sum = 0;
    for (int depth = 0; depth < ofDepth.length; depth++) {
      sum += ofDepth[depth] * weight.applyAsDouble(depth);
    }
    return sum;
  }
}
