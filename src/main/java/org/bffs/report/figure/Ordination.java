package org.bffs.report.figure;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.analysis.explain.Centres;
import org.bffs.report.figure.Axis.Unit;
import org.bffs.statistic.TreePair;
import org.bffs.test.SamplePair;
import org.bffs.tree.Forest;
import org.bffs.tree.NodeWeights;

/**
 * The members of a pair in a plane. Across: how much nearer each lies to B's centre than to A's,
 * with itself left out, so that chance alone does not part the samples. Up: the first principal
 * component of the variation within the samples.
 */
public final class Ordination {
  /** The fewest members of each sample with which a centre can do without one. */
  public static final int FEWEST = 3;

  private static final int MOST_OF_A_SAMPLE = 300;
  private static final int ITERATIONS = 30;
  private static final double ROUNDING = 1e-11;
  private static final int BOTTOM = 250;

  private final SamplePair pair;
  private final double[] across;
  private final int[] shown;
  private final double[] up;

  /** The pair is in the order of its names. */
  public Ordination(SamplePair pair, NodeWeights weights) {
    this.pair = pair;
    int n = pair.a().size();
    across = Arrays.copyOf(Centres.pullTowardsB(pair.trees(), weights), pair.size());
    double[] ofB =
        Centres.pullTowardsB(new TreePair(pair.b().forest(), pair.a().forest()), weights);
    for (int i = 0; i < ofB.length; i++) {
      across[n + i] = -ofB[i];
    }
    shown = IntStream.concat(evenly(0, n), evenly(n, ofB.length)).toArray();
    Forest forest = Forest.of(Arrays.stream(shown).mapToObj(i -> pair.member(i).tree()).toList());
    up = component(forest, Math.min(n, MOST_OF_A_SAMPLE), weights.upTo(forest.height()));
  }

  /** How many members are drawn. */
  public int shown() {
    return shown.length;
  }

  /** Of all members, those that lie nearer to the other sample's centre. */
  public long misplaced() {
    return IntStream.range(0, pair.size()).filter(this::isMisplaced).count();
  }

  public Drawing drawing(String title) {
    List<String> names = List.of(pair.a().sample().name(), pair.b().sample().name());
    List<String> labels = Labels.of(names);
    Axis x = axis(Arrays.stream(shown).mapToDouble(i -> across[i]).toArray(), 30, 385);
    Axis y = axis(up, BOTTOM - 8, Drawing.TOP + 8);
    return new Drawing(
        title,
        Drawing.WIDTH,
        BOTTOM + 26,
        List.of(
            Key.member(labels.get(0), true),
            Key.member(labels.get(1), false),
            Key.dot("on the other side", Style.line(Palette.INK, 1.2))),
        canvas -> {
          canvas.box(Style.line(Palette.GRID, 1), "", 20, Drawing.TOP, 375, BOTTOM - Drawing.TOP);
          canvas.line(Style.line(Palette.GRID, 1), 20, Drawing.TOP, 20, BOTTOM);
          canvas.line(Style.DASHED, x.at(0), Drawing.TOP, x.at(0), BOTTOM);
          canvas.text("← like " + labels.get(0), 20, BOTTOM + 11, 10, 0, Palette.INK, false);
          canvas.text("like " + labels.get(1) + " →", 395, BOTTOM + 11, 10, 1, Palette.INK, false);
          canvas.text("Other variation", 9, 140, Canvas.TEXT, 0.5, Palette.INK, true);
          // Turn and turn about, so that neither sample hides the other.
          for (int step = 0; step < 2 * MOST_OF_A_SAMPLE; step++) {
            int firsts = Math.min(pair.a().size(), MOST_OF_A_SAMPLE);
            boolean first = step % 2 == 0;
            int i = step / 2 + (first ? 0 : firsts);
            if (i < (first ? firsts : shown.length)) {
              canvas.member(
                  first,
                  isMisplaced(shown[i]) ? Palette.INK : Palette.WHITE,
                  pair.member(shown[i]).id() + " (" + names.get(first ? 0 : 1) + ")",
                  x.at(across[shown[i]]),
                  y.at(up[i]),
                  shown.length > 200 ? 2.4 : 3.5);
            }
          }
        });
  }

  private boolean isMisplaced(int member) {
    return (member < pair.a().size() ? across[member] : -across[member]) > ROUNDING;
  }

  private static IntStream evenly(int start, int size) {
    int count = Math.min(size, MOST_OF_A_SAMPLE);
    return IntStream.range(0, count).map(i -> start + (int) ((long) i * size / count));
  }

  private static Axis axis(double[] values, double from, double to) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    double least = Math.min(range.getMin(), 0) - 1e3 * ROUNDING;
    return new Axis("", Unit.NUMBER, least, Math.max(range.getMax(), 0) + 1e3 * ROUNDING, from, to);
  }

  /** By power iteration, which takes time in proportion to the nodes of the trees. */
  private static double[] component(Forest forest, int firsts, double[] weight) {
    double[] scores = IntStream.range(0, forest.trees()).mapToDouble(StrictMath::sin).toArray();
    int[] holders = new int[forest.trees() + Forest.SLACK];
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      centre(scores, firsts);
      double[] next = new double[scores.length];
      for (int node = 0; node < forest.size(); node++) {
        int count = forest.holders(node, holders);
        spread(weight[forest.depth(node)], holders, count, scores, next);
      }
      scores = next;
    }
    centre(scores, firsts);
    return scores;
  }

  private static void spread(double weight, int[] holders, int count, double[] from, double[] to) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += from[holders[i]];
    }
    for (int i = 0; i < count; i++) {
      to[holders[i]] += weight * sum;
    }
  }

  /** Takes each sample's mean away and scales to at most 1; mere rounding becomes 0. */
  private static void centre(double[] scores, int firsts) {
    double ofA = Arrays.stream(scores, 0, firsts).average().orElseThrow();
    double ofB = Arrays.stream(scores, firsts, scores.length).average().orElseThrow();
    Arrays.setAll(scores, i -> scores[i] - (i < firsts ? ofA : ofB));
    double largest = Arrays.stream(scores).map(Math::abs).max().orElseThrow();
    Arrays.setAll(scores, i -> largest > ROUNDING ? scores[i] / largest : 0);
  }
}
