package org.bffs.analysis.statistic;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.bffs.io.Cells;
import org.bffs.store.TextOutput;
import org.bffs.support.Workers;
import org.bffs.tree.Member;
import org.bffs.tree.NodeWeights;
import org.bffs.tree.Sample;
import org.bffs.tree.Tree;
import org.bffs.tree.TreeDistance;

/** The distances between all trees, as a square table with an empty corner cell. */
public final class DistanceMatrix {
  private DistanceMatrix() {}

  public static void write(
      List<Sample> samples, NodeWeights weights, int threads, OutputStream out) {
    List<String> header = new ArrayList<>(List.of(""));
    List<Tree> trees = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Sample sample : samples) {
      for (Member member : sample.members()) {
        // Readers of such matrices insist on distinct labels.
        String label = sample.name() + "/" + member.id();
        for (int copy = 2; !taken.add(label); copy++) {
          label = sample.name() + "/" + member.id() + "#" + copy;
        }
        header.add(Cells.text(label));
        trees.add(member.tree());
      }
    }
    Consumer<String> lines = new TextOutput(out);
    lines.accept(String.join("\t", header) + "\n");
    Workers.map(
        threads,
        trees.size(),
        row -> {
          List<String> cells = new ArrayList<>(List.of(header.get(row + 1)));
          for (Tree other : trees) {
            cells.add(Cells.number(TreeDistance.between(trees.get(row), other, weights)));
          }
          return String.join("\t", cells) + "\n";
        },
        lines);
  }
}
