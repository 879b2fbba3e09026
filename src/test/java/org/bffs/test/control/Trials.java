package org.bffs.test.control;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bffs.analysis.explain.Contexts;
import org.bffs.estimate.Estimator;
import org.bffs.resample.PermutationTest;
import org.bffs.support.Workers;
import org.bffs.test.Design;
import org.bffs.test.PairTest;
import org.bffs.test.PairTests;
import org.bffs.test.PreparedSample;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;
import org.bffs.test.control.Scenario.Trial;
import org.bffs.tree.Member;
import org.bffs.tree.Sample;
import org.bffs.tree.Strata;
import org.bffs.tree.TreeSpace;

/** Runs the plain test and the controls on many pairs of samples, and counts what happens. */
public record Trials(TreeSpace.Context space, PermutationTest test) {
  public static final TreeSpace.Context PROTEIN =
      new TreeSpace.Context(TreeSpace.Context.PROTEIN, 4, new BigDecimal("1.05"));

  /** A p-value at or below alpha; all four of them; a part of the motif as the first word. */
  public enum Event {
    P_VALUE,
    P_COPIES,
    P_LENGTH,
    P_COMPOSITION,
    DISTINCT,
    MOTIF_FIRST
  }

  /** The share of the trials with each event. Every trial has a seed of its own. */
  public Map<Event, Double> rates(int trials, int threads, IntFunction<Trial> draw) {
    Map<Event, Double> rates = new EnumMap<>(Event.class);
    EnumSet.allOf(Event.class).forEach(event -> rates.put(event, 0.0));
    Workers.map(
        threads,
        trials,
        i -> events(draw.apply(i), test.withSeed(test.seed() * trials + i)),
        events -> events.forEach(event -> rates.merge(event, 1.0, Double::sum)));
    rates.replaceAll((event, count) -> count / trials);
    return rates;
  }

  public Sample sample(String name, List<String> sequences) {
    Estimator estimator = Estimator.of(space);
    return new Sample(
        name,
        IntStream.range(0, sequences.size())
            .mapToObj(
                i -> new Member(name + i, estimator.estimate(sequences.get(i)), sequences.get(i)))
            .toList());
  }

  private Set<Event> events(Trial trial, PermutationTest seeded) {
    Sample a = sample("a", trial.a());
    Sample b = sample("b", trial.b());
    Settings settings =
        Settings.DEFAULT
            .with(Settings.SEED, seeded.seed())
            .with(Settings.PERMUTATIONS, seeded.permutations());
    SamplePair pair =
        SamplePair.of(
            new PreparedSample(a, space, settings),
            new PreparedSample(b, space, settings),
            new Design(Strata.numbers(strata(trial, trial.a()), strata(trial, trial.b())), null),
            1);
    Map<Event, Double> pValues =
        Map.of(
            Event.P_VALUE,
            p(PairTests.PAPER, pair),
            Event.P_COPIES,
            p(PairTests.COPIES, pair),
            Event.P_LENGTH,
            p(PairTests.LENGTH, pair),
            Event.P_COMPOSITION,
            p(PairTests.COMPOSITION, pair));
    Set<Event> events = EnumSet.noneOf(Event.class);
    pValues.keySet().stream().filter(p -> pValues.get(p) <= test.alpha()).forEach(events::add);
    if (events.size() == pValues.size()) {
      events.add(Event.DISTINCT);
    }
    if (!trial.motif().isEmpty() && isPartOf(trial.motif(), firstWord(pair))) {
      events.add(Event.MOTIF_FIRST);
    }
    return events;
  }

  private static String[] strata(Trial trial, List<String> sequences) {
    return trial.strata().isEmpty()
        ? null
        : sequences.stream().map(trial.strata()::get).toArray(String[]::new);
  }

  private static double p(PairTest test, SamplePair pair) {
    return test.run(pair).get(0).p().value();
  }

  private static String firstWord(SamplePair pair) {
    return Contexts.of(pair.asNamed(), 1).get(0).word();
  }

  // A single letter would be in the motif by luck too often.
  private static boolean isPartOf(String motif, String word) {
    return word.length() > 1 && motif.contains(word);
  }
}
