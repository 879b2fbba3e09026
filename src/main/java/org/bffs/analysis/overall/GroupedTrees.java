package org.bffs.analysis.overall;

import org.bffs.statistic.InnerProducts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.tree.Forest;
import org.bffs.tree.NodeWeights;

/**
 * The inner products of some trees, from which the sums of squares of any grouping follow. The tree
 * distance is a squared Euclidean one, so no ordination is needed.
 */
final class GroupedTrees {
  private static final double ROUNDING = 1e-12;

  private final double[][] products;
  private final int[] sizes;
  private final double own;
  private final double total;

  /**
   * PERMANOVA's statistics for one grouping, and the F of the distances to the groups' centres.
   * Each is NaN where nothing varies.
   */
  record Statistics(double rSquared, double pseudoF, double spreadF) {}

  /** For groups of these sizes. */
  GroupedTrees(Forest forest, NodeWeights weights, int[] sizes) {
    this.sizes = sizes;
    int count = forest.trees();
    double[] weight = weights.upTo(forest.height());
    products = InnerProducts.of(forest, node -> weight[forest.depth(node)]);
    own = IntStream.range(0, count).mapToDouble(tree -> products[tree][tree]).sum();
    total = own - (2 * Arrays.stream(products).flatMapToDouble(Arrays::stream).sum() - own) / count;
  }

  /** The statistics if each tree is in the group that the array gives it. */
  Statistics of(int[] groupOfTree) {
    int[][] groups = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
    int[] filled = new int[sizes.length];
    for (int tree = 0; tree < groupOfTree.length; tree++) {
      groups[groupOfTree[tree]][filled[groupOfTree[tree]]++] = tree;
    }
    double within = own;
    List<double[]> distances = new ArrayList<>();
    for (int[] group : groups) {
      double[] sums = sumsWithin(group);
      double all = 0;
      for (double sum : sums) {
        all += sum;
      }
      within -= all / group.length;
      if (group.length > 1) {
        distances.add(distancesToCentre(group, sums, all));
      }
    }
    double between = total - within;
    return new Statistics(
        between / total,
        between / (sizes.length - 1) / (Math.max(0, within) / (groupOfTree.length - sizes.length)),
        analysisOfVariance(distances));
  }

  /** For each tree of a group, which rise, the sum of its products with all of them. */
  private double[] sumsWithin(int[] group) {
    double[] sums = new double[group.length];
    for (int i = 0; i < group.length; i++) {
      double[] row = products[group[i]];
      double sum = row[group[i]];
      for (int j = 0; j < i; j++) {
        sum += row[group[j]];
        sums[j] += row[group[j]];
      }
      sums[i] = sum;
    }
    return sums;
  }

  /** A small group lies closer to its own centre, which the factor n / (n - 1) undoes. */
  private double[] distancesToCentre(int[] group, double[] sums, double all) {
    double n = group.length;
    double[] distances = new double[group.length];
    for (int i = 0; i < group.length; i++) {
      double squared = products[group[i]][group[i]] - 2 * sums[i] / n + all / (n * n);
      distances[i] = squared > ROUNDING * total ? Math.sqrt(squared * n / (n - 1)) : 0;
    }
    return distances;
  }

  private static double analysisOfVariance(List<double[]> groups) {
    double count = 0;
    double sum = 0;
    double squaredMeans = 0;
    double squares = 0;
    for (double[] group : groups) {
      double groupSum = 0;
      for (double value : group) {
        groupSum += value;
        squares += value * value;
      }
      count += group.length;
      sum += groupSum;
      squaredMeans += groupSum * groupSum / group.length;
    }
    double within = squares - squaredMeans;
    return groups.size() < 2 || within <= ROUNDING * squares
        ? Double.NaN
        : (squaredMeans - sum * sum / count)
            / (groups.size() - 1)
            / (within / (count - groups.size()));
  }
}
