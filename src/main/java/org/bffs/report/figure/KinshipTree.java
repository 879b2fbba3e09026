package org.bffs.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.test.SamplePair;
import org.bffs.test.Topology;

/** The tree of a pair's sequences, root at the top, with their samples and the contrasts marked. */
public final class KinshipTree {
  private static final int MOST_TIPS = 120;
  private static final int TIPS = 170;
  private static final Style CONTRAST = Style.line(Palette.INK, 1.5);

  private final SamplePair pair;
  private final int[] chosen;
  private final Topology tree;
  private final int[] tipOfMember;
  private final BitSet onContrast = new BitSet();
  private int contrastsShown;

  /**
   * Lays out the tree or, if it is large, tips from all over it and their partners in contrasts.
   *
   * @param partners for each member of the pair the other of its contrast, or -1
   */
  public KinshipTree(SamplePair pair, Topology whole, int[] partners) {
    this.pair = pair;
    int[] tips = IntStream.range(0, whole.size()).map(whole::member).filter(m -> m >= 0).toArray();
    int count = tips.length <= MOST_TIPS ? tips.length : 2 * MOST_TIPS / 3;
    chosen =
        IntStream.range(0, count)
            .map(i -> tips[(int) ((long) i * tips.length / count)])
            .flatMap(member -> IntStream.of(member, partners[member]))
            .filter(member -> member >= 0)
            .distinct()
            .toArray();
    tree = whole.select(chosen);
    tipOfMember = new int[pair.size()];
    Arrays.fill(tipOfMember, -1);
    tips().forEach(tip -> tipOfMember[member(tip)] = tip);
    for (int member : chosen) {
      if (partners[member] > member
          && Math.min(tipOfMember[member], tipOfMember[partners[member]]) >= 0) {
        mark(tipOfMember[member], tipOfMember[partners[member]]);
      }
    }
  }

  public int tipsShown() {
    return (int) tips().count();
  }

  public int contrastsShown() {
    return contrastsShown;
  }

  public Drawing drawing() {
    SamplePair named = pair.asNamed();
    List<String> names = List.of(named.a().sample().name(), named.b().sample().name());
    List<String> labels = Labels.of(names);
    List<Key> keys =
        new ArrayList<>(List.of(Key.member(labels.get(0), true), Key.member(labels.get(1), false)));
    if (contrastsShown > 0) {
      keys.add(Key.line("contrast", CONTRAST));
    }
    return new Drawing(
        "Who is related to whom", Drawing.WIDTH, TIPS + 30, keys, canvas -> paint(canvas, names));
  }

  private void paint(Canvas canvas, List<String> names) {
    double step = (Drawing.WIDTH - 20.0) / tipsShown();
    double[] x = new double[tree.size()];
    int[] height = new int[tree.size()];
    place(x, height, step);
    List<double[]> branches = new ArrayList<>();
    List<double[]> contrasts = new ArrayList<>();
    // The square root gives the forks near the tips, where the contrasts are, more room.
    double scale = (TIPS - Drawing.TOP - 4) / Math.sqrt(Math.max(1, height[0]));
    for (int node = 1; node < tree.size(); node++) {
      int parent = tree.parent(node);
      double fork = TIPS - scale * Math.sqrt(height[parent]);
      double end = TIPS - scale * Math.sqrt(height[node]);
      (onContrast.get(node) ? contrasts : branches)
          .add(new double[] {x[parent], fork, x[node], fork, x[node], end});
    }
    canvas.paths(Style.line(Palette.MUTED, 0.6), "", branches);
    canvas.paths(CONTRAST, "", contrasts);
    for (int tip : tips().toArray()) {
      boolean first = member(tip) < pair.a().size() != pair.isMirrored();
      String hover = pair.member(member(tip)).id() + " (" + names.get(first ? 0 : 1) + ")";
      double radius = Math.max(2.2, Math.min(4, step / 2));
      canvas.member(first, Palette.WHITE, hover, x[tip], TIPS + (first ? 6 : 16), radius);
    }
  }

  /** A fork stands midway between its first and last child, one level above the highest. */
  private void place(double[] x, int[] height, double step) {
    double[] last = new double[x.length];
    double next = Drawing.WIDTH - 10 + step / 2;
    for (int node = tree.size() - 1; node >= 0; node--) {
      if (tree.member(node) >= 0) {
        next -= step;
        x[node] = next;
      } else {
        x[node] = (x[node + 1] + last[node]) / 2;
      }
      if (node > 0) {
        int parent = tree.parent(node);
        last[parent] = Math.max(last[parent], x[node]);
        height[parent] = Math.max(height[parent], height[node] + 1);
      }
    }
  }

  /** In preorder, the later of two nodes is never above the other. */
  private void mark(int oneTip, int otherTip) {
    contrastsShown++;
    for (int a = oneTip, b = otherTip; a != b; ) {
      int later = Math.max(a, b);
      onContrast.set(later);
      a = Math.min(a, b);
      b = tree.parent(later);
    }
  }

  private IntStream tips() {
    return IntStream.range(0, tree.size()).filter(node -> tree.member(node) >= 0);
  }

  private int member(int tip) {
    return chosen[tree.member(tip)];
  }
}
