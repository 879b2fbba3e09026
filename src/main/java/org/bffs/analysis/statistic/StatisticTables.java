package org.bffs.analysis.statistic;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.bffs.analysis.Comparisons;
import org.bffs.statistic.Effects;
import org.bffs.statistic.Solution;
import org.bffs.statistic.TreePair;
import org.bffs.store.TreeFiles;
import org.bffs.store.table.StatisticRow;
import org.bffs.store.table.WitnessRow;
import org.bffs.tree.Forest;
import org.bffs.tree.NodeWeights;
import org.jspecify.annotations.Nullable;

/** The tables of bffs-statistic: W for each pair and, if wanted, the nodes of its witness. */
public final class StatisticTables {
  private final Consumer<StatisticRow> table;
  private final @Nullable Consumer<WitnessRow> witnesses;

  private record Named(String name, Forest forest) {}

  private record Rows(StatisticRow statistic, List<WitnessRow> witness) {}

  public StatisticTables(OutputStream out, @Nullable OutputStream witnessOut) {
    table = StatisticRow.TABLE.writer(out);
    witnesses = witnessOut == null ? null : WitnessRow.TABLE.writer(witnessOut);
  }

  public void write(
      TreeFiles trees,
      Comparisons comparisons,
      List<NodeWeights> weightings,
      BiFunction<Forest, double[], Solution> solver,
      int threads) {
    comparisons.<Named, List<Rows>>run(
        trees,
        0,
        threads,
        sample -> new Named(sample.name(), Forest.of(sample.trees())),
        (a, b) -> {
          TreePair pair = new TreePair(a.forest(), b.forest());
          List<Rows> rows = new ArrayList<>();
          for (NodeWeights weights : weightings) {
            Solution solution = solver.apply(pair.forest(), pair.gains(weights));
            Effects effects = Effects.of(pair, weights);
            StatisticRow row =
                new StatisticRow(
                    a.name(),
                    b.name(),
                    pair.n(),
                    pair.m(),
                    weights.label(),
                    solution.w(),
                    solution.w() * pair.sizeFactor(),
                    effects.rSquared(),
                    effects.distance());
            rows.add(new Rows(row, witness(row, pair, solution, trees.space().letters())));
          }
          return rows;
        },
        rows -> rows.forEach(this::write));
  }

  private void write(Rows rows) {
    table.accept(rows.statistic());
    if (witnesses != null) {
      rows.witness().forEach(witnesses);
    }
  }

  private List<WitnessRow> witness(
      StatisticRow row, TreePair pair, Solution solution, String letters) {
    if (witnesses == null) {
      return List.of();
    }
    int[] parents = pair.forest().parents();
    return solution.witness().stream()
        .mapToObj(
            node ->
                new WitnessRow(
                    row.sampleA(),
                    row.sampleB(),
                    row.theta(),
                    solution.sign() > 0 ? row.sampleA() : row.sampleB(),
                    node == 0 ? "root" : pair.forest().name(node, parents, letters),
                    pair.forest().depth(node),
                    (double) pair.inA(node) / pair.n(),
                    (double) pair.inB(node) / pair.m()))
        .toList();
  }
}
