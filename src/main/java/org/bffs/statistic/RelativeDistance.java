package org.bffs.statistic;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.statistics.distribution.TDistribution;
import org.bffs.tree.Forest;
import org.bffs.tree.NodeWeights;

/**
 * The {@linkplain Effects#distance distance} of two samples over their mean dispersion, which is
 * free of their sizes and of the scale of their trees.
 *
 * @param estimate NaN for a sample of one tree, and where no trees of a sample differ
 * @param high its one-sided 95% bound by the jackknife; NaN for a sample of fewer than three
 */
public record RelativeDistance(double estimate, double high) {
  private static final double CONFIDENCE = 0.95;
  private static final double ROUNDING = 1e-12;
  private static final Map<Integer, Double> QUANTILES = new ConcurrentHashMap<>();

  /** One sample's weights of nodes: held by each tree, and shared by two different trees. */
  private record Sums(double trees, double held, double shared) {
    double likeness() {
      return shared / (trees * (trees - 1));
    }

    double dispersion() {
      return 2 * (held / trees - likeness());
    }
  }

  /** The part that one sample gives to all its pairs. */
  public static final class Within {
    // For each tree: the weight of its nodes, and what it shares with all the others.
    private final double[] held;
    private final double[] shared;
    private final Sums sums;

    public Within(Forest forest, NodeWeights weights) {
      double[] weight = weights.upTo(forest.height());
      held = new double[forest.trees()];
      shared = new double[held.length];
      for (int node = 0; node < forest.size(); node++) {
        for (int rank = 0; rank < forest.holderCount(node); rank++) {
          held[forest.holder(node, rank)] += weight[forest.depth(node)];
          shared[forest.holder(node, rank)] +=
              weight[forest.depth(node)] * (forest.holderCount(node) - 1);
        }
      }
      sums = new Sums(held.length, Arrays.stream(held).sum(), Arrays.stream(shared).sum());
    }

    /** The jackknife's variance from leaving out each of these trees. */
    private double variance(Within other, double across, double[] sharedAcross, int firstTree) {
      double[] without = new double[held.length];
      Arrays.setAll(
          without,
          tree ->
              ratio(
                  new Sums(
                      sums.trees() - 1, sums.held() - held[tree], sums.shared() - 2 * shared[tree]),
                  other.sums,
                  across - sharedAcross[firstTree + tree]));
      double mean = Arrays.stream(without).average().orElseThrow();
      return (1 - 1 / sums.trees())
          * Arrays.stream(without).map(x -> (x - mean) * (x - mean)).sum();
    }
  }

  public static RelativeDistance of(TreePair pair, NodeWeights weights, Within a, Within b) {
    Forest forest = pair.forest();
    double[] weight = weights.upTo(forest.height());
    double[] sharedAcross = new double[forest.trees()];
    int[] holders = new int[forest.trees() + Forest.SLACK];
    for (int node = 0; node < forest.size(); node++) {
      int inA = pair.inA(node);
      int inB = forest.holderCount(node) - inA;
      if (Math.min(inA, inB) > 0) {
        forest.holders(node, holders);
        double toA = weight[forest.depth(node)] * inB;
        double toB = weight[forest.depth(node)] * inA;
        for (int rank = 0; rank < inA + inB; rank++) {
          sharedAcross[holders[rank]] += rank < inA ? toA : toB;
        }
      }
    }
    double across = Arrays.stream(sharedAcross, 0, pair.n()).sum();
    double estimate = ratio(a.sums, b.sums, across);
    double variance =
        a.variance(b, across, sharedAcross, 0) + b.variance(a, across, sharedAcross, pair.n());
    int freedom = Math.min(pair.n(), pair.m()) - 1;
    return new RelativeDistance(
        estimate, freedom < 2 ? Double.NaN : estimate + quantile(freedom) * Math.sqrt(variance));
  }

  private static double ratio(Sums a, Sums b, double across) {
    double dispersion = (a.dispersion() + b.dispersion()) / 2;
    double distance = a.likeness() + b.likeness() - 2 * across / (a.trees() * b.trees());
    return a.trees() > 1 && b.trees() > 1 && dispersion > ROUNDING * (a.likeness() + b.likeness())
        ? distance / dispersion
        : Double.NaN;
  }

  /** Rounded, since the last bits of the library's logarithms may depend on the processor. */
  private static double quantile(int freedom) {
    return QUANTILES.computeIfAbsent(
        freedom,
        key ->
            Math.rint(1e6 * TDistribution.of(key).inverseCumulativeProbability(CONFIDENCE)) / 1e6);
  }
}
