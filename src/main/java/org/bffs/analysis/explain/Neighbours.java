package org.bffs.analysis.explain;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bffs.support.Names;
import org.bffs.support.Shortlist;

/**
 * The samples that each one is compared with for samples.tsv: all others while they are few, else
 * the nearest ones in the results table, so that the work grows linearly.
 */
final class Neighbours {
  private static final int COMPARISONS = 22_500;
  private static final int LEAST = 10;

  private final List<String> samples;
  private final int each;
  private final Map<String, Shortlist<Neighbour>> nearest = new HashMap<>();

  private record Neighbour(String name, double distance) {
    static final Comparator<Neighbour> ORDER =
        Comparator.comparingDouble(Neighbour::distance).thenComparing(Neighbour::name, Names.ORDER);
  }

  Neighbours(List<String> samples) {
    this.samples = samples;
    each = Math.max(LEAST, COMPARISONS / samples.size());
  }

  void offer(String a, String b, double distance) {
    if (!areFew() && !Double.isNaN(distance)) {
      shortlist(a).add(new Neighbour(b, distance));
      shortlist(b).add(new Neighbour(a, distance));
    }
  }

  List<String> of(String sample) {
    return areFew()
        ? samples.stream().filter(other -> !other.equals(sample)).toList()
        : shortlist(sample).items().stream().map(Neighbour::name).toList();
  }

  private boolean areFew() {
    return samples.size() - 1 <= each;
  }

  private Shortlist<Neighbour> shortlist(String sample) {
    return nearest.computeIfAbsent(sample, name -> new Shortlist<>(each, Neighbour.ORDER));
  }
}
