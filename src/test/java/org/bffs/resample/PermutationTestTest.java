package org.bffs.resample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.bffs.statistic.Definition;
import org.bffs.statistic.TreePair;
import org.bffs.tree.NodeWeights;
import org.bffs.tree.RandomTrees;
import org.bffs.tree.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PermutationTestTest {
  private static final PermutationTest TEST = PermutationTest.DEFAULT.withPermutations(199);

  @Property(seed = "1", tries = 20)
  void enumerationEqualsBruteForceOverAllSplits(@ForAll long seed) {
    Random random = new Random(seed);
    List<Tree> trees = RandomTrees.sample(random, 7, 2, 2, 0.7, true);
    int n = 2 + random.nextInt(3);
    NodeWeights weights = NodeWeights.theta(random.nextBoolean() ? 0.5 : 0.001);
    Definition definition = new Definition(2, 2, weights);
    BigDecimal observed = definition.scaledW(trees.subList(0, n), trees.subList(n, 7));
    List<BigDecimal> all = new ArrayList<>();
    for (int split = 0; split < 1 << 7; split++) {
      if (Integer.bitCount(split) == n) {
        all.add(definition.scaledW(pick(trees, split), pick(trees, ~split)));
      }
    }
    double[] w = all.stream().mapToDouble(x -> x.doubleValue() / n / (7 - n)).sorted().toArray();
    double mean = Arrays.stream(w).average().orElseThrow();
    double deviation = Math.sqrt(Arrays.stream(w).map(x -> Math.pow(x - mean, 2)).sum() / w.length);

    TestResult result =
        TEST.withWeights(List.of(weights)).withAlpha(0.2).run(pair(trees, n)).get(0);
    long reaching = all.stream().filter(x -> x.compareTo(observed) >= 0).count();
    assertThat(result.pValue()).isEqualTo((double) reaching / w.length);
    assertThat(result.p().draws()).isEqualTo(w.length);
    assertThat(result.critical()).isCloseTo(w[w.length - 1 - w.length / 5], within(1e-12));
    if (deviation > 1e-12) {
      assertThat(result.z()).isCloseTo((result.w() - mean) / deviation, within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({"10,90,0", "25,25,0", "20,30,10"})
  void holdsItsLevelUnderTheNull(int n, int m, int stopAfter) {
    Random random = new Random(n);
    int trials = 600;
    double[] p = new double[trials];
    for (int trial = 0; trial < trials; trial++) {
      TreePair pair = pair(RandomTrees.sample(random, n + m, 3, 3, 0.6, false), n);
      p[trial] = stopping(TEST.withSeed(trial), stopAfter).run(pair).get(0).pValue();
    }
    for (double level : new double[] {0.05, 0.25, 0.5}) {
      BinomialDistribution chance = BinomialDistribution.of(trials, level);
      assertThat((int) Arrays.stream(p).filter(value -> value <= level).count())
          .isBetween(
              chance.inverseCumulativeProbability(0.001),
              chance.inverseCumulativeProbability(0.999));
    }
  }

  @Test
  void aClearDifferenceReachesTheFloorAndIsNeverStopped() {
    TestResult result = stopping(TEST, 5).run(unlike(0.4, 0.8)).get(0);
    assertThat(result.pValue()).isEqualTo(1.0 / 200);
    assertThat(result.p().draws()).isEqualTo(199);
    assertThat(result.p().exact()).isFalse();
    assertThat(result.w()).isGreaterThan(result.critical());
  }

  @Test
  void stoppingHappensAtTheChosenExceedance() {
    TreePair pair = unlike(0.6, 0.6);
    PermutationTest test = TEST.withPermutations(50_000);
    double[] values = test.run(pair).get(0).nullValues();
    TestResult stopped = stopping(test, 1500).run(pair).get(0);
    int[] reaching =
        IntStream.range(0, values.length).filter(i -> values[i] > stopped.w() - 1e-9).toArray();
    assertThat(stopped.p().draws()).isEqualTo(reaching[1499] + 1);
    assertThat(stopped.pValue()).isEqualTo(1500.0 / stopped.p().draws());
    assertThat(stopping(test, 1500).withThreads(3).run(pair).get(0))
        .usingRecursiveComparison()
        .isEqualTo(stopped);
  }

  @Test
  void theCriticalValueIsTheOrderStatisticThatAgreesWithP() {
    TreePair pair = unlike(0.6, 0.6);
    PermutationTest test = TEST.withPermutations(2999);
    double[] values = test.run(pair).get(0).nullValues();
    Arrays.sort(values);
    assertThat(test.run(pair).get(0).critical()).isEqualTo(values[2849]);
    assertThat(test.withAlpha(0.9).run(pair).get(0).critical()).isEqualTo(values[299]);
  }

  @Test
  void neitherThreadsNorOtherThetasChangeAResult() {
    TreePair pair = unlike(0.6, 0.62);
    PermutationTest test = TEST.withPermutations(5000);
    List<NodeWeights> two = List.of(NodeWeights.theta(0.01), NodeWeights.theta(0.35));
    assertThat(test.withWeights(two).withThreads(3).run(pair).get(1))
        .usingRecursiveComparison()
        .isEqualTo(test.run(pair).get(0));
    assertThat(test.withSeed(2).run(pair).get(0).p()).isNotEqualTo(test.run(pair).get(0).p());
  }

  @Test
  void strataRemoveADifferenceThatIsOnlyOneOfMixture() {
    Random random = new Random(7);
    List<Tree> trees = new ArrayList<>();
    int[] strata = new int[80];
    for (int i = 0; i < 80; i++) {
      strata[i] = (i < 40) == (i % 8 == 0) ? 1 : 0;
      trees.addAll(RandomTrees.sample(random, 1, 3, 3, strata[i] == 0 ? 0.4 : 0.9, false));
    }
    assertThat(TEST.run(pair(trees, 40)).get(0).pValue()).isEqualTo(0.005);
    assertThat(TEST.run(pair(trees, 40), strata).get(0).pValue()).isGreaterThan(0.05);
  }

  @ParameterizedTest
  @CsvSource({"0.2,0", "0.55,0", "0.65,0", "0.8,0", "0.65,3"})
  void countingAloneGivesTheSamePValues(double chanceA, int stopAfter) {
    PermutationTest test =
        stopping(TEST.withPermutations(4999), stopAfter)
            .withWeights(List.of(NodeWeights.theta(0.1), NodeWeights.theta(0.9)));
    TreePair pair = unlike(chanceA, 0.8);
    assertThat(test.pValues(pair, null))
        .isEqualTo(test.run(pair).stream().map(TestResult::p).toList());
  }

  private static PermutationTest stopping(PermutationTest test, int after) {
    return new PermutationTest(
        test.weightings(), test.permutations(), test.alpha(), test.seed(), after, test.threads());
  }

  private static TreePair unlike(double chanceA, double chanceB) {
    Random random = new Random(11);
    return TreePair.of(
        RandomTrees.sample(random, 30, 3, 3, chanceA, false),
        RandomTrees.sample(random, 23, 3, 3, chanceB, false));
  }

  private static TreePair pair(List<Tree> trees, int n) {
    return TreePair.of(trees.subList(0, n), trees.subList(n, trees.size()));
  }

  private static List<Tree> pick(List<Tree> trees, int bits) {
    return IntStream.range(0, trees.size())
        .filter(i -> (bits >> i & 1) != 0)
        .mapToObj(trees::get)
        .toList();
  }
}
