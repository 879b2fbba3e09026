package org.bffs.test.combined;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bffs.test.combined.Simulated.AMINO_ACIDS;
import static org.bffs.test.combined.Simulated.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bffs.test.Pairs;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packed lanes against the definitions, a split at a time. */
class StatisticsTest {
  private static final Settings AS_GIVEN =
      Settings.DEFAULT.with(Settings.COPY_THRESHOLD, OptionalDouble.of(1));

  private final Simulated simulated = new Simulated();

  @ParameterizedTest
  @ValueSource(ints = {9, 128, 300})
  void sumsAreTheSquaredDistancesFromTheMean(int half) {
    Pool pool = pool(half);
    // The extremes in every place would overflow a lane if anything could.
    double[] high = new double[pool.size()];
    Arrays.fill(high, -127);
    double[] mixed = simulated.random.ints(pool.size(), -127, 128).asDoubleStream().toArray();
    mixed[0] = 127;
    Lanes lanes = lanes(pool);
    double[] values = new Sums(pool, high, mixed).squares(lanes);
    for (int lane = 0; lane < lanes.count(); lane++) {
      double distance = 0;
      for (int member = 0; member < pool.size(); member++) {
        distance += mixed[member] * side(lanes, member, lane);
      }
      assertThat(values[lane]).isEqualTo(distance * distance);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {9, 128, 300})
  void thePairSumIsTheKernelWithinSamplesLessThatBetweenThem(int half) {
    Pool pool = pool(half);
    // Likeness round a circle: each row has the same sum, so centring only shifts it.
    PairSum sum = new PairSum(pool, block -> circle(pool.blocks().get(block).length));
    Lanes lanes = lanes(pool);
    double[] values = sum.values(lanes, Double.NEGATIVE_INFINITY);
    double[] expected = new double[lanes.count()];
    for (int[] block : pool.blocks()) {
      double[][] kernel = circle(block.length);
      double mean = 2.0 / (block.length - 1);
      double step = 12 * Math.sqrt(mean * (1 - mean)) / 127;
      for (int lane = 0; lane < expected.length; lane++) {
        for (int i = 0; i < block.length; i++) {
          for (int j = 0; j < i; j++) {
            expected[lane] +=
                2
                    * side(lanes, block[i], lane)
                    * side(lanes, block[j], lane)
                    * Math.rint((kernel[i][j] - mean) / step);
          }
        }
      }
    }
    for (int lane = 0; lane < expected.length; lane++) {
      assertThat(values[lane] - values[0]).isEqualTo(expected[lane] - expected[0]);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {15, 128, 300})
  void theScanIsTheLargestChiSquare(int half) {
    Pool pool = pool(half);
    Scan<Integer> scan = new Scan<>(pool);
    List<int[]> sets = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      int size = 10 + simulated.random.nextInt(pool.size() - 19);
      sets.add(simulated.random.ints(0, pool.size()).distinct().limit(size).sorted().toArray());
      scan.add(i, sets.get(i));
    }
    Lanes lanes = lanes(pool);
    double[] values = scan.values(lanes, 0);
    for (int i = 0; i < lanes.count(); i++) {
      int lane = i;
      assertThat(values[lane])
          .isCloseTo(
              largest(sets, pool.size(), member -> lanes.labels().isInA(member, lane)),
              within(1e-3));
    }
  }

  @Test
  void theStrongestWordsHaveThePValuesOfAnEnumeration() {
    SamplePair pair =
        Pairs.of(
            sample(6, () -> simulated.text(AMINO_ACIDS, 30) + "WHYM"),
            sample(6, () -> simulated.text(AMINO_ACIDS, 30) + "WH"),
            AS_GIVEN);
    Set<String> words = new TreeSet<>();
    for (String sequence : pair.sequences()) {
      for (int length = 2; length <= 4; length++) {
        for (int at = 0; at + length <= sequence.length(); at++) {
          words.add(sequence.substring(at, at + length));
        }
      }
    }
    List<int[]> sets =
        words.stream()
            .map(
                word ->
                    IntStream.range(0, 12)
                        .filter(i -> pair.sequences().get(i).contains(word))
                        .toArray())
            .filter(holders -> holders.length < 12)
            .toList();
    double[] best =
        IntStream.range(0, 1 << 12)
            .filter(inA -> Integer.bitCount(inA) == 6)
            .mapToDouble(inA -> largest(sets, 12, member -> (inA >> member & 1) == 1))
            .toArray();

    List<StrongestWords.Word> found = StrongestWords.of(pair);
    assertThat(found.get(0).text()).isEqualTo("WHYM");
    assertThat(found.get(0).score())
        .isCloseTo(pair.isMirrored() ? -Math.sqrt(11) : Math.sqrt(11), within(1e-9));
    for (StrongestWords.Word word : found) {
      double square = word.score() * word.score();
      if (square >= 4) {
        assertThat(word.p())
            .isEqualTo(Arrays.stream(best).filter(x -> x >= square - 1e-9).count() / 924.0);
      }
    }
  }

  @Test
  void aRareWordInTheSmallerSampleScoresAboutAsItsExactTailDoes() {
    // Both holders are among 5 of 65 with chance 10/2080, which is 2.59 deviations; 2.82 for half.
    assertThat(CountLaw.of(65, 5, 2).z(2)).isBetween(2.59, 3.1);
  }

  private static double largest(List<int[]> sets, int size, IntPredicate inA) {
    double largest = 0;
    for (int[] set : sets) {
      double excess = 2.0 * (double) Arrays.stream(set).filter(inA).count() - set.length;
      largest = Math.max(largest, excess * excess * (size - 1) / set.length / (size - set.length));
    }
    return largest;
  }

  private static double[][] circle(int size) {
    double[][] kernel = new double[size][size];
    for (int i = 0; i < size; i++) {
      kernel[i][(i + 1) % size] = 1;
      kernel[(i + 1) % size][i] = 1;
    }
    return kernel;
  }

  private static double side(Lanes lanes, int member, int lane) {
    return lanes.labels().isInA(member, lane) ? 0.5 : -0.5;
  }

  private static Lanes lanes(Pool pool) {
    return new Lanes(pool.pair().splits().batch(0), -1);
  }

  private Pool pool(int half) {
    return Pool.of(
        Pairs.of(
            sample(half, () -> simulated.text(AMINO_ACIDS, 12)),
            sample(half, () -> simulated.text(AMINO_ACIDS, 12)),
            AS_GIVEN.with(Settings.PERMUTATIONS, 37)));
  }
}
