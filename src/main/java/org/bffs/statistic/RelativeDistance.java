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

  public static RelativeDistance of(TreePair pair, NodeWeights weights) {
    Forest forest = pair.forest();
    double[] weight = weights.upTo(forest.height());
    int n = pair.n();
    // For each tree: its own weight, and what it shares with the trees of A and with those of B.
    double[] held = new double[forest.trees()];
    double[] withA = new double[held.length];
    double[] withB = new double[held.length];
    int[] holders = new int[held.length + Forest.SLACK];
    for (int node = 0; node < forest.size(); node++) {
      // A node that all trees hold adds nothing but rounding.
      int count = forest.holderCount(node) == held.length ? 0 : forest.holders(node, holders);
      double phi = weight[forest.depth(node)];
      int inA = pair.inA(node);
      for (int rank = 0; rank < count; rank++) {
        held[holders[rank]] += phi;
        withA[holders[rank]] += phi * inA;
        withB[holders[rank]] += phi * (count - inA);
      }
    }
    Sums[] sides = {sums(held, withA, 0, n), sums(held, withB, n, held.length)};
    double across = Arrays.stream(withB, 0, n).sum();
    double variance = 0;
    for (int side = 0; side < 2; side++) {
      Sums own = sides[side];
      double[] withOwn = side == 0 ? withA : withB;
      double[] withOther = side == 0 ? withB : withA;
      double[] without = new double[(int) own.trees()];
      for (int i = 0; i < without.length; i++) {
        int tree = side * n + i;
        Sums rest =
            new Sums(
                own.trees() - 1,
                own.held() - held[tree],
                own.shared() - 2 * (withOwn[tree] - held[tree]));
        without[i] = ratio(rest, sides[1 - side], across - withOther[tree]);
      }
      double mean = Arrays.stream(without).average().orElseThrow();
      variance +=
          (1 - 1 / own.trees()) * Arrays.stream(without).map(x -> (x - mean) * (x - mean)).sum();
    }
    double estimate = ratio(sides[0], sides[1], across);
    int freedom = Math.min(n, pair.m()) - 1;
    return new RelativeDistance(
        estimate, freedom < 2 ? Double.NaN : estimate + quantile(freedom) * Math.sqrt(variance));
  }

  private static Sums sums(double[] held, double[] withOwn, int from, int to) {
    double all = Arrays.stream(held, from, to).sum();
    return new Sums(to - from, all, Arrays.stream(withOwn, from, to).sum() - all);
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
