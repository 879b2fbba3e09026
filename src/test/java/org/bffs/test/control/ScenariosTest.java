package org.bffs.test.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bffs.test.control.SimulatedFamilies.randomSequences;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.resample.PermutationTest;
import org.bffs.support.Seeds;
import org.bffs.test.control.Scenario.Trial;
import org.bffs.test.control.Trials.Event;
import org.bffs.tree.TreeSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The scenarios of bench/controls on simulated families, with room for the fewer trials. */
class ScenariosTest {
  private static final int TRIALS = 50;
  // A test of exact level rejects more than 8 of 50 less than once in a thousand seeds.
  private static final double SLACK = 0.08;
  private static final PermutationTest TEST = PermutationTest.DEFAULT.withPermutations(39);
  private static final List<List<String>> FAMILIES =
      IntStream.range(0, 20)
          .mapToObj(i -> SimulatedFamilies.protein(120, Seeds.stream(1, "family", i)))
          .toList();

  @ParameterizedTest
  @CsvSource({
    "SPLIT,50",
    "SPLIT,20",
    "STRATA,50",
    "COPIES,20",
    "CUT_END,50",
    "CUT_RANDOM,20",
    "SHUFFLED,20",
    "FAMILIES,20",
    "FIFTH,50",
    "MOTIF,50"
  })
  void ratesLieWithinTheirBounds(Scenario scenario, int n) {
    Map<Event, Double> rates =
        new Trials(Trials.PROTEIN, TEST)
            .rates(TRIALS, 1, i -> scenario.draw(FAMILIES, n, 100 - n, Seeds.stream(1, n, i)));

    assertThat(Bound.of(scenario, n, 100 - n))
        .isNotEmpty()
        .allSatisfy(
            bound ->
                assertThat(rates.get(bound.event()))
                    .as(bound.event().name())
                    .isBetween(bound.least() - SLACK, bound.most() + SLACK));
  }

  @ParameterizedTest
  @CsvSource({"20,20", "5,40"})
  void dnaOfOppositeCompositionsDiffersInNothingElse(int n, int m) {
    Trials dna = new Trials(new TreeSpace.Context("ACGT", 4, new BigDecimal("1.05")), TEST);
    Map<Event, Double> rates =
        dna.rates(
            200,
            1,
            i -> {
              UniformRandomProvider random = Seeds.stream(1, "dna", i);
              return new Trial(
                  randomSequences(n, "AAATTTCG", 60, random),
                  randomSequences(m, "CCCGGGAT", 60, random));
            });

    assertThat(rates.get(Event.P_LENGTH)).isGreaterThan(0.9);
    assertThat(rates.get(Event.P_COMPOSITION)).isBetween(0.01, 0.10);
  }

  @Test
  void chanceExcessOfALongSubfamilyIsNoEvidence() {
    List<String> shortOnes = FAMILIES.get(0).stream().map(s -> s.substring(0, 30)).toList();
    List<List<String>> two = List.of(shortOnes, FAMILIES.get(1));

    Map<Event, Double> rates =
        new Trials(Trials.PROTEIN, TEST)
            .rates(150, 1, i -> Scenario.POOLED.draw(two, 50, 50, Seeds.stream(1, "pool", i)));

    assertThat(rates.get(Event.P_COMPOSITION)).isLessThanOrEqualTo(0.08);
  }

  @Test
  void duelsSwappedInBlocksKeepLevelAndPower() {
    Trials trials = new Trials(Trials.PROTEIN, TEST);
    List<List<String>> large =
        IntStream.range(0, 2)
            .mapToObj(i -> SimulatedFamilies.protein(400, Seeds.stream(1, "large", i)))
            .toList();

    assertThat(
            trials
                .rates(20, 1, i -> Scenario.SHUFFLED.draw(large, 150, 150, Seeds.stream(1, i)))
                .get(Event.P_COMPOSITION))
        .isLessThanOrEqualTo(0.2);
    assertThat(
            trials
                .rates(3, 1, i -> Scenario.FAMILIES.draw(large, 300, 300, Seeds.stream(1, i)))
                .get(Event.DISTINCT))
        .isOne();
  }
}
