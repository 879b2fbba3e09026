package org.bffs.resample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrectionTest {
  /** Expected values from p.adjust of R 4.2. */
  @ParameterizedTest
  @CsvSource({
    "BH,0.0466666666667 0.0035 0.0466666666667 0.0035 0.5 0.028 0.0466666666667",
    "HOLM,0.12 0.007 0.12 0.007 0.5 0.06 0.12",
    "BONFERRONI,0.28 0.007 0.21 0.007 1 0.084 0.28",
    "NONE,0.04 0.001 0.03 0.001 0.5 0.012 0.04"
  })
  void agreesWithROnTiedValues(Correction correction, String expected) {
    assertThat(correction.adjust(new double[] {0.04, 0.001, 0.03, 0.001, 0.5, 0.012, 0.04}))
        .containsExactly(
            Arrays.stream(expected.split(" ", 0)).mapToDouble(Double::parseDouble).toArray(),
            within(1e-12));
  }

  @Test
  void aMissingValueStillCountsAsATest() {
    double[] adjusted = Correction.BH.adjust(new double[] {0.01, Double.NaN});
    assertThat(adjusted[0]).isEqualTo(0.02);
    assertThat(adjusted[1]).isNaN();
  }

  @Test
  void thePermutationsNeededAreTheFewestThatSuffice() {
    assertThat(Correction.HOLM.permutationsNeeded(45, 0.05)).isEqualTo(899);
    assertThat(Correction.BH.permutationsNeeded(10, 0.03)).isEqualTo(333);
    assertThat(Correction.NONE.permutationsNeeded(45, 0.05)).isEqualTo(19);
  }
}
