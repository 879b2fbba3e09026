package org.bffs.resample;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.bffs.statistic.LabelBatch;
import org.bffs.support.Seeds;
import org.junit.jupiter.api.Test;

class SplitsTest {
  @Test
  void allSplitsAreListedOnceAcrossBatches() {
    Splits splits = new Splits(6, 8, null, 3003, 1);
    assertThat(splits.exact()).isTrue();
    assertThat(masks(splits, 14))
        .hasSize(3003)
        .doesNotHaveDuplicates()
        .allMatch(mask -> Integer.bitCount(mask) == 6);
    assertThat(new Splits(6, 8, null, 3002, 1).exact()).isFalse();
  }

  @Test
  void strataKeepTheirShareOfEachSample() {
    int[] strata = {0, 0, 1, 2, 0, 1, 1, 0, 3};
    for (int permutations : new int[] {17, 18}) {
      Splits splits = new Splits(4, 5, strata, permutations, 1);
      assertThat(splits.exact()).isEqualTo(permutations == 6 * 3);
      assertThat(masks(splits, 9))
          .allMatch(mask -> Integer.bitCount(mask & 0b010010011) == 2)
          .allMatch(mask -> Integer.bitCount(mask & 0b001100100) == 1)
          .allMatch(mask -> (mask & 0b100001000) == 0b000001000);
    }
    assertThat(masks(new Splits(4, 5, strata, 18, 1), 9)).doesNotHaveDuplicates();
  }

  /** Published p-values must stay reproducible, so the draws of release 0.1.0 are pinned. */
  @Test
  void morePermutationsExtendTheSameDraws() {
    List<Integer> many = masks(new Splits(10, 12, null, 5000, 1), 22);
    assertThat(many.subList(0, 1500)).isEqualTo(masks(new Splits(10, 12, null, 1500, 1), 22));
    assertThat(many.hashCode()).isEqualTo(-328928462);
  }

  @Test
  void theNarrowBatchesOfLargePairsHoldTheDrawsOfEachStream() {
    int trees = 30_000;
    Splits splits = new Splits(5, trees - 5, null, 1301, 1);
    assertThat(splits.batches()).isGreaterThan(2);
    List<Integer> order = new ArrayList<>();
    UniformRandomProvider random = Seeds.stream(0);
    for (int index = 0, split = 0; index < splits.batches(); index++) {
      LabelBatch batch = splits.batch(index);
      for (int lane = 0; lane < batch.lanes(); lane++, split++) {
        if (split % 1024 == 0) {
          order = new ArrayList<>(IntStream.range(0, trees).boxed().toList());
          random = Seeds.stream(1, "splits", 5, trees - 5, split / 1024, 0);
        }
        for (int i = 0; i < 5; i++) {
          Collections.swap(order, i, i + random.nextInt(trees - i));
          assertThat(batch.isInA(order.get(i), lane)).isTrue();
        }
      }
      assertThat(IntStream.range(0, trees).filter(tree -> batch.isInA(tree, 9))).hasSize(5);
    }
  }

  @Test
  void randomSplitsAreUniform() {
    List<Integer> masks = new ArrayList<>();
    for (int seed = 0; seed < 200; seed++) {
      masks.addAll(masks(new Splits(3, 5, null, 55, seed), 8));
    }
    Map<Integer, Long> counts = masks.stream().collect(groupingBy(mask -> mask, counting()));
    double expected = masks.size() / 56.0;
    double chiSquared =
        counts.values().stream().mapToDouble(c -> Math.pow(c - expected, 2) / expected).sum();
    assertThat(counts).hasSize(56);
    assertThat(ChiSquaredDistribution.of(55).survivalProbability(chiSquared)).isGreaterThan(0.001);
  }

  private static List<Integer> masks(Splits splits, int trees) {
    List<Integer> masks = new ArrayList<>();
    for (int index = 0; index < splits.batches(); index++) {
      LabelBatch batch = splits.batch(index);
      for (int lane = 0; lane < batch.lanes(); lane++) {
        int mask = 0;
        for (int tree = 0; tree < trees; tree++) {
          mask |= batch.isInA(tree, lane) ? 1 << tree : 0;
        }
        masks.add(mask);
      }
    }
    return masks;
  }
}
