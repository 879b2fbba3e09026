package org.bffs.statistic;

import static org.bffs.statistic.InnerProducts.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An upper bound of a {@link QuadraticForm} that takes a few sums a split.
 *
 * <p>All splits of one size lie on a sphere. Where the samples are far apart, the form's matrix has
 * a few large eigenvalues, and is otherwise at most a multiple of the identity, whose form is the
 * same all over that sphere. The few directions are found roughly; a Cholesky factorisation then
 * proves the multiple, so rough directions cost tightness and never truth.
 */
final class LowRankBound {
  private static final int DIRECTIONS = WeightedSums.AT_ONCE;
  private static final int ITERATIONS = 3;
  private static final double SAFETY = 1.1;
  private static final double GROWTH = 0.25;
  private static final int ATTEMPTS = 6;
  private static final double ROUNDING = 1e-6;

  private final int[] members;
  private final double share;
  private final List<Direction> directions = new ArrayList<>();
  private final double multiple;
  private final int[] linear;
  private final double linearStep;
  private final double constant;

  /** A vector in whole steps, and the matrix's eigenvalue along it. */
  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  private record Direction(int[] steps, double eigenvalue, double squaredLength) {
    /** What multiplies its squared sum, if the identity takes so much. */
    double weight(double multiple) {
      return Math.max(0, SAFETY * eigenvalue - multiple) / squaredLength;
    }
  }

  /** For splits that put {@code inA} of the members in A. */
  LowRankBound(int[] members, double[] own, double[][] earlier, int inA) {
    this.members = members;
    int size = members.length;
    share = (double) inA / size;
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        matrix[i][j] = earlier[i][j] / 2;
        matrix[j][i] = matrix[i][j];
      }
    }
    double[] means = InnerProducts.centre(matrix);
    multiple = provenMultiple(matrix, findDirections(matrix));

    double[] slopes = new double[size];
    Arrays.setAll(slopes, i -> own[i] + 2 * inA * means[i]);
    double meanSlope = Arrays.stream(slopes).sum() / size;
    double largest =
        Arrays.stream(slopes).map(slope -> Math.abs(slope - meanSlope)).max().orElse(0);
    linearStep = largest > 0 ? largest / (mostSteps() - 1) : 1;
    linear =
        Arrays.stream(slopes)
            .mapToInt(slope -> (int) Math.ceil((slope - meanSlope) / linearStep))
            .toArray();
    constant =
        inA * (meanSlope - share * Arrays.stream(means).sum())
            + multiple * (1 + ROUNDING) * inA * (1 - share);
  }

  /** By lane; infinite if no bound was proved. Thread-safe. */
  double[] values(LabelBatch labels) {
    WeightedSums sums = new WeightedSums(labels);
    List<Direction> large = directions.stream().filter(one -> one.weight(multiple) > 0).toList();
    int[][] totals = sums.newTotals();
    double[] bounds = new double[labels.lanes()];
    sums.sum(members, List.of(linear));
    sums.addTo(totals, 0);
    WeightedSums.take(totals, linearStep, constant, bounds);
    sums.sum(members, large.stream().map(Direction::steps).toList());
    double[] along = new double[bounds.length];
    for (int i = 0; i < large.size(); i++) {
      sums.addTo(totals, i);
      WeightedSums.take(totals, 1, -share * Arrays.stream(large.get(i).steps()).sum(), along);
      WeightLoops.addSquares(bounds, along, large.get(i).weight(multiple));
    }
    return bounds;
  }

  private int mostSteps() {
    return WeightedSums.MOST_WEIGHT / members.length;
  }

  /** By orthogonal iteration. Returns the size of the last eigenvalue that it found. */
  private double findDirections(double[][] matrix) {
    int size = matrix.length;
    double[][] vectors = new double[Math.min(DIRECTIONS, size)][];
    double[] images = new double[vectors.length];
    double[] lengths = new double[vectors.length];
    Arrays.setAll(vectors, k -> matrix[k * size / vectors.length]);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      for (int k = 0; k < vectors.length; k++) {
        double[] image = new double[size];
        for (int i = 0; i < size; i++) {
          WeightLoops.addMultiple(image, matrix[i], vectors[k][i], size);
        }
        for (int other = 0; other < k; other++) {
          WeightLoops.addMultiple(image, vectors[other], -dot(image, vectors[other]), size);
        }
        images[k] = dot(image, vectors[k]);
        lengths[k] = Math.sqrt(dot(image, image));
        vectors[k] = new double[size];
        WeightLoops.addMultiple(vectors[k], image, lengths[k] > 0 ? 1 / lengths[k] : 0, size);
      }
    }
    for (int k = 0; k < vectors.length; k++) {
      double largest = Arrays.stream(vectors[k]).map(Math::abs).max().orElse(0);
      if (images[k] > 0 && largest > 0) {
        int[] steps =
            Arrays.stream(vectors[k])
                .mapToInt(x -> (int) Math.rint(x / largest * mostSteps()))
                .toArray();
        directions.add(
            new Direction(
                steps, lengths[k], Arrays.stream(steps).mapToDouble(x -> (double) x * x).sum()));
      }
    }
    return Math.max(lengths[lengths.length - 1], ROUNDING * Arrays.stream(lengths).max().orElse(0));
  }

  private double provenMultiple(double[][] matrix, double guess) {
    double tried = guess;
    for (int attempt = 1; attempt <= ATTEMPTS; attempt++) {
      tried *= 1 + GROWTH * attempt;
      if (isPositiveDefinite(excess(matrix, tried))) {
        return tried;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The lower triangle of the bound's matrix less the form's. */
  private double[][] excess(double[][] matrix, double tried) {
    double[][] excess = new double[matrix.length][];
    for (int i = 0; i < excess.length; i++) {
      excess[i] = new double[i + 1];
      excess[i][i] = tried;
      WeightLoops.addMultiple(excess[i], matrix[i], -1, i + 1);
    }
    for (Direction direction : directions) {
      double[] steps = Arrays.stream(direction.steps()).asDoubleStream().toArray();
      for (int i = 0; i < excess.length; i++) {
        WeightLoops.addMultiple(excess[i], steps, direction.weight(tried) * steps[i], i + 1);
      }
    }
    return excess;
  }

  /** Eliminates from the last row up, which spends the triangle. */
  private static boolean isPositiveDefinite(double[][] lower) {
    for (int pivot = lower.length - 1; pivot >= 0; pivot--) {
      double[] row = lower[pivot];
      if (!(row[pivot] > 0)) {
        return false;
      }
      double perPivot = -1 / row[pivot];
      for (int i = 0; i < pivot; i++) {
        WeightLoops.addMultiple(lower[i], row, row[i] * perPivot, i + 1);
      }
    }
    return true;
  }
}
