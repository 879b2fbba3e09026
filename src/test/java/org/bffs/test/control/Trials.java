package org.bffs.test.control;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.bffs.analysis.explain.Contexts;
import org.bffs.support.Workers;
import org.bffs.test.PairTest;
import org.bffs.test.PairTests;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;
import org.bffs.test.control.Scenario.Trial;
import org.bffs.tree.TreeSpace;

/** Runs the paper's test and the controls on many pairs of samples, and counts what happens. */
public record Trials(TreeSpace.Context space, int permutations, long seed, int threads) {
  /** A p-value at or below 0.05; all four of them; a part of the motif as the first word. */
  public enum Event {
    P_VALUE,
    P_COPIES,
    P_LENGTH,
    P_COMPOSITION,
    DISTINCT,
    MOTIF_FIRST
  }

  private static final List<PairTest> STEPS =
      List.of(PairTests.PAPER, PairTests.COPIES, PairTests.LENGTH, PairTests.COMPOSITION);

  /** The share of the trials with each of these events. Every trial has a seed of its own. */
  public Map<Event, Double> rates(Collection<Event> wanted, int trials, IntFunction<Trial> draw) {
    Map<Event, Double> rates = new EnumMap<>(Event.class);
    wanted.forEach(event -> rates.put(event, 0.0));
    Workers.map(
        threads,
        trials,
        i -> {
          Trial trial = draw.apply(i);
          SamplePair pair = trial.pair(space, settings(seed * trials + i));
          return wanted.stream().distinct().filter(e -> happens(e, pair, trial.motif())).toList();
        },
        events -> events.forEach(event -> rates.merge(event, 1.0, Double::sum)));
    rates.replaceAll((event, count) -> count / trials);
    return rates;
  }

  public double rate(Event event, int trials, IntFunction<Trial> draw) {
    return rates(List.of(event), trials, draw).getOrDefault(event, 0.0);
  }

  /** The verdicts of one trial under so many seeds: how many of its steps rejected in a row. */
  public List<Long> verdicts(Trial trial, int seeds) {
    return Stream.iterate(seed, next -> next + 1)
        .limit(seeds)
        .map(one -> trial.pair(space, settings(one)))
        .map(pair -> STEPS.stream().takeWhile(test -> rejects(test, pair)).count())
        .toList();
  }

  private Settings settings(long ofTrial) {
    return Settings.DEFAULT.with(Settings.SEED, ofTrial).with(Settings.PERMUTATIONS, permutations);
  }

  private static boolean happens(Event event, SamplePair pair, String motif) {
    return switch (event) {
      case P_VALUE -> rejects(PairTests.PAPER, pair);
      case P_COPIES -> rejects(PairTests.COPIES, pair);
      case P_LENGTH -> rejects(PairTests.LENGTH, pair);
      case P_COMPOSITION -> rejects(PairTests.COMPOSITION, pair);
      case DISTINCT -> STEPS.stream().allMatch(test -> rejects(test, pair));
      case MOTIF_FIRST ->
          !motif.isEmpty() && isPartOf(motif, Contexts.of(pair.asNamed(), 1).get(0).word());
    };
  }

  private static boolean rejects(PairTest test, SamplePair pair) {
    return pair.shared(test, () -> test.run(pair).get(0).p().value() <= 0.05);
  }

  // A single letter would be in the motif by luck too often.
  private static boolean isPartOf(String motif, String word) {
    return word.length() > 1 && motif.contains(word);
  }
}
