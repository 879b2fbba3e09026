package org.bffs.test.ancestry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.bffs.resample.PValue;
import org.bffs.support.Seeds;
import org.bffs.test.ancestry.SignFlips.Signs;
import org.junit.jupiter.api.Test;

class SignFlipsTest {
  private static final double TIE = 1e-9;

  private final Random random = new Random(1);

  @Test
  void scoresAreTheTwoSidedSignTest() {
    for (int tosses : new int[] {1, 5, 6, 31, 900}) {
      for (int heads = (tosses + 1) / 2; heads <= tosses; heads++) {
        assertThat(SignFlips.scores(tosses)[2 * heads - tosses])
            .isCloseTo(score(tosses, heads), within(1e-8));
      }
    }
  }

  @Test
  void equalsAFullEnumeration() {
    for (int trial = 0; trial < 40; trial++) {
      int contrasts = 6 + trial % 5;
      double[][] shifts = shifts(contrasts, trial % 2 * 0.5);
      List<Signs> words = words(contrasts, trial % 8);
      double[] composition = new double[1 << contrasts];
      double[] best = new double[1 << contrasts];
      Arrays.setAll(composition, pattern -> composition(shifts, pattern));
      Arrays.setAll(best, pattern -> bestWord(words, pattern));

      SignFlips flips = flips(shifts, words, 1 << contrasts, 1);

      double least = 2.0 / best.length;
      assertThat(flips.pValue())
          .isEqualTo(new PValue(leastP(composition, best), best.length / 2, true, least));
      assertThat(flips.adjusted(best[0])).isEqualTo((double) reach(best, 0) / best.length);
    }
  }

  @Test
  void randomPatternsComeNearAllOfThemOnAnyThreads() {
    double[][] shifts = shifts(16, 0.2);
    List<Signs> words = words(16, 10);
    PValue drawn = flips(shifts, words, 9999, 1).pValue();

    assertThat(drawn.exact()).isFalse();
    assertThat(drawn.value())
        .isCloseTo(flips(shifts, words, 1 << 15, 1).pValue().value(), within(0.02));
    assertThat(flips(shifts, words, 9999, 3).pValue()).isEqualTo(drawn);
  }

  @Test
  void aWordInEveryContrastGivesTheLeastValue() {
    Signs always = new Signs(IntStream.range(0, 40).toArray(), new int[0]);
    assertThat(flips(shifts(40, 0), List.of(always), 999, 1).pValue())
        .isEqualTo(new PValue(0.001, 999, false, 0.001));
  }

  private static SignFlips flips(
      double[][] shifts, List<Signs> words, int permutations, int threads) {
    return new SignFlips(shifts, words, permutations, batch -> Seeds.stream(1, batch), threads);
  }

  private double[][] shifts(int contrasts, double mean) {
    double[][] shifts = new double[contrasts][4];
    for (double[] shift : shifts) {
      Arrays.setAll(shift, letter -> mean + random.nextGaussian());
    }
    return shifts;
  }

  private List<Signs> words(int contrasts, int count) {
    return IntStream.range(0, count)
        .mapToObj(unused -> random.ints(contrasts, 0, 4).toArray())
        .map(
            kinds ->
                new Signs(
                    IntStream.range(0, contrasts).filter(c -> kinds[c] < 2).toArray(),
                    IntStream.range(0, contrasts).filter(c -> kinds[c] == 2).toArray()))
        .toList();
  }

  private static double composition(double[][] shifts, int pattern) {
    return IntStream.range(0, shifts[0].length)
        .mapToDouble(
            letter ->
                IntStream.range(0, shifts.length)
                    .mapToDouble(c -> (1 - 2 * (pattern >> c & 1)) * shifts[c][letter])
                    .sum())
        .map(sum -> sum * sum)
        .sum();
  }

  private static double bestWord(List<Signs> words, int pattern) {
    double best = 0;
    for (Signs word : words) {
      int heads =
          Arrays.stream(word.plus()).map(c -> ~pattern >> c & 1).sum()
              + Arrays.stream(word.minus()).map(c -> pattern >> c & 1).sum();
      best = Math.max(best, score(word.count(), Math.max(heads, word.count() - heads)));
    }
    return best;
  }

  private static double score(int tosses, int heads) {
    double tail = BinomialDistribution.of(tosses, 0.5).survivalProbability(heads - 1);
    return -Math.log(Math.min(1, 2 * tail));
  }

  private static double leastP(double[] first, double[] second) {
    long[] ranks = new long[first.length];
    Arrays.setAll(ranks, i -> Math.min(reach(first, i), reach(second, i)));
    double bar = Math.max(z(first, 0), z(second, 0)) - TIE;
    return (double)
            IntStream.range(0, ranks.length)
                .filter(
                    i ->
                        ranks[i] < ranks[0]
                            || (ranks[i] == ranks[0] && Math.max(z(first, i), z(second, i)) >= bar))
                .count()
        / ranks.length;
  }

  private static long reach(double[] values, int pattern) {
    return Arrays.stream(values).filter(value -> value >= values[pattern] - TIE).count();
  }

  private static double z(double[] values, int pattern) {
    double mean = Arrays.stream(values).sum() / values.length;
    double variance = Arrays.stream(values).map(x -> x * x).sum() / values.length - mean * mean;
    return variance < TIE ? 0 : (values[pattern] - mean) / Math.sqrt(variance);
  }
}
