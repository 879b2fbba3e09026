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

  /** A contrast is among this share of the closest pairs. */
  private static final double CLOSEST = 0.05;

  private final SamplePair pair;
  private final Likeness likeness;

  /** A contrast with the numbers of its members in the likeness. */
  private record Candidate(Contrast contrast, int a, int b, double distance) {}

  private SafeContrasts(SamplePair pair, Likeness likeness) {
    this.pair = pair;
    this.likeness = likeness;
  }

  /** Chooses by the likeness of all members. */
  static List<Contrast> among(
      List<Contrast> found, SamplePair pair, Likeness likeness, UsualLikeness usual) {
    SafeContrasts judge = new SafeContrasts(pair, likeness);
    return judge.choose(
        found.stream().map(one -> judge.candidate(one, one.a(), one.b())).toList(), usual);
  }

  /** The same for a pair that is too large for that; some are taken by their members' lots. */
  static List<Contrast> among(List<Contrast> found, SamplePair pair, int[] lots, int[] surveyed) {
    List<Contrast> taken =
        found.stream()
            .sorted(Comparator.comparingInt(one -> Math.min(lots[one.a()], lots[one.b()])))
            .limit(MOST)
            .toList();
    IntStream ends = taken.stream().flatMapToInt(one -> IntStream.of(one.a(), one.b()));
    int[] members = IntStream.concat(Arrays.stream(surveyed), ends).toArray();
    Likeness likeness = Likeness.of(pair, members, members.length);
    SafeContrasts judge = new SafeContrasts(pair, likeness);
    int first = surveyed.length;
    return judge.choose(
        IntStream.range(0, taken.size())
            .mapToObj(i -> judge.candidate(taken.get(i), first + 2 * i, first + 2 * i + 1))
            .toList(),
        UsualLikeness.leading(likeness, pair, surveyed));
  }

  private Candidate candidate(Contrast contrast, int a, int b) {
    return new Candidate(contrast, a, b, likeness.distance(a, b));
  }

  private List<Contrast> choose(List<Candidate> candidates, UsualLikeness usual) {
    double bound = usual.distanceOfClosest(CLOSEST);
    List<Candidate> kept = new ArrayList<>();
    for (Candidate next :
        candidates.stream().sorted(Comparator.comparingDouble(Candidate::distance)).toList()) {
      // Copies fall in any order, so their place in the tree means nothing.
      if (next.distance() > 0
          && next.distance() <= bound
          && likeness.related(next.a(), next.b())
          && kept.stream().allMatch(other -> apart(next, other))
          && Overlap.of(pair, next.contrast()).differs()) {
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
