package org.bffs.analysis.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.statistic.LinearPass;
import org.bffs.statistic.Solution;
import org.bffs.statistic.TreePair;
import org.bffs.store.table.ContextRow;
import org.bffs.test.SamplePair;
import org.bffs.tree.Forest;
import org.bffs.tree.NodeWeights;

/**
 * Finds the words that drive a pair's difference. They are ranked by their standardised difference,
 * since by weight a short word would always come before the motif that it ends.
 */
public final class Contexts {
  private static final String ROOT = "root";

  private Contexts() {}

  /** The rows of one pair, weighting by weighting. */
  public static List<ContextRow> of(SamplePair samples, int maxWords) {
    TreePair pair = samples.trees();
    String letters = samples.a().space().letters();
    Forest forest = pair.forest();
    NodeScores scores = new NodeScores(pair, samples.design().strata());
    double[] z = new double[forest.size()];
    Arrays.setAll(z, node -> scores.z(node, pair.inA(node)));
    int[] nodes = strongest(forest, z, maxWords);
    double[] bars = Arrays.stream(nodes).mapToDouble(node -> Math.abs(z[node])).toArray();
    double[] pValues = MaxT.pValues(pair, scores, bars, samples.splits(), samples.threads());

    int[] parents = forest.parents();
    List<ContextRow> rows = new ArrayList<>();
    for (NodeWeights weights : samples.settings().weightings()) {
      double[] gains = pair.gains(weights);
      Solution solution = LinearPass.solve(forest, gains);
      for (int rank = 0; rank < nodes.length; rank++) {
        int node = nodes[rank];
        boolean inWitness = solution.witness().get(node);
        rows.add(
            new ContextRow(
                samples.a().sample().name(),
                samples.b().sample().name(),
                weights.label(),
                rank + 1,
                node == 0 ? ROOT : forest.name(node, parents, letters),
                forest.depth(node),
                (double) pair.inA(node) / pair.n(),
                (double) pair.inB(node) / pair.m(),
                z[node],
                (inWitness ? 1 : -1) * solution.sign() * gains[node],
                inWitness,
                pValues[rank]));
      }
    }
    return rows;
  }

  /** Of equally strong words the longer says more. */
  private static int[] strongest(Forest forest, double[] z, int maxWords) {
    return IntStream.range(0, z.length)
        .filter(node -> Math.abs(z[node]) > MaxT.ROUNDING)
        .boxed()
        .sorted(
            Comparator.comparingLong(
                    (Integer node) -> -Math.round(Math.abs(z[node]) / MaxT.ROUNDING))
                .thenComparingInt(node -> -forest.depth(node)))
        .limit(maxWords)
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
