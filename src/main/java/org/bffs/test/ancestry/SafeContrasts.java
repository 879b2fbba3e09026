package org.bffs.test.ancestry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.test.SamplePair;

/**
 * Those contrasts of an estimated tree that do not rest on its deeper branches, which shared words
 * get wrong. Each is a close pair of relatives, and any two meet the four-point condition: the
 * distances themselves say that their paths share no branch.
 */
final class SafeContrasts {
  /** So many are plenty for a test, and the cost grows with their square. */
  private static final int MOST = 1000;

  /** A contrast is among this share of the closest pairs, as seen in so many sequences. */
  private static final double CLOSEST = 0.1;

  private static final int SURVEYED = 256;

  private final Likeness likeness;

  /** A contrast with the numbers of its members in the likeness. */
  private record Candidate(Contrast contrast, int a, int b, double distance) {}

  private SafeContrasts(Likeness likeness) {
    this.likeness = likeness;
  }

  /** Chooses by the likeness of all members; {@code shuffled} has them in a random order. */
  static List<Contrast> among(List<Contrast> found, Likeness likeness, int[] shuffled) {
    SafeContrasts judge = new SafeContrasts(likeness);
    return judge.choose(
        found.stream().map(one -> judge.candidate(one, one.a(), one.b())).toList(),
        bound(likeness, Arrays.copyOf(shuffled, Math.min(SURVEYED, shuffled.length))));
  }

  /** The same for a pair that is too large for that; {@code lots} are the places in the order. */
  static List<Contrast> among(List<Contrast> found, SamplePair pair, int[] shuffled, int[] lots) {
    List<Contrast> drawn =
        found.stream()
            .sorted(Comparator.comparingInt(one -> Math.min(lots[one.a()], lots[one.b()])))
            .limit(MOST)
            .toList();
    int[] ends = drawn.stream().flatMapToInt(one -> IntStream.of(one.a(), one.b())).toArray();
    SafeContrasts judge = new SafeContrasts(Likeness.of(pair, ends, ends.length));
    int[] surveyed = Arrays.copyOf(shuffled, Math.min(SURVEYED, shuffled.length));
    return judge.choose(
        IntStream.range(0, drawn.size())
            .mapToObj(i -> judge.candidate(drawn.get(i), 2 * i, 2 * i + 1))
            .toList(),
        bound(
            Likeness.of(pair, surveyed, surveyed.length),
            IntStream.range(0, surveyed.length).toArray()));
  }

  /** A small pair needs more than the usual share: each of its sequences may have a partner. */
  private static double bound(Likeness likeness, int[] surveyed) {
    double[] distances =
        IntStream.range(0, surveyed.length)
            .boxed()
            .flatMapToDouble(
                i ->
                    IntStream.range(0, i)
                        .mapToDouble(j -> likeness.distance(surveyed[i], surveyed[j])))
            .filter(distance -> distance > 0)
            .sorted()
            .toArray();
    int rank = Math.max(surveyed.length, (int) (CLOSEST * distances.length));
    return rank < distances.length ? distances[rank] : Double.POSITIVE_INFINITY;
  }

  private Candidate candidate(Contrast contrast, int a, int b) {
    return new Candidate(contrast, a, b, likeness.distance(a, b));
  }

  private List<Contrast> choose(List<Candidate> candidates, double bound) {
    List<Candidate> kept = new ArrayList<>();
    for (Candidate next :
        candidates.stream().sorted(Comparator.comparingDouble(Candidate::distance)).toList()) {
      // Equal sequences fall in any order, so their place in the tree means nothing.
      if (next.distance() > 0
          && next.distance() <= bound
          && likeness.related(next.a(), next.b())
          && kept.stream().allMatch(other -> apart(next, other))) {
        kept.add(next);
      }
    }
    return kept.stream()
        .map(Candidate::contrast)
        .sorted(Comparator.comparingInt(Contrast::a))
        .toList();
  }

  /** By at least one changed letter: a tie may hide a branch that the words cannot resolve. */
  private boolean apart(Candidate one, Candidate other) {
    double margin = Math.min(likeness.resolution(one.a()), likeness.resolution(one.b()));
    double within = one.distance() + other.distance() + margin;
    return within < likeness.distance(one.a(), other.a()) + likeness.distance(one.b(), other.b())
        && within < likeness.distance(one.a(), other.b()) + likeness.distance(one.b(), other.a());
  }
}
