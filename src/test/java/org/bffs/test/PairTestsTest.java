package org.bffs.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bffs.test.control.Scenario.mutate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.bffs.resample.PValue;
import org.bffs.support.Seeds;
import org.bffs.test.control.Scenario;
import org.bffs.test.control.Scenario.Trial;
import org.bffs.test.control.SimulatedFamilies;
import org.bffs.test.copies.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds for every test in the list. */
class PairTestsTest {
  private static final int TRIALS = 300;
  private static final double ALPHA = 0.05;
  private static final Settings SETTINGS = Settings.DEFAULT.with(Settings.PERMUTATIONS, 99);
  private static final List<List<String>> FAMILIES =
      IntStream.range(0, 10)
          .mapToObj(i -> SimulatedFamilies.protein(100, Seeds.stream(1, "family", i)))
          .toList();

  /** Samples whose labels mean nothing. */
  enum NoDifference {
    UNEQUAL_SIZES,
    STRATA,
    NEAR_COPIES,
    CLOSE_RELATIVES_TWICE,
    SIBLINGS;

    Trial draw(UniformRandomProvider random) {
      List<String> family = FAMILIES.get(random.nextInt(FAMILIES.size()));
      return switch (this) {
        case UNEQUAL_SIZES -> Scenario.SPLIT.draw(FAMILIES, 5, 25, random);
        case STRATA -> Scenario.STRATA.draw(FAMILIES, 15, 20, random);
        case NEAR_COPIES -> Scenario.COPIES.draw(FAMILIES, 12, 24, random);
        case CLOSE_RELATIVES_TWICE -> {
          Trial once = deal(Collections.nCopies(24, family.get(0)), 0.04, 6, random);
          yield new Trial(twice(once.a()), twice(once.b()));
        }
        case SIBLINGS -> deal(twice(ListSampler.sample(random, family, 18)), 0.15, 18, random);
      };
    }

    /** Mutates each sequence, and gives a random n of them to A. */
    private static Trial deal(List<String> all, double rate, int n, UniformRandomProvider random) {
      List<String> dealt = new ArrayList<>(all.stream().map(s -> mutate(s, rate, random)).toList());
      ListSampler.shuffle(random, dealt);
      return new Trial(dealt.subList(0, n), dealt.subList(n, dealt.size()));
    }

    private static List<String> twice(List<String> sequences) {
      return Stream.concat(sequences.stream(), sequences.stream()).toList();
    }
  }

  @Test
  void everyTestKeepsItsLevel() {
    Map<PairTest, List<PValue>> pooled = new HashMap<>();
    for (NoDifference design : NoDifference.values()) {
      Map<PairTest, List<PValue>> found = new HashMap<>();
      for (long trial = 0; trial < TRIALS; trial++) {
        SamplePair pair =
            design
                .draw(Seeds.stream(1, design, trial))
                .pair(Pairs.PROTEIN, SETTINGS.with(Settings.SEED, trial));
        for (PairTest test : PairTests.all()) {
          found.computeIfAbsent(test, unused -> new ArrayList<>()).add(test.run(pair).get(0).p());
        }
      }
      if (design == NoDifference.NEAR_COPIES || design == NoDifference.CLOSE_RELATIVES_TWICE) {
        assertThat(rejections(found.remove(PairTests.PAPER)))
            .as("fooled by copies")
            .isGreaterThan(TRIALS / 3);
      }
      found.forEach(
          (test, values) -> {
            assertLevel(test + " for " + design, values);
            pooled.computeIfAbsent(test, unused -> new ArrayList<>()).addAll(values);
          });
    }
    for (PairTest test : PairTests.all()) {
      assertLevel(test + " over all designs", pooled.get(test));
      assertThat(rejections(pooled.get(test))).as("%s ever rejects", test).isPositive();
    }
  }

  @ParameterizedTest
  @EnumSource
  void swappingNamesChangesOnlyThePapersDraws(NoDifference design) {
    for (int i = 0; i < 5; i++) {
      Trial trial = design.draw(Seeds.stream(1, "names", i));
      SamplePair pair = trial.pair(Pairs.PROTEIN, SETTINGS);
      SamplePair swapped =
          new Trial(trial.b(), trial.a(), "", trial.strata()).pair(Pairs.PROTEIN, SETTINGS);
      // Where nothing collapses, the first control is the paper's test.
      boolean collapses = Units.of(pair).pair().size() < pair.size();

      assertThat(PairTests.all())
          .filteredOn(
              test ->
                  !test.equals(PairTests.PAPER) && (collapses || !test.equals(PairTests.COPIES)))
          .allSatisfy(
              test ->
                  assertThat(test.run(swapped).get(0).p())
                      .as("%s", test)
                      .isEqualTo(test.run(pair).get(0).p()));
    }
  }

  @Test
  void threadsChangeNothing() {
    List<String> family = SimulatedFamilies.protein(330, Seeds.stream(1, "large"));
    Function<Integer, List<List<Finding>>> findings =
        threads -> {
          SamplePair one = Pairs.of(family.subList(0, 150), family.subList(150, 330), SETTINGS);
          SamplePair pair = SamplePair.of(one.a(), one.b(), Design.NONE, threads);
          return PairTests.all().stream().map(test -> test.run(pair)).toList();
        };

    assertThat(findings.apply(3)).isEqualTo(findings.apply(1));
  }

  /**
   * The bound is one that a test of exact level passes under 999 seeds of 1,000. A least p-value
   * must be one that the test's draws allow.
   */
  private static void assertLevel(String what, List<PValue> values) {
    List<PValue> made = values.stream().filter(p -> !Double.isNaN(p.value())).toList();
    assertThat(rejections(made))
        .as(what)
        .isLessThanOrEqualTo(
            BinomialDistribution.of(made.size(), ALPHA).inverseCumulativeProbability(0.999));
    assertThat(made)
        .as(what)
        .allMatch(
            p -> 1 >= p.value() && p.value() >= p.least() && p.least() >= 1 / (p.draws() + 1.0));
  }

  private static long rejections(List<PValue> values) {
    return values.stream().filter(p -> p.value() <= ALPHA).count();
  }
}
