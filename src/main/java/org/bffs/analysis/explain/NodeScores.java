package org.bffs.analysis.explain;

import java.util.Arrays;
import org.bffs.statistic.TreePair;
import org.bffs.tree.Forest;
import org.jspecify.annotations.Nullable;

/**
 * Standardises each node's count in sample A by its mean, variance and skewness over all splits.
 * With strata the moments are sums over the strata, as in the Mantel-Haenszel test.
 */
final class NodeScores {
  private static final double NO_SKEW = 1e-4;

  private final double[] means;
  private final double[] skews;
  private final double[] inverseDeviations;

  NodeScores(TreePair pair, int @Nullable [] stratumOfTree) {
    Forest forest = pair.forest();
    int[] strata = stratumOfTree == null ? new int[forest.trees()] : stratumOfTree;
    double[] size = new double[Arrays.stream(strata).max().orElse(0) + 1];
    double[] inA = new double[size.length];
    for (int tree = 0; tree < strata.length; tree++) {
      size[strata[tree]]++;
      inA[strata[tree]] += tree < pair.n() ? 1 : 0;
    }
    means = new double[forest.size()];
    skews = new double[forest.size()];
    inverseDeviations = new double[forest.size()];
    int[] holders = new int[size.length];
    for (int node = 0; node < forest.size(); node++) {
      for (int rank = 0; rank < forest.holderCount(node); rank++) {
        holders[strata[forest.holder(node, rank)]]++;
      }
      double variance = 0;
      double thirdMoment = 0;
      for (int rank = 0; rank < forest.holderCount(node); rank++) {
        int stratum = strata[forest.holder(node, rank)];
        Draw draw = new Draw(size[stratum], inA[stratum], holders[stratum]);
        means[node] += draw.mean();
        variance += draw.variance();
        thirdMoment += draw.thirdMoment();
        holders[stratum] = 0;
      }
      if (variance > 0) {
        inverseDeviations[node] = 1 / Math.sqrt(variance);
        skews[node] = thirdMoment / variance * inverseDeviations[node];
      }
    }
  }

  /**
   * The score if so many holders are in A; 0 for a node whose count cannot vary. It is the signed
   * root of the deviance of a Poisson law with the same three moments. Plain standard scores would
   * put first the rare words that chance gave to the smaller of two unequal samples.
   */
  double z(int node, int inA) {
    double plain = (inA - means[node]) * inverseDeviations[node];
    double tilt = skews[node] * plain;
    if (Math.abs(tilt) < NO_SKEW) {
      return plain * (1 - tilt / 6);
    }
    double deviance = tilt <= -1 ? -tilt : (1 + tilt) * StrictMath.log1p(tilt) - tilt;
    return Math.copySign(Math.sqrt(2 * deviance) / skews[node], plain);
  }

  /** The hypergeometric law of the marked among those drawn. */
  private record Draw(double size, double drawn, double marked) {
    double mean() {
      return drawn * marked / size;
    }

    double variance() {
      return size < 2
          ? 0
          : drawn * (size - drawn) * (marked * (size - marked)) / (size * size * (size - 1));
    }

    double thirdMoment() {
      return size < 3
          ? 0
          : variance() * (size - 2 * drawn) * (size - 2 * marked) / (size * (size - 2));
    }
  }
}
