package org.bffs.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bffs.report.figure.PairCharts;
import org.bffs.report.figure.WitnessDrawing.Node;
import org.bffs.statistic.LinearPass;
import org.bffs.statistic.Solution;
import org.bffs.statistic.TreePair;
import org.bffs.store.table.ResultRow;
import org.bffs.support.Shortlist;
import org.bffs.test.SamplePair;
import org.bffs.test.paper.PaperTest;
import org.bffs.tree.Forest;
import org.bffs.tree.NodeWeights;
import org.jspecify.annotations.Nullable;

/** What the figures of a pair need from its trees, worked out again from the tree files. */
final class PairTrees {

  private static final int WITNESS_NODES = 18;
  private static final int NODES_OUTSIDE = 5;
  private static final int WITNESS_DEPTH = 5;
  private final SamplePair samples;

  private final ResultRow row;
  private final TreePair pair;
  private final Forest forest;
  private final NodeWeights weights;
  private final String letters;
  private final int[] parents;
  private final double[] gains;
  private final Solution solution;

  PairTrees(ResultRow row, SamplePair samples, NodeWeights weights) {
    this.row = row;
    this.weights = weights;
    this.samples = samples;
    letters = samples.a().space().letters();
    pair = samples.trees();
    forest = pair.forest();
    parents = forest.parents();
    gains = pair.gains(weights);
    solution = LinearPass.solve(forest, gains);
  }

  /**
   * W under the splits of the test, or under the first of very many. Null if they do not give the
   * row's z, which means that the test had other strata.
   */
  double @Nullable [] nullValues() {
    int splits = row.count(PaperTest.PERMUTATIONS);
    double[] values =
        PaperTest.results(samples)
            .get(
                samples.settings().weightings().stream()
                    .map(NodeWeights::label)
                    .toList()
                    .indexOf(weights.label()))
            .nullValues();
    // A test that stopped early took its z from the rest of the batch too.
    boolean allSplits = values.length == splits && !Pair.mayHaveStopped(row);
    return agreesWithRow(values, allSplits) ? values : null;
  }

  /** The nodes whose shares lie the most standard errors apart. */
  List<PairCharts.Word> leadingWords(int count) {
    double[] weight = weights.upTo(forest.height());
    Shortlist<Integer> leading =
        new Shortlist<>(
            count,
            Comparator.<Integer>comparingDouble(node -> -standardGap(node))
                .thenComparing(Comparator.naturalOrder()));
    IntStream.range(0, forest.size())
        .filter(node -> pair.difference(node) != 0 && weight[forest.depth(node)] > 0)
        .forEach(leading::add);
    return leading.items().stream()
        .map(
            node ->
                new PairCharts.Word(
                    name(node),
                    (double) pair.inA(node) / pair.n(),
                    (double) pair.inB(node) / pair.m()))
        .toList();
  }

  /**
   * The nodes that add most to W, with their ancestors, in preorder. Those outside the witness tree
   * count too: they are the ones that the other sample favours.
   */
  List<Node> witnessTop() {
    BitSet chosen = new BitSet();
    chosen.set(0);
    chooseHeaviest(chosen, true, WITNESS_NODES - NODES_OUTSIDE);
    chooseHeaviest(chosen, false, WITNESS_NODES);
    Map<Integer, Integer> places = new HashMap<>();
    List<Node> nodes = new ArrayList<>();
    for (int node : chosen.stream().toArray()) {
      places.put(node, nodes.size());
      nodes.add(
          new Node(
              name(node),
              forest.depth(node),
              places.getOrDefault(parents[node], -1),
              pair.difference(node),
              solution.witness().get(node)));
    }
    return nodes;
  }

  int witnessSize() {
    return solution.witness().cardinality();
  }

  boolean witnessNearerFirst() {
    return solution.sign() > 0;
  }

  /** Adds nodes until so many branches end. */
  private void chooseHeaviest(BitSet chosen, boolean inside, int leaves) {
    int sign = inside ? solution.sign() : -solution.sign();
    Shortlist<Integer> heaviest =
        new Shortlist<>(
            2 * WITNESS_NODES,
            Comparator.<Integer>comparingDouble(node -> -sign * gains[node])
                .thenComparing(Comparator.naturalOrder()));
    IntStream.range(1, forest.size())
        .filter(node -> solution.witness().get(node) == inside && sign * gains[node] > 0)
        .filter(node -> forest.depth(node) <= WITNESS_DEPTH)
        .forEach(heaviest::add);
    for (int node : heaviest.items()) {
      long forks = chosen.stream().skip(1).map(one -> parents[one]).distinct().count();
      if (chosen.cardinality() - forks >= leaves) {
        return;
      }
      for (int at = node; at > 0; at = parents[at]) {
        chosen.set(at);
      }
    }
  }

  private boolean agreesWithRow(double[] values, boolean allSplits) {
    double z = row.number(PaperTest.Z);
    double mean = Arrays.stream(values).average().orElse(0);
    double squares = Arrays.stream(values).map(w -> (w - mean) * (w - mean)).sum();
    double deviation =
        Math.sqrt(squares / (row.truth(PaperTest.EXACT) ? values.length : values.length - 1));
    if (Double.isNaN(z)) {
      return !(deviation > 1e-3 * mean);
    }
    // A part of the splits agrees with them all only to within its sampling error.
    double tolerance = (allSplits ? 1e-3 : 5 / Math.sqrt(values.length)) * (1 + Math.abs(z));
    return (!allSplits && !(deviation > 1e-3 * mean))
        || Math.abs((solution.w() - mean) / deviation - z) <= tolerance;
  }

  private double standardGap(int node) {
    double pooled = (double) forest.holderCount(node) / forest.trees();
    return Math.abs(pair.difference(node)) / Math.sqrt(pooled * (1 - pooled));
  }

  private String name(int node) {
    return node == 0 ? "(root)" : forest.name(node, parents, letters);
  }
}
