package org.bffs.statistic;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.bffs.support.Memo;
import org.bffs.tree.Forest;
import org.bffs.tree.NodeWeights;

/**
 * An upper bound of W that costs a small part of W itself.
 *
 * <p>W is at most the sum of the nodes' absolute gains. By the Cauchy-Schwarz inequality that is at
 * most a factor times the root of a weighted sum of their squares, which is a quadratic form in the
 * labels. Dividing each square by its node's standard deviation makes the bound tightest: on
 * proteins it is about a third above W. The form is made for one weighting, and serves others with
 * other factors.
 */
final class Ceiling {
  /** The form's cost grows with the square of the trees, and the kernel's in step with them. */
  static final int MOST_TREES = 256;

  private static final double ROUNDING = 1e-9;

  private final TreePair pair;
  private final double[] weight;
  private final Memo memo = new Memo();

  /** By holders, in proportion to the standard deviation of a node's count in A. */
  private final double[] deviation;

  /** The sum of those deviations at each depth. */
  private final double[] ofDepth;

  /** What one more holder in A adds to a node's difference. */
  private final double perCount;

  Ceiling(TreePair pair, NodeWeights weights) {
    this.pair = pair;
    Forest forest = pair.forest();
    weight = weights.upTo(forest.height());
    double trees = forest.trees();
    perCount = trees / pair.n() / pair.m();
    deviation = new double[forest.trees() + 1];
    Arrays.setAll(deviation, holders -> Math.sqrt(holders * (trees - holders)));
    ofDepth = new double[forest.height() + 1];
    for (int node = 0; node < forest.size(); node++) {
      ofDepth[forest.depth(node)] += deviation[forest.holderCount(node)];
    }
  }

  /**
   * The lanes in which W may reach its floor under some weighting: all of them, if the bound would
   * rule out few. Thread-safe.
   */
  int[] open(LabelBatch labels, List<NodeWeights> weightings, double[] floors) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < floors.length; i++) {
      double[] other = weightings.get(i).upTo(pair.forest().height());
      double spread =
          overDepths(depth -> other[depth] == 0 ? 0 : other[depth] / weight[depth] * other[depth]);
      double root = Math.max(0, floors[i]) / perCount;
      least = Math.min(least, root * root / spread);
    }
    double trees = pair.forest().trees();
    double mean = overDepths(depth -> weight[depth]) / (perCount * trees * (trees - 1));
    if (!(least > mean)) {
      return IntStream.range(0, labels.lanes()).toArray();
    }
    QuadraticForm form = memo.get(QuadraticForm.class, this::form);
    double bar = least * (1 - ROUNDING) - form.error();
    return LabelBatch.reaching(form.values(labels, pair.n(), bar), bar);
  }

  /** With rows that sum to zero, the labels need no centring. */
  private QuadraticForm form() {
    Forest forest = pair.forest();
    double[][] products =
        InnerProducts.of(
            forest, node -> weight[forest.depth(node)] / deviation[forest.holderCount(node)]);
    int trees = products.length;
    for (int i = 0; i < trees; i++) {
      for (int j = 0; j < i; j++) {
        products[j][i] = products[i][j];
      }
    }
    InnerProducts.centre(products);
    return QuadraticForm.of(products, new double[trees]);
  }

  private double overDepths(IntToDoubleFunction factor) {
    double sum = 0;
    for (int depth = 0; depth < ofDepth.length; depth++) {
      sum += ofDepth[depth] * factor.applyAsDouble(depth);
    }
    return sum;
  }
}
