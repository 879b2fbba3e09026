package org.bffs.test.ancestry;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.statistic.AverageLinkage;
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

  /** By average linkage; the distances are used up. */
  static Clade joined(List<Clade> parts, float[][] distances) {
    return AverageLinkage.join(parts, distances, (a, b) -> new Clade(Topology.NONE, List.of(a, b)));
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
