package org.bffs.test.control;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Two samples with their lengths matched.
 *
 * <p>Within each stratum the larger sample is drawn down to the size of the smaller, both are
 * sorted by length, and the two units of each rank are cut to the shorter one's length. A few such
 * couples could never give a small p-value, so then the larger sample lends several partners to a
 * unit.
 *
 * @param coupled whether there are enough couples, which are then {@code a.get(i)} and {@code
 *     b.get(i)}
 */
record Matching(List<Window> a, List<Window> b, boolean coupled) {
  private static final int ENOUGH_COUPLES = 20;

  /** The units of one stratum, and how many of each sample take part. */
  private static final class Stratum {
    final List<Unit> a = new ArrayList<>();
    final List<Unit> b = new ArrayList<>();
    int takenA;
    int takenB;
  }

  /** The units must be in random order, since the first ones are taken. */
  static Matching of(List<Unit> a, List<Unit> b, WindowPlacer placer) {
    List<Stratum> strata = commonStrata(a, b);
    int couples = 0;
    for (Stratum stratum : strata) {
      stratum.takenA = Math.min(stratum.a.size(), stratum.b.size());
      stratum.takenB = stratum.takenA;
      couples += stratum.takenA;
    }
    lendPartners(strata, ENOUGH_COUPLES - couples);
    Matching matching =
        new Matching(new ArrayList<>(), new ArrayList<>(), couples >= ENOUGH_COUPLES);
    for (int index = 0; index < strata.size(); index++) {
      matching.cut(strata.get(index), index, placer);
    }
    return matching;
  }

  /** Those of A, then those of B. */
  List<Window> windows() {
    return Stream.concat(a.stream(), b.stream()).toList();
  }

  /** The stratum of each of the {@link #windows}; null if there is only one. */
  int @Nullable [] strata() {
    int[] strata = windows().stream().mapToInt(Window::stratum).toArray();
    return strata[strata.length - 1] == 0 ? null : strata;
  }

  private static List<Stratum> commonStrata(List<Unit> a, List<Unit> b) {
    Map<String, Stratum> strata = new TreeMap<>();
    a.forEach(unit -> strata.computeIfAbsent(unit.stratum(), name -> new Stratum()).a.add(unit));
    b.forEach(unit -> strata.computeIfAbsent(unit.stratum(), name -> new Stratum()).b.add(unit));
    return strata.values().stream().filter(s -> !s.a.isEmpty() && !s.b.isEmpty()).toList();
  }

  /** Takes up to so many more units, from each stratum in turn. */
  private static void lendPartners(List<Stratum> strata, int spare) {
    for (int left = spare, round = 0; left > 0 && round < spare; round++) {
      for (Stratum stratum : strata) {
        if (left > 0 && stratum.takenA < stratum.a.size()) {
          stratum.takenA++;
          left--;
        } else if (left > 0 && stratum.takenB < stratum.b.size()) {
          stratum.takenB++;
          left--;
        }
      }
    }
  }

  private void cut(Stratum stratum, int index, WindowPlacer placer) {
    List<Unit> fromA = byLength(stratum.a.subList(0, stratum.takenA));
    List<Unit> fromB = byLength(stratum.b.subList(0, stratum.takenB));
    int sets = Math.min(fromA.size(), fromB.size());
    for (int rank = 0; rank < sets; rank++) {
      List<Unit> setA = slice(fromA, rank, sets);
      List<Unit> setB = slice(fromB, rank, sets);
      String shortest =
          (setA.get(0).length() <= setB.get(0).length() ? setA : setB).get(0).sequence();
      setA.forEach(unit -> a.add(window(unit, shortest, index, placer)));
      setB.forEach(unit -> b.add(window(unit, shortest, index, placer)));
    }
  }

  private static Window window(Unit unit, String shortest, int stratum, WindowPlacer placer) {
    return new Window(
        unit.sequence(), placer.start(unit.sequence(), shortest), shortest.length(), stratum);
  }

  private static List<Unit> byLength(List<Unit> units) {
    return units.stream().sorted(Comparator.comparingInt(Unit::length)).toList();
  }

  /** One of so many nearly equal runs of the units. */
  private static List<Unit> slice(List<Unit> units, int rank, int slices) {
    long size = units.size();
    return units.subList((int) (rank * size / slices), (int) ((rank + 1) * size / slices));
  }
}
