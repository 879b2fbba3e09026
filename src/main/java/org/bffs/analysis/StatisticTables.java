package org.bffs.analysis;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.bffs.io.TableWriter;
import org.bffs.statistic.Effects;
import org.bffs.statistic.Solution;
import org.bffs.statistic.TreePair;
import org.bffs.store.TreeFiles;
import org.bffs.tree.Forest;
import org.bffs.tree.NodeWeights;
import org.jspecify.annotations.Nullable;

/** The tables of bffs-statistic: W for each pair and, if wanted, the nodes of its witness. */
public final class StatisticTables {
  public static final List<String> HEADER =
      List.of(
          "sample_a", "sample_b", "n_a", "n_b", "theta", "w", "w_scaled", "r_squared", "distance");
  public static final List<String> WITNESS_HEADER =
      List.of("sample_a", "sample_b", "theta", "nearer_to", "node", "depth", "share_a", "share_b");

  private final TableWriter table;
  private final @Nullable TableWriter witnesses;

  private record Named(String name, Forest forest) {}

  private record Row(
      String a, String b, TreePair pair, String theta, Solution solution, Effects effects) {}

  public StatisticTables(OutputStream out, @Nullable OutputStream witnessOut) {
    table = new TableWriter(out, HEADER);
    witnesses = witnessOut == null ? null : new TableWriter(witnessOut, WITNESS_HEADER);
  }

  public void write(
      TreeFiles trees,
      Comparisons comparisons,
      List<NodeWeights> weightings,
      BiFunction<Forest, double[], Solution> solver,
      int threads) {
    comparisons.<Named, List<Row>>run(
        trees,
        0,
        threads,
        sample -> new Named(sample.name(), Forest.of(sample.trees())),
        (a, b) -> {
          TreePair pair = new TreePair(a.forest(), b.forest());
          List<Row> rows = new ArrayList<>();
          for (NodeWeights weights : weightings) {
            Solution solution = solver.apply(pair.forest(), pair.gains(weights));
            rows.add(
                new Row(
                    a.name(),
                    b.name(),
                    pair,
                    weights.label(),
                    solution,
                    Effects.of(pair, weights)));
          }
          return rows;
        },
        rows -> rows.forEach(row -> write(row, trees.space().letters())));
  }

  private void write(Row row, String letters) {
    TreePair pair = row.pair();
    double w = row.solution().w();
    table.text(row.a()).text(row.b()).count(pair.n()).count(pair.m()).cell(row.theta());
    table.number(w).number(w * pair.sizeFactor());
    table.number(row.effects().rSquared()).number(row.effects().distance()).endRow();
    if (witnesses == null) {
      return;
    }
    int[] parents = pair.forest().parents();
    for (int node : row.solution().witness().stream().toArray()) {
      witnesses.text(row.a()).text(row.b()).cell(row.theta());
      witnesses.text(row.solution().sign() > 0 ? row.a() : row.b());
      witnesses.text(node == 0 ? "root" : pair.forest().name(node, parents, letters));
      witnesses.count(pair.forest().depth(node));
      witnesses.number((double) pair.inA(node) / pair.n());
      witnesses.number((double) pair.inB(node) / pair.m()).endRow();
    }
  }
}
