package org.bffs.test.ancestry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.test.Topology;

/** A tree while it is built. */
final class Clade {
  private final int member;
  private final List<Clade> children;

  private record Visit(Clade clade, int parent) {}

  private Clade(int member, List<Clade> children) {
    this.member = member;
    this.children = children;
  }

  static List<Clade> tips(int[] members) {
    return Arrays.stream(members).mapToObj(member -> new Clade(member, List.of())).toList();
  }

  static Clade unresolved(int[] members) {
    return new Clade(Topology.NONE, tips(members));
  }

  /**
   * Joins clades by average linkage, along chains of nearest neighbours: quadratic time.
   *
   * @param distances a symmetric matrix, which is used up
   */
  static Clade joined(List<Clade> parts, float[][] distances) {
    List<Clade> clades = new ArrayList<>(parts);
    int[] sizes = new int[parts.size()];
    Arrays.fill(sizes, 1);
    int[] chain = new int[sizes.length];
    int links = 0;
    for (int left = sizes.length; left > 1; ) {
      if (links == 0) {
        chain[links++] = 0;
      }
      int last = chain[links - 1];
      // The link before wins a tie, or the chain might go round in a circle.
      int before = links > 1 ? chain[links - 2] : -1;
      int nearest = before;
      float[] row = distances[last];
      for (int other = 0; other < sizes.length; other++) {
        if (sizes[other] > 0 && other != last && (nearest < 0 || row[other] < row[nearest])) {
          nearest = other;
        }
      }
      if (nearest != before) {
        chain[links++] = nearest;
        continue;
      }
      int kept = Math.min(last, before);
      int gone = Math.max(last, before);
      double share = (double) sizes[gone] / (sizes[kept] + sizes[gone]);
      for (int other = 0; other < sizes.length; other++) {
        if (sizes[other] > 0) {
          double old = distances[kept][other];
          distances[kept][other] = (float) (old + share * (distances[gone][other] - old));
          distances[other][kept] = distances[kept][other];
        }
      }
      sizes[kept] += sizes[gone];
      sizes[gone] = 0;
      clades.set(kept, new Clade(Topology.NONE, List.of(clades.get(kept), clades.get(gone))));
      links -= 2;
      left--;
    }
    return clades.get(0);
  }

  Topology topology() {
    IntStream.Builder parents = IntStream.builder();
    IntStream.Builder members = IntStream.builder();
    Deque<Visit> waiting = new ArrayDeque<>(List.of(new Visit(this, Topology.NONE)));
    for (int node = 0; !waiting.isEmpty(); node++) {
      Visit visit = waiting.pop();
      parents.add(visit.parent());
      members.add(visit.clade().member);
      for (Clade child : visit.clade().children) {
        waiting.push(new Visit(child, node));
      }
    }
    return Topology.of(parents.build().toArray(), members.build().toArray());
  }
}
