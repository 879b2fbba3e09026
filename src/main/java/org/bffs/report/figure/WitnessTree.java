package org.bffs.report.figure;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.bffs.statistic.LinearPass;
import org.bffs.statistic.Solution;
import org.bffs.support.Shortlist;
import org.bffs.test.SamplePair;
import org.bffs.tree.Forest;
import org.bffs.tree.NodeWeights;

/**
 * The nodes that add most to W, with the root on the left. Those outside the witness tree count
 * too: they are the ones that the other sample favours.
 */
public final class WitnessTree {
  private static final int LEAVES = 14;
  private static final int LEAVES_OUTSIDE = 4;
  private static final int DEPTH = 4;
  private static final int ROW = 16;

  private final SamplePair pair;
  private final Forest forest;
  private final int[] parents;
  private final double[] gains;
  private final Solution solution;
  private final BitSet chosen = new BitSet();

  /** The pair is in the order of its names. */
  public WitnessTree(SamplePair pair, NodeWeights weights) {
    this.pair = pair;
    forest = pair.trees().forest();
    parents = forest.parents();
    gains = pair.trees().gains(weights);
    solution = LinearPass.solve(forest, gains);
    chosen.set(0);
    chooseHeaviest(true, LEAVES - LEAVES_OUTSIDE);
    chooseHeaviest(false, LEAVES);
  }

  public Solution solution() {
    return solution;
  }

  public boolean isOnlyTheRoot() {
    return chosen.cardinality() < 2;
  }

  public Drawing drawing() {
    List<String> labels = Labels.of(List.of(pair.a().sample().name(), pair.b().sample().name()));
    return new Drawing(
        "The top of the witness tree",
        Drawing.WIDTH,
        Drawing.TOP + ROW * leaves() + 8,
        List.of(
            Key.box("more in " + labels.get(0), Palette.BLUE),
            Key.box("more in " + labels.get(1), Palette.ORANGE),
            Key.dot("in the witness tree", Style.fill(Palette.MUTED)),
            Key.dot("outside it", Style.line(Palette.MUTED, 1.5))),
        this::paint);
  }

  private void paint(Canvas canvas) {
    int[] nodes = chosen.stream().toArray();
    double column = Math.min(120, 320.0 / chosen.stream().map(forest::depth).max().orElse(1));
    // A node shares the row of its first child, so that every name has a free line to stand on.
    Map<Integer, Double> heights = new HashMap<>();
    double y = Drawing.TOP + ROW / 2.0;
    for (int i = 0; i < nodes.length; i++) {
      y += i > 0 && parents[nodes[i]] != nodes[i - 1] ? ROW : 0;
      heights.put(nodes[i], y);
      if (i > 0) {
        double x = 14 + column * forest.depth(nodes[i]);
        double above = Objects.requireNonNull(heights.get(parents[nodes[i]]));
        canvas.line(
            Style.line(Palette.MUTED, 1), x - column, above, x - 14, above, x - 14, y, x, y);
      }
    }
    for (int node : nodes) {
      paintNode(
          canvas,
          node,
          14 + column * forest.depth(node),
          Objects.requireNonNull(heights.get(node)));
    }
  }

  private void paintNode(Canvas canvas, int node, double x, double y) {
    double difference = pair.trees().difference(node);
    double radius = 2.5 + 4 * Math.sqrt(Math.abs(difference));
    int colour = difference == 0 ? Palette.MUTED : Palette.of(difference > 0);
    int fill = solution.witness().get(node) ? colour : Palette.WHITE;
    String name = node == 0 ? "(root)" : forest.name(node, parents, pair.a().space().letters());
    double width = Labels.width(name, Canvas.TEXT) + 4;
    canvas.box(Style.fill(Palette.WHITE), "", x + radius, y - 6, width, 12);
    canvas.circle(new Style(fill, colour, 1.5, false), "", x, y, radius);
    canvas.text(name, x + radius + 3, y, 0);
  }

  private int leaves() {
    return chosen.cardinality()
        - (int) chosen.stream().skip(1).map(node -> parents[node]).distinct().count();
  }

  /** Adds nodes, with their ancestors, until so many branches end. */
  private void chooseHeaviest(boolean inside, int leaves) {
    int sign = inside ? solution.sign() : -solution.sign();
    Shortlist<Integer> heaviest =
        new Shortlist<>(
            2 * LEAVES,
            Comparator.<Integer>comparingDouble(node -> -sign * gains[node])
                .thenComparing(Comparator.naturalOrder()));
    IntStream.range(1, forest.size())
        .filter(node -> solution.witness().get(node) == inside && sign * gains[node] > 0)
        .filter(node -> forest.depth(node) <= DEPTH)
        .forEach(heaviest::add);
    for (int node : heaviest.items()) {
      if (leaves() >= leaves) {
        return;
      }
      for (int at = node; at > 0; at = parents[at]) {
        chosen.set(at);
      }
    }
  }
}
