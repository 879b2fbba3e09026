package org.bffs.analysis.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.bffs.estimate.Estimator;
import org.bffs.resample.Splits;
import org.bffs.statistic.LabelBatch;
import org.bffs.statistic.TreePair;
import org.bffs.store.table.ContextRow;
import org.bffs.support.Seeds;
import org.bffs.test.Design;
import org.bffs.test.Pairs;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;
import org.bffs.tree.NodeWeights;
import org.bffs.tree.Tree;
import org.bffs.tree.TreeSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContextsTest {
  private static final Tree BARE = new Tree.Builder().add(0, 0).build();
  private static final Tree BRANCHED = new Tree.Builder().add(0, 0).add(1, 0).build();

  private final UniformRandomProvider random = Seeds.stream(1, "contexts");

  @Test
  void theContributionsOfAllWordsAddUpToW() {
    SamplePair pair = pair(trees(7, "AACGT"), trees(4, "ACGGT"), null);

    List<ContextRow> rows = Contexts.of(pair, 10_000);

    assertThat(rows.stream().mapToDouble(ContextRow::contribution).sum())
        .isCloseTo(pair.trees().w(NodeWeights.theta(0.35)), within(1e-12));
    assertThat(rows).anyMatch(ContextRow::inWitness).anyMatch(row -> !row.inWitness());
  }

  @ParameterizedTest
  @CsvSource({"4,4,3", "3,5,20"})
  void pValuesAreTheShareOfAllSplitsWhoseBestWordIsAsStrong(int n, int m, int maxWords) {
    List<Tree> a = trees(n, "AAACGT");
    List<Tree> b = trees(m, "ACGGGT");
    List<Tree> all = Stream.concat(a.stream(), b.stream()).toList();
    double[] maxima =
        IntStream.range(0, 1 << (n + m))
            .filter(split -> Integer.bitCount(split) == n)
            .mapToObj(split -> pair(chosen(all, split), chosen(all, ~split), null))
            .mapToDouble(pair -> Math.abs(Contexts.of(pair, 1).get(0).z()))
            .toArray();

    List<ContextRow> rows = Contexts.of(pair(a, b, null), maxWords);

    assertThat(rows).hasSize(maxWords);
    for (ContextRow row : rows) {
      long asStrong = Arrays.stream(maxima).filter(z -> z > Math.abs(row.z()) - 1e-9).count();
      assertThat(row.pAdjusted()).isEqualTo((double) asStrong / maxima.length);
    }
  }

  /** Words with more holders than a byte counts, and words that few trees lack. */
  @Test
  void pValuesOfLargeSamplesEqualAPlainCount() {
    TreePair pair = TreePair.of(trees(300, "ACGT"), trees(500, "ACGT"));
    NodeScores scores = new NodeScores(pair, null);
    Splits splits = new Splits(300, 500, null, 199, 1);
    LabelBatch labels = splits.batch(0);
    double[] maxima = new double[labels.lanes()];
    for (int lane = 0; lane < maxima.length; lane++) {
      for (int node = 0; node < pair.forest().size(); node++) {
        int inA = 0;
        for (int rank = 0; rank < pair.forest().holderCount(node); rank++) {
          inA += labels.isInA(pair.forest().holder(node, rank), lane) ? 1 : 0;
        }
        maxima[lane] = Math.max(maxima[lane], Math.abs(scores.z(node, inA)));
      }
    }
    double[] bars = {2, 2.5, 3};
    double[] expected =
        Arrays.stream(bars)
            .map(bar -> (Arrays.stream(maxima).filter(z -> z >= bar).count() + 1) / 200.0)
            .toArray();

    assertThat(MaxT.pValues(pair, scores, bars, splits, 2))
        .isEqualTo(expected)
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({"20,80,5,0", "20,80,18,40", "50,50,20,5"})
  void zIsCloseToThatOfFishersExactTest(int n, int m, int inA, int inB) {
    HypergeometricDistribution law = HypergeometricDistribution.of(n + m, inA + inB, n);
    double midP = law.survivalProbability(inA) + law.probability(inA) / 2;

    ContextRow row = Contexts.of(pair(mix(n, inA), mix(m, inB), null), 1).get(0);

    assertThat(row.z())
        .isCloseTo(
            NormalDistribution.of(0, 1).inverseSurvivalProbability(midP), withinPercentage(10));
    assertThat(row.shareA()).isEqualTo((double) inA / n);
    assertThat(row.shareB()).isEqualTo((double) inB / m);
  }

  @Test
  void aWordThatOnlyFollowsTheStrataIsNotListed() {
    int[] strata = IntStream.range(0, 40).map(i -> i < 16 || i / 4 == 5 ? 0 : 1).toArray();

    assertThat(Contexts.of(pair(mix(20, 16), mix(20, 4), null), 9))
        .singleElement()
        .matches(r -> r.pAdjusted() < 0.01);
    assertThat(Contexts.of(pair(mix(20, 16), mix(20, 4), strata), 9)).isEmpty();
  }

  private List<Tree> trees(int count, String letters) {
    Estimator estimator = Estimator.of(new TreeSpace.Context("ACGT", 3, new BigDecimal("1.05")));
    return Stream.generate(
            () ->
                random
                    .ints(25, 0, letters.length())
                    .mapToObj(i -> letters.substring(i, i + 1))
                    .collect(Collectors.joining()))
        .limit(count)
        .map(estimator::estimate)
        .toList();
  }

  private static SamplePair pair(List<Tree> a, List<Tree> b, int[] strata) {
    return Pairs.ofTrees(a, b, Settings.DEFAULT, new Design(strata, null)).asNamed();
  }

  private static List<Tree> mix(int size, int branched) {
    return IntStream.range(0, size).mapToObj(i -> i < branched ? BRANCHED : BARE).toList();
  }

  private static List<Tree> chosen(List<Tree> all, int bits) {
    return IntStream.range(0, all.size())
        .filter(i -> (bits >> i & 1) != 0)
        .mapToObj(all::get)
        .toList();
  }
}
