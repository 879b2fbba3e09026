package org.bffs.test.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bffs.test.control.SimulatedFamilies.randomSequences;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.support.Seeds;
import org.bffs.test.Pairs;
import org.bffs.test.control.Scenario.Trial;
import org.bffs.test.control.Trials.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each control removes its cause and leaves other differences, on simulated families. A test of
 * exact level rejects more than 8% of 500 trials under one seed in 600.
 */
class ScenariosTest {
  private static final Trials PROTEINS = new Trials(Pairs.PROTEIN, 39, 1, 1);
  private static final Trials DNA = new Trials(Pairs.DNA, 39, 1, 1);
  private static final List<List<String>> FAMILIES =
      IntStream.range(0, 20)
          .mapToObj(i -> SimulatedFamilies.protein(120, Seeds.stream(1, "family", i)))
          .toList();

  @ParameterizedTest
  @CsvSource({
    "CUT_END,15,15,P_COPIES,P_LENGTH",
    "CUT_RANDOM,6,24,P_COPIES,P_LENGTH",
    "SHUFFLED,6,24,P_LENGTH,P_COMPOSITION"
  })
  void aControlRemovesWhatFoolsTheStepBefore(
      Scenario scenario, int n, int m, Event before, Event control) {
    IntFunction<Trial> draw = i -> scenario.draw(FAMILIES, n, m, Seeds.stream(1, scenario, i));

    assertThat(PROTEINS.rate(before, 40, draw)).isGreaterThan(0.4);
    assertThat(PROTEINS.rate(control, 500, draw)).isBetween(0.005, 0.08);
  }

  @ParameterizedTest
  @CsvSource({"FAMILIES,20", "FIFTH,50", "MOTIF,50"})
  void realDifferencesAreFound(Scenario scenario, int n) {
    List<Bound> bounds = Bound.of(scenario, n, 100 - n);

    Map<Event, Double> rates =
        PROTEINS.rates(
            bounds.stream().map(Bound::event).toList(),
            40,
            i -> scenario.draw(FAMILIES, n, 100 - n, Seeds.stream(1, n, i)));

    assertThat(bounds).isNotEmpty().allMatch(bound -> bound.holds(rates), rates.toString());
  }

  @Test
  void aFewBiasedProteinsDifferInNothingElse() {
    assertThat(
            PROTEINS.rate(
                Event.P_COMPOSITION,
                500,
                i -> Scenario.biased(5, 20, Seeds.stream(1, "biased", i))))
        .isBetween(0.02, 0.08);
  }

  /** One sample is even, so the two differ in the variance of their counts. 130 go into blocks. */
  @ParameterizedTest
  @CsvSource({"15,15,60,500", "5,25,60,500", "25,5,60,500", "130,130,30,200"})
  void biasedDnaDiffersInNothingElse(int n, int m, int length, int trials) {
    IntFunction<Trial> draw =
        i -> {
          UniformRandomProvider random = Seeds.stream(1, "dna", i);
          return new Trial(
              randomSequences(n, "AAAAATTTCG", length, random),
              randomSequences(m, "ACGT", length, random));
        };

    assertThat(DNA.rate(Event.P_LENGTH, 20, draw)).isGreaterThan(0.8);
    assertThat(DNA.rate(Event.P_COMPOSITION, trials, draw)).isBetween(0.005, 0.08);
  }

  @Test
  void chanceExcessOfALongSubfamilyIsNoEvidence() {
    List<String> shortOnes = FAMILIES.get(0).stream().map(s -> s.substring(0, 30)).toList();
    List<List<String>> two = List.of(shortOnes, FAMILIES.get(1));

    assertThat(
            PROTEINS.rate(
                Event.P_COMPOSITION,
                300,
                i -> Scenario.POOLED.draw(two, 20, 20, Seeds.stream(1, "pool", i))))
        .isLessThanOrEqualTo(0.08);
  }

  @Test
  void blocksKeepThePower() {
    List<List<String>> large =
        IntStream.range(0, 2)
            .mapToObj(i -> SimulatedFamilies.protein(600, Seeds.stream(1, "large", i)))
            .toList();

    assertThat(
            PROTEINS.rate(
                Event.P_COMPOSITION,
                3,
                i -> Scenario.FIFTH.draw(large, 300, 300, Seeds.stream(1, i))))
        .isOne();
  }
}
