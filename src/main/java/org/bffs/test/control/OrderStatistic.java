package org.bffs.test.control;

import java.util.Arrays;
import java.util.List;
import org.bffs.test.control.WordSurplus.Profile;

/**
 * The statistic of the order of letters, as the matrix of a {@link QuadraticForm}.
 *
 * <p>The similarity of two profiles is their inner product over its standard deviation under
 * shuffling. Where order means nothing, similarities are uncorrelated and have one mean and one
 * variance whatever the compositions, so labels can be permuted even if compositions differ.
 */
final class OrderStatistic {
  // Typicality is learnt from the other members, so among few it would mostly add noise.
  private static final double TYPICALITY_WEIGHT_PER_MEMBER = 1.0 / 80;
  private static final double MAX_TYPICALITY_WEIGHT = 1.25;

  private OrderStatistic() {}

  /**
   * Sums two terms, each over its standard deviation: the squared distance between the samples'
   * mean profiles, and the squared difference in how typical their members are of the whole. A few
   * foreign sequences barely move a mean, but they are far from typical.
   */
  static double[][] matrix(List<Profile> profiles, WordSurplus words) {
    double[][] similarity = similarities(profiles, words);
    double[] sums = Arrays.stream(similarity).mapToDouble(OrderStatistic::sum).toArray();
    double[][] matrix = new double[sums.length][sums.length];
    addStandardised(matrix, 1, centred(similarity, sums));
    addStandardised(
        matrix,
        Math.min(MAX_TYPICALITY_WEIGHT, TYPICALITY_WEIGHT_PER_MEMBER * sums.length),
        outerSquare(typicalities(sums)));
    return matrix;
  }

  private static double[][] similarities(List<Profile> profiles, WordSurplus words) {
    double[][] similarity = new double[profiles.size()][profiles.size()];
    double[][] products = products(profiles);
    for (int i = 1; i < similarity.length; i++) {
      for (int j = 0; j < i; j++) {
        double spread = words.spreadOfProduct(profiles.get(i), profiles.get(j));
        similarity[i][j] = spread > 0 ? products[i][j] / spread : 0;
        similarity[j][i] = similarity[i][j];
      }
    }
    return similarity;
  }

  /** With a diagonal of 0 and rows that sum to 0 (Székely and Rizzo's U-centring). */
  private static double[][] centred(double[][] similarity, double[] sums) {
    int size = sums.length;
    double[][] centred = new double[size][size];
    double overall = sum(sums) / (size - 1);
    // Fewer than four leave nothing but rounding errors.
    for (int i = 0; i < size && size > 3; i++) {
      for (int j = 0; j < size; j++) {
        centred[i][j] = i == j ? 0 : similarity[i][j] - (sums[i] + sums[j] - overall) / (size - 2);
      }
    }
    return centred;
  }

  /** They level off below the median, so that close relatives count no more than other members. */
  private static double[] typicalities(double[] sums) {
    double median = Arrays.stream(sums).sorted().toArray()[sums.length / 2];
    // Noise stays where the curve is straight: its skew depends on composition.
    double knee = Math.max(median / 3, 2 * Math.sqrt(sums.length));
    double[] levelled = Arrays.stream(sums).map(sum -> StrictMath.tanh(sum / knee)).toArray();
    double mean = sum(levelled) / levelled.length;
    return Arrays.stream(levelled).map(value -> value - mean).toArray();
  }

  private static double[][] outerSquare(double[] values) {
    double[][] square = new double[values.length][values.length];
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < values.length; j++) {
        square[i][j] = values[i] * values[j];
      }
    }
    return square;
  }

  /** Under permutation, a form's variance is about in proportion to the sum of its squares. */
  private static void addStandardised(double[][] sum, double weight, double[][] term) {
    double squares = 0;
    for (double[] row : term) {
      for (double value : row) {
        squares += value * value;
      }
    }
    double factor = squares == 0 ? 0 : weight / Math.sqrt(squares);
    for (int i = 0; i < sum.length; i++) {
      for (int j = 0; j < sum.length; j++) {
        sum[i][j] += factor * term[i][j];
      }
    }
  }

  /** Each profile's with those before it. Four cells of all of them at a time make vector loops. */
  private static double[][] products(List<Profile> profiles) {
    int cells = profiles.get(0).cells().length;
    double[][] products = new double[profiles.size()][profiles.size()];
    double[][] four = new double[4][products.length];
    for (int first = 0; first < cells; first += four.length) {
      for (int i = 0; i < products.length; i++) {
        double[] profile = profiles.get(i).cells();
        for (int cell = 0; cell < four.length; cell++) {
          four[cell][i] = first + cell < cells ? profile[first + cell] : 0;
        }
      }
      for (int i = 1; i < products.length; i++) {
        addProducts(products[i], i, four[0], four[1], four[2], four[3]);
      }
    }
    return products;
  }

  private static void addProducts(
      double[] row, int i, double[] a, double[] b, double[] c, double[] d) {
    double p = a[i];
    double q = b[i];
    double r = c[i];
    double s = d[i];
    for (int j = 0; j < i; j++) {
      row[j] = row[j] + p * a[j] + q * b[j] + r * c[j] + s * d[j];
    }
  }

  // A stream's sum may differ between JDKs in its last bit.
  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
