package org.bffs.test.ancestry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bffs.test.Topology;
import org.jspecify.annotations.Nullable;

/**
 * Finds the most contrasts whose paths through a tree share no node (Maddison 2000, J. Theor. Biol.
 * 202:195). From the tips up, a node at which an A and a B first meet takes one contrast and closes
 * its clade. That loses nothing, since only one path can leave the clade. A polytomy also takes
 * only one, for it may hide a single split between the samples.
 *
 * <p>Of several candidates the one fewest nodes away is taken, and then by lot. Taking the most
 * similar would give the more numerous sample the more typical sequences, and so bias the signs.
 */
final class Pairing {
  private final int sizeOfA;
  private final int @Nullable [] strata;
  private final int[] depths;
  private final Comparator<Integer> nearestTip;
  private final Comparator<Contrast> nearestPair;

  /** The tips of a clade that a path can still reach, and the best contrast among them. */
  private final class Open {
    // The nearest tip of each kind; a kind and its opposite differ in the lowest bit.
    final Map<Integer, Integer> tips = new HashMap<>(2);
    @Nullable Contrast best;

    void add(int tip) {
      int kind = 2 * (strata == null ? 0 : strata[tip]) + (tip < sizeOfA ? 0 : 1);
      tips.merge(kind, tip, (old, other) -> nearestTip.compare(old, other) < 0 ? old : other);
      Integer opposite = tips.get(kind ^ 1);
      if (opposite != null) {
        Contrast found = new Contrast(Math.min(tip, opposite), Math.max(tip, opposite));
        best = best == null || nearestPair.compare(found, best) < 0 ? found : best;
      }
    }
  }

  private Pairing(int sizeOfA, int @Nullable [] strata, int[] lots) {
    this.sizeOfA = sizeOfA;
    this.strata = strata;
    depths = new int[lots.length];
    nearestTip =
        Comparator.<Integer>comparingInt(tip -> depths[tip]).thenComparingInt(tip -> lots[tip]);
    nearestPair =
        Comparator.<Contrast>comparingInt(pair -> depths[pair.a()] + depths[pair.b()])
            .thenComparingInt(pair -> Math.min(lots[pair.a()], lots[pair.b()]))
            .thenComparingInt(pair -> Math.max(lots[pair.a()], lots[pair.b()]));
  }

  /**
   * The contrasts, by their rising member of A.
   *
   * @param strata if given, the two of a contrast are of one stratum; paths never meet regardless
   * @param lots a different random number for each member
   */
  static List<Contrast> of(Topology tree, int sizeOfA, int @Nullable [] strata, int[] lots) {
    return new Pairing(sizeOfA, strata, lots).climb(tree);
  }

  private List<Contrast> climb(Topology tree) {
    int[] depthOfNode = new int[tree.size()];
    for (int node = 1; node < tree.size(); node++) {
      depthOfNode[node] = depthOfNode[tree.parent(node)] + 1;
    }
    List<Contrast> contrasts = new ArrayList<>();
    Map<Integer, Open> waiting = new HashMap<>();
    for (int node = tree.size() - 1; node >= 0; node--) {
      Open open = waiting.remove(node);
      if (tree.member(node) != Topology.NONE) {
        depths[tree.member(node)] = depthOfNode[node];
        open = new Open();
        open.add(tree.member(node));
      }
      if (open != null && open.best != null) {
        contrasts.add(open.best);
      } else if (open != null) {
        waiting.merge(tree.parent(node), open, Pairing::joined);
      }
    }
    contrasts.sort(Comparator.comparingInt(Contrast::a));
    return List.copyOf(contrasts);
  }

  /** The smaller goes into the larger, so many strata cost only a logarithm. */
  private static Open joined(Open brothers, Open next) {
    boolean intoBrothers = brothers.best != null || brothers.tips.size() >= next.tips.size();
    Open into = intoBrothers ? brothers : next;
    (intoBrothers ? next : brothers).tips.values().forEach(into::add);
    return into;
  }
}
