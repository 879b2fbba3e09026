package org.bffs.resample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.support.Seeds;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PicksTest {
  /** Of 3 million trees, about one pick in 2,000 is rejected and drawn again. */
  @ParameterizedTest
  @CsvSource({"7,3", "100,99", "3000000,5001"})
  void theShufflesAreThoseOfTheLibrarysNextInt(int size, int steps) {
    int[] expected = IntStream.range(0, size).toArray();
    int[] trees = expected.clone();
    UniformRandomProvider library = Seeds.stream(1, "picks");
    Picks picks = new Picks(Seeds.stream(1, "picks"), steps);
    for (int shuffle = 0; shuffle < 20; shuffle++) {
      for (int i = 0; i < steps; i++) {
        ArrayUtils.swap(expected, i, i + library.nextInt(size - i));
      }
      byte[] inA = new byte[size];

      picks.shuffle(trees, steps, inA, (byte) 4);

      assertThat(Arrays.mismatch(trees, expected)).isEqualTo(-1);
      assertThat(Arrays.stream(expected, 0, steps).allMatch(tree -> inA[tree] == 4)).isTrue();
    }
  }
}
