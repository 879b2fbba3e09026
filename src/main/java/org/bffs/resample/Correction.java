package org.bffs.resample;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Corrections for multiple testing. They work on how often each p-value occurs: permutation
 * p-values take few values, so that needs little memory however many tests there are.
 */
public enum Correction {
  /** Benjamini and Hochberg's control of the false discovery rate. */
  BH,
  HOLM,
  BONFERRONI,
  NONE;

  /** The adjusted value of each p-value. A NaN counts as a test that did not reject. */
  public Map<Double, Double> adjust(Map<Double, Long> occurrences) {
    long tests = occurrences.values().stream().mapToLong(Long::longValue).sum();
    NavigableMap<Double, Long> sorted = new TreeMap<>(occurrences);
    Long missing = sorted.remove(Double.NaN);
    Map<Double, Double> adjusted = new HashMap<>();
    adjusted.put(Double.NaN, Double.NaN);
    if (this == BH) {
      long rank = tests - (missing == null ? 0 : missing);
      double least = 1;
      for (Map.Entry<Double, Long> p : sorted.descendingMap().entrySet()) {
        least = Math.min(least, p.getKey() * tests / rank);
        adjusted.put(p.getKey(), least);
        rank -= p.getValue();
      }
    } else {
      long factor = this == NONE ? 1 : tests;
      double most = 0;
      for (Map.Entry<Double, Long> p : sorted.entrySet()) {
        most = Math.max(most, Math.min(1, p.getKey() * factor));
        adjusted.put(p.getKey(), most);
        factor -= this == HOLM ? p.getValue() : 0;
      }
    }
    return adjusted;
  }

  /** The adjusted p-values, in the given order. */
  public double[] adjust(double[] pValues) {
    Map<Double, Long> occurrences = new HashMap<>();
    for (double p : pValues) {
      occurrences.merge(p, 1L, Long::sum);
    }
    Map<Double, Double> adjusted = adjust(occurrences);
    return Arrays.stream(pValues).map(p -> adjusted.getOrDefault(p, p)).toArray();
  }

  /** The fewest permutations with which one pair can be significant whatever the others give. */
  public long permutationsNeeded(long tests, double alpha) {
    return (long) Math.ceil((this == NONE ? 1 : tests) / alpha * (1 - 1e-14)) - 1;
  }

  /** The name in options and tables. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
