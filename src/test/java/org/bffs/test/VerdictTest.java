package org.bffs.test;

import static org.assertj.core.api.Assertions.assertThat;

import org.bffs.resample.Splits;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
  @ParameterizedTest
  @CsvSource({
    "0.05, 0.05, 0.05, 0.05, 50, 50, 50, 50, 0.05, distinct",
    "0.01, 0.01, 0.01, 0.06, 50, 50, 50, 50, 0.05, not-beyond-composition",
    "0.01, 0.01, 0.06, 0.01, 50, 50, 50, 50, 0.05, not-beyond-length",
    "0.01, 0.06, 0.01, 0.01, 50, 50,  4,  4, 0.05, not-beyond-copies",
    "0.06, 0.01, 0.01, 0.01,  4,  4,  4,  4, 0.05, not-distinct",
    "0.10, 0.10, 0.10, 0.10,  3,  3,  3,  3, 0.05, too-few",
    "0.01, 0.10, 0.10, 0.10, 50, 50,  3,  3, 0.05, too-few",
    "0.005, 0.005, 0.10, 0.10, 1, 199, 1, 199, 0.05, not-beyond-length",
    "0.005, 0.005, 0.10, 0.10, 1, 199, 1, 199, 0.01, too-few"
  })
  void theFirstTestThatFailsDecidesUnlessItHadNoChance(
      double plain,
      double copies,
      double length,
      double composition,
      int n,
      int m,
      int unitsA,
      int unitsB,
      double alpha,
      String verdict) {
    assertThat(
            Verdict.of(
                new Verdict.Evidence(plain, copies, length, composition),
                new Verdict.Sizes(n, m, unitsA, unitsB),
                Splits.smallestP(n, m),
                alpha))
        .hasToString(verdict);
  }
}
