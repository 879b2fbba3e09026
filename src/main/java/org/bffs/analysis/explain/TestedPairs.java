package org.bffs.analysis.explain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.bffs.io.Cells;
import org.bffs.io.InputException;
import org.bffs.io.UsageException;
import org.bffs.resample.PermutationTest;
import org.bffs.store.Column;
import org.bffs.store.ResultRow;
import org.bffs.store.Results;
import org.bffs.store.TreeFiles;
import org.bffs.support.NamePair;
import org.bffs.tree.Halves;
import org.bffs.tree.NodeWeights;
import org.jspecify.annotations.Nullable;

/** What one walk through a results table tells, in memory that does not grow with its rows. */
final class TestedPairs {
  private static final double USUAL_THETA = 0.35;

  private final Map<String, Integer> sizes = new HashMap<>();
  private final List<String> samples = new ArrayList<>();
  private final @Nullable NodeWeights listedWeights;
  private final int maxPairs;
  private final Map<String, Weighting> weightings = new HashMap<>();
  private int permutations = 1;
  private long seed;

  /** A pair with the row that it was chosen by. */
  record Chosen(NamePair pair, double pAdjusted, double rSquared, ResultRow row) {
    private static final Comparator<Chosen> ORDER =
        Comparator.comparingDouble(Chosen::pAdjusted)
            .thenComparingDouble(chosen -> -chosen.rSquared())
            .thenComparing(Chosen::pair);
  }

  /** The rows of one weighting. */
  final class Weighting {
    final NodeWeights weights;
    final Shortlist<Chosen> strongest = new Shortlist<>(maxPairs, Chosen.ORDER);
    final Neighbours neighbours = new Neighbours(samples);
    long pairs;

    private Weighting(NodeWeights weights) {
      this.weights = weights;
    }

    private double theta() {
      return Cells.parseNumber(weights.label());
    }
  }

  /** {@code listedWeights} are those of rows without a theta. */
  TestedPairs(TreeFiles trees, Results results, @Nullable NodeWeights listedWeights, int maxPairs) {
    this.listedWeights = listedWeights;
    this.maxPairs = maxPairs;
    for (TreeFiles.Entry entry : trees.catalogue()) {
      samples.add(entry.name());
      sizes.put(entry.name(), entry.size());
    }
    results.forEach(this::add);
    if (weightings.isEmpty()) {
      throw new InputException("the results table has no rows");
    }
  }

  /** The test that made the table. */
  PermutationTest test() {
    Map<Double, NodeWeights> byTheta = new TreeMap<>();
    weightings.values().forEach(weighting -> byTheta.put(weighting.theta(), weighting.weights));
    return PermutationTest.DEFAULT
        .withWeights(List.copyOf(byTheta.values()))
        .withPermutations(permutations)
        .withSeed(seed);
  }

  /** The weighting by which pairs and neighbours are chosen. */
  Weighting leading() {
    return weightings.values().stream()
        .min(
            Comparator.comparingDouble((Weighting w) -> Math.abs(w.theta() - USUAL_THETA))
                .thenComparingDouble(Weighting::theta))
        .orElseThrow();
  }

  private void add(ResultRow row) {
    String a = row.sampleA();
    String b = row.sampleB();
    requireSize(row, a, Column.N_A);
    requireSize(row, b, Column.N_B);
    seed = row.seed();
    permutations = Math.max(permutations, row.count(Column.PERMUTATIONS));
    if (permutations > PermutationTest.MAX_PERMUTATIONS) {
      throw row.fault("permutations may be at most " + PermutationTest.MAX_PERMUTATIONS);
    }
    Weighting weighting =
        weightings.computeIfAbsent(row.cell(Column.THETA), theta -> new Weighting(weights(row)));
    weighting.pairs++;
    weighting.strongest.offer(
        new Chosen(
            NamePair.of(a, b), row.number(Column.P_ADJUSTED), row.number(Column.R_SQUARED), row));
    if (sizes.containsKey(a) && sizes.containsKey(b)) {
      weighting.neighbours.offer(a, b, row.number(Column.DISTANCE));
    }
  }

  private void requireSize(ResultRow row, String sample, Column column) {
    Integer size = sizes.get(sample);
    if (size == null) {
      String whole = Halves.whole(sample);
      if (!sizes.containsKey(whole)) {
        throw row.fault("the sample '" + sample + "' is in none of the tree files");
      }
      size = (Objects.requireNonNull(sizes.get(whole)) + Halves.names(whole).indexOf(sample)) / 2;
    }
    if (size != row.count(column) || size == 0) {
      throw row.fault(
          column + " is " + row.cell(column) + ", but '" + sample + "' has " + size + " trees");
    }
  }

  private NodeWeights weights(ResultRow row) {
    String theta = row.cell(Column.THETA);
    if (theta.equals(Cells.NA)) {
      if (listedWeights == null) {
        throw new UsageException("these results were made with --weights: give the same here");
      }
      return listedWeights;
    }
    return NodeWeights.theta(new BigDecimal(theta));
  }
}
