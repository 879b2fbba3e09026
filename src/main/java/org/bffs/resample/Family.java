package org.bffs.resample;

import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The p-values that are corrected together. It holds how often each occurs: permutation p-values
 * take few values, so that needs little memory however many tests there are.
 */
public final class Family {
  // A p-value has been rounded to 13 digits on its way through a table.
  private static final double ROUNDING = 1e-11;

  private final Correction correction;
  private final double bar;
  private final Map<Double, Double> adjusted;
  private final NavigableMap<Double, Long> atOrBelow = new TreeMap<>();
  private final long tests;

  /** The values at which one more test below them would carry the step-up procedure. */
  private final NavigableSet<Double> oneShort = new TreeSet<>();

  public Family(Map<Double, Long> occurrences, Correction correction, double alpha) {
    this.correction = correction;
    bar = alpha * (1 + ROUNDING);
    adjusted = correction.adjust(occurrences);
    long count = 0;
    for (Map.Entry<Double, Long> p : new TreeMap<>(occurrences).entrySet()) {
      count += p.getValue();
      atOrBelow.put(p.getKey(), count);
    }
    tests = count;
    atOrBelow.keySet().stream().filter(this::passesWithOneMore).forEach(oneShort::add);
  }

  /** The adjusted value of one of the family's p-values. */
  public double adjusted(double p) {
    return Objects.requireNonNull(adjusted.get(p));
  }

  /** Whether a test that gave p would have rejected at its least value, the others as they are. */
  public boolean couldReject(double p, double least) {
    if (adjusted(p) <= bar || least >= p) {
      return adjusted(p) <= bar;
    }
    Map.Entry<Double, Long> below = atOrBelow.lowerEntry(least);
    return switch (correction) {
      case NONE -> least <= bar;
      case BONFERRONI -> least * (double) tests <= bar;
      case HOLM ->
          (below == null || adjusted(below.getKey()) <= bar)
              && least * (double) (tests - count(below)) <= bar;
      case BH -> passesWithOneMore(least) || !oneShort.subSet(least, p).isEmpty();
    };
  }

  private boolean passesWithOneMore(double p) {
    return p * (double) tests <= bar * (double) (count(atOrBelow.floorEntry(p)) + 1);
  }

  private static long count(Map.@Nullable Entry<Double, Long> entry) {
    return entry == null ? 0 : entry.getValue();
  }
}
