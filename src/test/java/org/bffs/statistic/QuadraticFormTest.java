package org.bffs.test.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.resample.Splits;
import org.bffs.statistic.LabelBatch;
import org.bffs.support.Seeds;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuadraticFormTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 5, 6, 14, 20})
  void theTablesGiveTheDoubleSum(int size) {
    UniformRandomProvider random = Seeds.stream(1, "form", size);
    double[] centres = random.doubles(size).toArray();
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = random.nextDouble(-1, 1);
        matrix[j][i] = matrix[i][j];
      }
    }
    LabelBatch labels = new Splits(size / 2, size - size / 2, null, 50, 1).batch(0);

    double[] expected = new double[labels.lanes()];
    for (int lane = 0; lane < expected.length; lane++) {
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          expected[lane] +=
              matrix[i][j]
                  * ((labels.isInA(i, lane) ? 1 : 0) - centres[i])
                  * ((labels.isInA(j, lane) ? 1 : 0) - centres[j]);
        }
      }
    }
    assertThat(new QuadraticForm(matrix, centres).values(labels))
        .containsExactly(expected, within(1e-12));
  }
}
