package org.bffs.analysis.overall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.statistic.InnerProducts;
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
  private final int[] starts;
  private final double[] squares;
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
    starts = new int[sizes.length + 1];
    for (int group = 0; group < sizes.length; group++) {
      starts[group + 1] = starts[group] + sizes[group];
    }
    int count = forest.trees();
    double[] weight = weights.upTo(forest.height());
    products = InnerProducts.of(forest, node -> weight[forest.depth(node)]);
    squares = IntStream.range(0, count).mapToDouble(tree -> products[tree][tree]).toArray();
    own = Arrays.stream(squares).sum();
    total = own - (2 * Arrays.stream(products).flatMapToDouble(Arrays::stream).sum() - own) / count;
  }

  /** One grouping: its trees group by group, rising, and what each has with all of its group. */
  private final class Grouping {
    final int[] groupOfTree;
    final int[] trees;
    final double[] sums;
    final int[] next = starts.clone();

    Grouping(int[] groupOfTree) {
      this.groupOfTree = groupOfTree;
      trees = new int[groupOfTree.length];
      sums = new double[trees.length];
    }

    /** Adds the next tree to its group, given its products with those before it. */
    void add(int tree, double[] row) {
      int place = next[groupOfTree[tree]]++;
      double sum = row[tree];
      for (int other = starts[groupOfTree[tree]]; other < place; other++) {
        double product = row[trees[other]];
        sum += product;
        sums[other] += product;
      }
      trees[place] = tree;
      sums[place] = sum;
    }
  }

  /** The statistics if each tree is in the group that the array gives it. */
  Statistics of(int[] groupOfTree) {
    return of(List.of(groupOfTree)).get(0);
  }

  /** The same for many groupings, which share each row of products while it is in the cache. */
  List<Statistics> of(List<int[]> groupsOfTrees) {
    List<Grouping> groupings = groupsOfTrees.stream().map(Grouping::new).toList();
    for (int tree = 0; tree < products.length; tree++) {
      for (Grouping grouping : groupings) {
        grouping.add(tree, products[tree]);
      }
    }
    return groupings.stream().map(this::statistics).toList();
  }

  private Statistics statistics(Grouping grouping) {
    double within = own;
    List<double[]> distances = new ArrayList<>();
    for (int number = 0; number < sizes.length; number++) {
      int[] group = Arrays.copyOfRange(grouping.trees, starts[number], starts[number + 1]);
      double[] sums = Arrays.copyOfRange(grouping.sums, starts[number], starts[number + 1]);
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
        between / (sizes.length - 1) / (Math.max(0, within) / (products.length - sizes.length)),
        analysisOfVariance(distances));
  }

  /** A small group lies closer to its own centre, which the factor n / (n - 1) undoes. */
  private double[] distancesToCentre(int[] group, double[] sums, double all) {
    double n = group.length;
    double[] distances = new double[group.length];
    for (int i = 0; i < group.length; i++) {
      double squared = squares[group[i]] - 2 * sums[i] / n + all / (n * n);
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
