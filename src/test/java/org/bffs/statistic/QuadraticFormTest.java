package org.bffs.statistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bffs.resample.Splits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuadraticFormTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 5, 6, 14, 256})
  void everyLaneIsWithinTheStatedErrorOfTheDoubleSum(int size) {
    Random random = new Random(size);
    double[] own = random.doubles(size, -3, 3).toArray();
    double[][] matrix = matrix(size, (i, j) -> random.nextDouble(-1, 1));
    LabelBatch labels = new Splits(size / 2, size - size / 2, null, 51, 1).batch(0);
    QuadraticForm form = QuadraticForm.of(matrix, own);

    double[] expected = sums(matrix, own, labels);
    assertThat(form.error()).isLessThan(1e-5 * size * size * size);
    assertThat(form.values(labels)).containsExactly(expected, within(form.error()));
    assertThat(form.value(labels, 1)).isCloseTo(expected[1], within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(ints = {127, -127, 0})
  void wholeTermsAtTheLimitOfALaneAreExact(int term) {
    double[][] matrix = matrix(256, (i, j) -> term / 2.0);
    double[] own = new Random(1).ints(256, -9999, 9999).asDoubleStream().toArray();
    LabelBatch labels = new Splits(253, 3, null, 30, 1).batch(0);
    QuadraticForm form = QuadraticForm.of(matrix, own);

    assertThat(form.error()).isZero();
    assertThat(form.values(labels)).containsExactly(sums(matrix, own, labels));
  }

  @Property(seed = "1", tries = 60)
  void theLowRankBoundIsNeverBelowTheForm(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 3 + random.nextInt(11);
    int inA = 1 + random.nextInt(size - 1);
    double[] own = random.doubles(size, -1, 1).toArray();
    double[][] matrix = clustered(size, 1 + random.nextInt(4), random.nextDouble(-3, 9), random);
    LabelBatch all = new Splits(inA, size - inA, null, 2000, 1).batch(0);
    double[][] earlier = matrix(size, (i, j) -> 2 * matrix[i][j]);
    double[] diagonal = IntStream.range(0, size).mapToDouble(i -> own[i] + matrix[i][i]).toArray();

    double[] bounds =
        new LowRankBound(IntStream.range(0, size).toArray(), diagonal, earlier, inA).values(all);

    double[] expected = sums(matrix, own, all);
    for (int lane = 0; lane < bounds.length; lane++) {
      assertThat(bounds[lane]).isGreaterThanOrEqualTo(expected[lane] - 1e-9);
    }
  }

  @Test
  void aFloorSparesMostSplitsAndNoneThatReachesIt() {
    double[][] matrix = clustered(60, 2, 8, new Random(2));
    double[] own = new double[60];
    LabelBatch labels = new Splits(30, 30, null, 2000, 1).batch(0);
    double[] expected = sums(matrix, own, labels);
    double floor = Arrays.stream(expected).max().orElseThrow() - 1;
    QuadraticForm form = QuadraticForm.of(matrix, own);

    double[] values = form.values(labels, 30, floor);

    assertThat(Arrays.stream(values).filter(Double::isInfinite).count()).isGreaterThan(1900);
    for (int lane = 0; lane < values.length; lane++) {
      if (expected[lane] >= floor) {
        assertThat(values[lane]).isCloseTo(expected[lane], within(form.error()));
      }
    }
  }

  private static double[][] clustered(int size, int clusters, double strength, Random random) {
    return matrix(
        size,
        (i, j) -> (i % clusters == j % clusters ? strength : -strength) + random.nextGaussian());
  }

  private static double[][] matrix(int size, BiFunction<Integer, Integer, Double> cell) {
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = cell.apply(i, j);
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  private static double[] sums(double[][] matrix, double[] own, LabelBatch labels) {
    double[] sums = new double[labels.lanes()];
    for (int lane = 0; lane < sums.length; lane++) {
      for (int i = 0; i < own.length; i++) {
        for (int j = 0; j < own.length && labels.isInA(i, lane); j++) {
          sums[lane] += labels.isInA(j, lane) ? matrix[i][j] + (i == j ? own[i] : 0) : 0;
        }
      }
    }
    return sums;
  }
}
