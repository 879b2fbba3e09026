package org.bffs.analysis.nearest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The others that may yet be among one sample's K nearest, given bounds on their distances. Only
 * those that the bounds cannot separate are measured exactly, so the choice does not depend on
 * rounding, nor on the order in which threads offer them.
 */
final class NearestCandidates {
  private static final Comparator<Candidate> NEAREST_FIRST =
      Comparator.comparingDouble(Candidate::high).thenComparingInt(Candidate::sample);

  private final int k;
  private final IntToDoubleFunction exactDistance;
  private final List<Candidate> candidates = new ArrayList<>();

  /** K of the candidates are no further away than this. */
  private volatile double reach = Double.POSITIVE_INFINITY;

  private record Candidate(int sample, double low, double high) {}

  NearestCandidates(int k, IntToDoubleFunction exactDistance) {
    this.k = k;
    this.exactDistance = exactDistance;
  }

  void offer(int sample, double low, double high) {
    if (low <= reach) {
      add(new Candidate(sample, low, high));
    }
  }

  /** The K nearest of those offered; of equally near ones, the earlier samples. */
  synchronized List<Integer> nearest() {
    keepNearest();
    return candidates.stream().map(Candidate::sample).toList();
  }

  private synchronized void add(Candidate candidate) {
    candidates.add(candidate);
    if (candidates.size() / 2 > k) {
      keepNearest();
    }
  }

  private void keepNearest() {
    if (candidates.size() <= k) {
      return;
    }
    candidates.sort(NEAREST_FIRST);
    double bound = candidates.get(k - 1).high();
    candidates.removeIf(candidate -> candidate.low() > bound);
    if (candidates.size() > k) {
      candidates.replaceAll(this::measured);
      candidates.sort(NEAREST_FIRST);
      candidates.subList(k, candidates.size()).clear();
    }
    reach = candidates.get(k - 1).high();
  }

  private Candidate measured(Candidate candidate) {
    if (candidate.low() == candidate.high()) {
      return candidate;
    }
    double distance = exactDistance.applyAsDouble(candidate.sample());
    return new Candidate(candidate.sample(), distance, distance);
  }
}
