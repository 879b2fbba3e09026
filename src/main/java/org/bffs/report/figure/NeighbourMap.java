package org.bffs.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.bffs.report.figure.Axis.Unit;

/**
 * The samples joined by their minimum spanning tree, which holds the line from each to its nearest,
 * and by a line for every pair that is alike. The tree spreads from its centre, and its lines grow
 * with the distances.
 */
public final class NeighbourMap {
  public static final int MOST_NAMED = 24;

  private static final int MOST_ALIKE_LINES = 2000;

  /** Added to every line, as a share of the longest, so that samples that are alike stay apart. */
  private static final double SHORTEST_LINE = 0.3;

  private final SampleMatrix matrix;
  private final int size;
  private final int[] parents;
  private final int[] joined;
  private final double[] x;
  private final double[] y;

  private NeighbourMap(SampleMatrix matrix) {
    this.matrix = matrix;
    size = matrix.size();
    parents = new int[size];
    joined = new int[size];
    x = new double[size];
    y = new double[size];
    span(0);
    span(centre());
    layOut();
  }

  public static Drawing of(SampleMatrix matrix) {
    NeighbourMap map = new NeighbourMap(matrix);
    List<Key> keys = new ArrayList<>();
    matrix.marksUsed.forEach(mark -> keys.add(Key.line(mark.label, style(mark))));
    int bottom = map.size <= 6 ? 230 : 410;
    return new Drawing(
        "Which are alike, and which are nearest",
        Drawing.WIDTH,
        bottom,
        keys,
        canvas -> map.paint(canvas, bottom));
  }

  /** Prim's algorithm. Parts that no tested pair connects are joined too, but by no line. */
  private void span(int root) {
    boolean[] done = new boolean[size];
    Arrays.fill(parents, root);
    for (int count = 0, next = root; count < size; count++) {
      int added = next;
      joined[count] = added;
      done[added] = true;
      next = -1;
      for (int other = 0; other < size; other++) {
        if (!done[other]) {
          parents[other] =
              length(added, other) < length(parents[other], other) ? added : parents[other];
          next =
              next < 0 || length(parents[other], other) < length(parents[next], next)
                  ? other
                  : next;
        }
      }
    }
  }

  private double length(int a, int b) {
    return matrix.distance(a, b) < 0 ? matrix.distance(a, b) : matrix.farIfUnknown(a, b);
  }

  /** How many samples hang from each, itself included. */
  private int[] weights() {
    int[] weights = new int[size];
    Arrays.fill(weights, 1);
    for (int i = size - 1; i > 0; i--) {
      weights[parents[joined[i]]] += weights[joined[i]];
    }
    return weights;
  }

  private int centre() {
    int[] weights = weights();
    return IntStream.range(0, size)
        .filter(sample -> 2 * weights[sample] > size)
        .boxed()
        .min(Comparator.comparingInt(sample -> weights[sample]))
        .orElseThrow();
  }

  /** Each branch gets a share of the circle in proportion to its samples. */
  private void layOut() {
    int[] weights = weights();
    double[] free = new double[size];
    double longest =
        IntStream.range(0, size)
            .filter(sample -> parents[sample] != sample)
            .mapToDouble(sample -> length(parents[sample], sample))
            .reduce(Double.MIN_NORMAL, Math::max);
    double unit = 2 * Math.PI / (size - 1);
    for (int i = 1; i < size; i++) {
      int sample = joined[i];
      int parent = parents[sample];
      double line = SHORTEST_LINE + Math.max(0, length(parent, sample)) / longest;
      free[sample] = free[parent] + unit / 2;
      double angle = free[parent] + unit * weights[sample] / 2;
      free[parent] += unit * weights[sample];
      x[sample] = x[parent] + line * StrictMath.sin(angle);
      y[sample] = y[parent] + line * StrictMath.cos(angle);
    }
  }

  private void paint(Canvas canvas, int bottom) {
    List<String> labels = Labels.of(matrix.names);
    double margin = size <= MOST_NAMED ? Labels.widest(labels, 10) / 2 + 6 : 10;
    double scale =
        Math.min((Drawing.WIDTH - 2 * margin) / extent(x), (bottom - Drawing.TOP - 28) / extent(y));
    Axis across = centred(x, Drawing.WIDTH / 2.0, scale);
    Axis down = centred(y, (Drawing.TOP + bottom) / 2.0, scale);
    int spare = MOST_ALIKE_LINES;
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < a; b++) {
        Mark mark = matrix.mark(a, b);
        if (mark != null
            && (parents[a] == b || parents[b] == a || (mark == Mark.ALIKE && spare-- > 0))) {
          double[] line = {across.at(x[a]), down.at(y[a]), across.at(x[b]), down.at(y[b])};
          canvas.paths(style(mark), "", List.of(line));
        }
      }
    }
    for (int sample = 0; sample < size; sample++) {
      double left = across.at(x[sample]);
      double top = down.at(y[sample]);
      Style dot = new Style(Palette.BLUE, Palette.WHITE, 0.4, false);
      canvas.circle(dot, hover(sample), left, top, size <= 100 ? 4 : 2.4);
      if (size <= MOST_NAMED) {
        double width = Labels.width(labels.get(sample), 10);
        canvas.box(Style.fill(Palette.WHITE), "", left - width / 2, top - 16, width, 11);
        canvas.text(labels.get(sample), left, top - 11, 10, 0.5, Palette.INK, false);
      }
    }
  }

  private String hover(int sample) {
    return matrix.names.get(sample)
        + IntStream.range(0, size)
            .filter(other -> !Double.isNaN(matrix.distance(sample, other)))
            .boxed()
            .min(Comparator.comparingDouble(other -> matrix.distance(sample, other)))
            .map(
                other ->
                    "; nearest: %s (%s)"
                        .formatted(
                            matrix.names.get(other),
                            Objects.requireNonNull(matrix.mark(sample, other)).label))
            .orElse("");
  }

  private static double extent(double[] values) {
    return Arrays.stream(values).max().orElseThrow()
        - Arrays.stream(values).min().orElseThrow()
        + 0.01;
  }

  private static Axis centred(double[] values, double middle, double scale) {
    double least = Arrays.stream(values).min().orElseThrow();
    double half = scale * extent(values) / 2;
    return new Axis("", Unit.NUMBER, least, least + extent(values), middle - half, middle + half);
  }

  private static Style style(Mark mark) {
    return switch (mark) {
      case ALIKE -> Style.line(mark.colour, 3.5);
      case RECURS -> Style.line(mark.colour, 1.8);
      case DIFFER -> Style.line(Palette.MUTED, 0.8);
      case UNDECIDED -> new Style(Style.NONE, Palette.ORANGE, 2, true);
      case TOO_FEW -> new Style(Style.NONE, Palette.INK, 0.8, true);
    };
  }
}
