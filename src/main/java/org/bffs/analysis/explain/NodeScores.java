package org.bffs.analysis.explain;

import java.util.Arrays;
import org.bffs.statistic.TreePair;
import org.bffs.test.combined.CountLaw;
import org.bffs.tree.Forest;
import org.jspecify.annotations.Nullable;

/** Standardises each node's count in sample A by its law over all splits. */
final class NodeScores {
  private final CountLaw[] laws;

  NodeScores(TreePair pair, int @Nullable [] stratumOfTree) {
    Forest forest = pair.forest();
    int[] strata = stratumOfTree == null ? new int[forest.trees()] : stratumOfTree;
    double[] size = new double[Arrays.stream(strata).max().orElse(0) + 1];
    double[] inA = new double[size.length];
    for (int tree = 0; tree < strata.length; tree++) {
      size[strata[tree]]++;
      inA[strata[tree]] += tree < pair.n() ? 1 : 0;
    }
    laws = new CountLaw[forest.size()];
    Arrays.fill(laws, CountLaw.NONE);
    int[] holders = new int[size.length];
    for (int node = 0; node < forest.size(); node++) {
      for (int rank = 0; rank < forest.holderCount(node); rank++) {
        holders[strata[forest.holder(node, rank)]]++;
      }
      for (int rank = 0; rank < forest.holderCount(node); rank++) {
        int stratum = strata[forest.holder(node, rank)];
        if (holders[stratum] > 0) {
          laws[node] = laws[node].plus(CountLaw.of(size[stratum], inA[stratum], holders[stratum]));
          holders[stratum] = 0;
        }
      }
    }
  }

  /** The score if so many holders are in A; 0 for a node whose count cannot vary. */
  double z(int node, int inA) {
    return laws[node].z(inA);
  }
}
