package org.bffs.report.figure;

import java.util.ArrayList;
import java.util.List;
import org.bffs.report.figure.Clustering.Fork;
import org.bffs.report.summary.Text;

/** Distances below the diagonal, answers above it, and the clustering beside them. */
public final class Heatmap {
  public static final int MOST_NAMED = 60;

  private static final int DENDROGRAM = 50;
  private static final int SHADES = 48;

  private final SampleMatrix matrix;
  private final List<Integer> order;
  private final List<String> labels;
  private final int size;
  private final double cell;
  private final double font;
  private final double nameRoom;
  private final int width;
  private final double left;

  private Heatmap(SampleMatrix matrix) {
    this.matrix = matrix;
    order = matrix.clustering.order();
    size = matrix.size();
    labels = size <= MOST_NAMED ? Labels.of(matrix.rows()) : List.of();
    // Without names, cells are whole pixels of the PNG, so that none is lost in scaling.
    cell =
        labels.isEmpty()
            ? Math.max(1, 1250 / size) / PngCanvas.SCALE
            : Math.min(44, Math.max(10, 260 / size));
    font = Math.min(Canvas.TEXT, cell - 1);
    nameRoom = Math.ceil(Labels.widest(labels, font)) + 10;
    width = (int) Math.max(Drawing.WIDTH, DENDROGRAM + cell * size + nameRoom + 8);
    left = DENDROGRAM + 2 * Math.floor((width - DENDROGRAM - cell * size - nameRoom) / 4);
  }

  public static Drawing of(SampleMatrix matrix) {
    Heatmap map = new Heatmap(matrix);
    List<Key> keys = new ArrayList<>();
    for (Mark mark : matrix.marksUsed) {
      keys.add(new Key(mark.label, (canvas, x, y) -> map.paintKey(canvas, mark, x, y)));
    }
    int bottom = (int) (Drawing.TOP + map.cell * map.size + map.nameRoom) + 24;
    return new Drawing(
        "Distances and answers",
        map.width,
        bottom,
        keys,
        canvas -> {
          map.paintCells(canvas);
          map.paintDendrogram(canvas);
          map.paintScale(canvas, map.width / 2.0 - 30, bottom - 12);
        });
  }

  private int colour(int row, int column) {
    Mark mark = matrix.mark(order.get(row), order.get(column));
    double distance = matrix.distance(order.get(row), order.get(column));
    if (mark == null || row < column) {
      return mark != null ? mark.colour : row == column ? Palette.GRID : Palette.WHITE;
    }
    // Few shades keep the file of a large matrix small.
    return Palette.ramp(
        distance > 0 ? Math.rint(SHADES * distance / matrix.largest()) / SHADES : 0);
  }

  private void paintCells(Canvas canvas) {
    if (labels.isEmpty()) {
      int[] colours = new int[size * size];
      for (int i = 0; i < colours.length; i++) {
        colours[i] = colour(i / size, i % size);
      }
      canvas.pixels(colours, size, left, Drawing.TOP, cell * size);
      return;
    }
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        paintCell(canvas, row, column);
      }
      double middle = (row + 0.5) * cell;
      double end = size * cell + 4;
      canvas.text(labels.get(row), left + end, Drawing.TOP + middle, font, 0, Palette.INK, false);
      canvas.text(labels.get(row), left + middle, Drawing.TOP + end, font, 1, Palette.INK, true);
    }
  }

  private void paintCell(Canvas canvas, int row, int column) {
    double x = left + column * cell;
    double y = Drawing.TOP + row * cell;
    int colour = colour(row, column);
    Mark mark = matrix.mark(order.get(row), order.get(column));
    String hover =
        mark == null ? "" : labels.get(row) + " and " + labels.get(column) + ": " + mark.label;
    canvas.box(Style.fill(colour), hover, x, y, cell - 1, cell - 1);
    if (mark != null) {
      String text =
          row < column
              ? mark.sign
              : Text.rounded(matrix.distance(order.get(row), order.get(column)), 2);
      double textSize = row < column ? Math.min(14, 0.7 * cell) : 9.5;
      if (row < column || (cell >= 30 && Labels.width(text, textSize) < cell - 2)) {
        double half = (cell - 1) / 2;
        canvas.text(text, x + half, y + half, textSize, 0.5, Palette.textOn(colour), false);
      }
    }
  }

  private void paintDendrogram(Canvas canvas) {
    List<Fork> forks = matrix.clustering.forks();
    double tallest = forks.stream().mapToDouble(Fork::height).max().orElse(0);
    double scale = tallest > 0 ? (DENDROGRAM - 8) / tallest : 0;
    List<double[]> lines = new ArrayList<>();
    for (Fork fork : forks) {
      double upper = Drawing.TOP + (fork.rowA() + 0.5) * cell;
      double lower = Drawing.TOP + (fork.rowB() + 0.5) * cell;
      double x = left - 4 - scale * fork.height();
      double a = left - 4 - scale * fork.heightA();
      lines.add(
          new double[] {a, upper, x, upper, x, lower, left - 4 - scale * fork.heightB(), lower});
    }
    canvas.paths(Style.line(Palette.INK, cell < 4 ? 0.3 : 1), "", lines);
  }

  private void paintScale(Canvas canvas, double x, double y) {
    for (int shade = 0; shade <= SHADES; shade++) {
      Style style = Style.fill(Palette.ramp((double) shade / SHADES));
      canvas.box(style, "", x + 2 * shade, y - 5, 2.5, 10);
    }
    canvas.text("distance: 0", x - 4, y, 1);
    canvas.text(Text.rounded(matrix.largest(), 2), x + 2 * SHADES + 7, y, 0);
  }

  private void paintKey(Canvas canvas, Mark mark, double x, double y) {
    canvas.box(Style.fill(mark.colour), "", x - 8, y - 7, 16, 14);
    if (!labels.isEmpty()) {
      canvas.text(mark.sign, x, y, Canvas.TEXT, 0.5, Palette.textOn(mark.colour), false);
    }
  }
}
