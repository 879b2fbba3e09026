package org.bffs.test.control;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.bffs.support.Workers;
import org.bffs.test.Letters;
import org.bffs.test.SamplePair;
import org.jspecify.annotations.Nullable;

/**
 * Two samples with their lengths matched, each in the order of its strata.
 *
 * <p>Within a stratum both are sorted by length. Each sequence of the smaller sample gets the run
 * of the larger that has its rank, and all of these partners are cut to the shortest of them.
 */
record Matching(List<Window> a, List<Window> b) {
  /** Beyond so many sequences in all, the larger sample is drawn down towards the smaller. */
  static final int ENOUGH = 256;

  /** The sequences of one stratum, and how many of each sample take part. */
  private static final class Stratum {
    final List<Window> a = new ArrayList<>();
    final List<Window> b = new ArrayList<>();
    int takenA;
    int takenB;
  }

  static Matching of(SamplePair pair) {
    return pair.shared(Matching.class, () -> match(pair));
  }

  /** Those of A, then those of B. */
  List<Window> windows() {
    return Stream.concat(a.stream(), b.stream()).toList();
  }

  /** The stratum of each of the {@link #windows}; null if there is only one. */
  int @Nullable [] strata() {
    int[] strata = windows().stream().mapToInt(Window::stratum).toArray();
    return strata[0] == strata[strata.length - 1] ? null : strata;
  }

  private static Matching match(SamplePair pair) {
    List<Stratum> strata = commonStrata(pair);
    decideSizes(strata);
    UniformRandomProvider random = pair.random("matching");
    List<Matching> sets = new ArrayList<>();
    for (Stratum stratum : strata) {
      List<Window> fromA = byLength(stratum.a, stratum.takenA, random);
      List<Window> fromB = byLength(stratum.b, stratum.takenB, random);
      int ranks = Math.min(fromA.size(), fromB.size());
      for (int rank = 0; rank < ranks; rank++) {
        sets.add(new Matching(slice(fromA, rank, ranks), slice(fromB, rank, ranks)));
      }
    }
    WindowPlacer placer = new WindowPlacer(pair.space());
    Matching all = new Matching(new ArrayList<>(), new ArrayList<>());
    Workers.map(
        pair.threads(),
        sets.size(),
        i -> sets.get(i).cutToShortest(placer),
        set -> {
          all.a.addAll(set.a);
          all.b.addAll(set.b);
        });
    return all;
  }

  private static List<Stratum> commonStrata(SamplePair pair) {
    Letters letters = new Letters(pair.space().letters());
    int[] numbers = pair.design().strata();
    Map<Integer, Stratum> strata = new TreeMap<>();
    for (int member = 0; member < pair.size(); member++) {
      int number = numbers == null ? 0 : numbers[member];
      String sequence = letters.compact(pair.sequences().get(member));
      Stratum stratum = strata.computeIfAbsent(number, unused -> new Stratum());
      (member < pair.a().size() ? stratum.a : stratum.b)
          .add(new Window(member, number, sequence, 0, sequence.length()));
    }
    return strata.values().stream().filter(s -> !s.a.isEmpty() && !s.b.isEmpty()).toList();
  }

  /** As many of one sample as of the other; then more, from each stratum in turn. */
  private static void decideSizes(List<Stratum> strata) {
    int room = ENOUGH;
    for (Stratum stratum : strata) {
      stratum.takenA = Math.min(stratum.a.size(), stratum.b.size());
      stratum.takenB = stratum.takenA;
      room -= 2 * stratum.takenA;
    }
    for (int rounds = room; rounds > 0; rounds--) {
      for (Stratum stratum : strata) {
        if (room > 0 && stratum.takenA < stratum.a.size()) {
          stratum.takenA++;
          room--;
        } else if (room > 0 && stratum.takenB < stratum.b.size()) {
          stratum.takenB++;
          room--;
        }
      }
    }
  }

  /** Ties go by hash code: by the letters, relatives would come in runs. */
  private static List<Window> byLength(List<Window> all, int count, UniformRandomProvider random) {
    return (count < all.size() ? ListSampler.sample(random, all, count) : all)
        .stream()
            .sorted(
                Comparator.comparingInt(Window::length)
                    .thenComparingInt(w -> w.sequence().hashCode()))
            .toList();
  }

  /** One of so many nearly equal runs. */
  static List<Window> slice(List<Window> sorted, int rank, int slices) {
    long size = sorted.size();
    return sorted.subList((int) (rank * size / slices), (int) ((rank + 1) * size / slices));
  }

  private Matching cutToShortest(WindowPlacer placer) {
    String shortest = (a.get(0).length() <= b.get(0).length() ? a : b).get(0).sequence();
    return new Matching(cut(a, shortest, placer), cut(b, shortest, placer));
  }

  private static List<Window> cut(List<Window> whole, String shortest, WindowPlacer placer) {
    return whole.stream()
        .map(one -> one.cut(placer.start(one.sequence(), shortest), shortest.length()))
        .toList();
  }
}
