package org.bffs.report.figure;

import java.util.Arrays;
import java.util.List;
import org.bffs.report.figure.Axis.Unit;

/** Charts with a named row for each item. */
public final class RowCharts {
  /** More rows than this are better shown as a histogram. */
  public static final int MOST_ROWS = 30;

  private static final int ROW = 20;

  private interface Row {
    void paint(Canvas canvas, Axis axis, int row, double y);
  }

  private RowCharts() {}

  public static Drawing counts(String title, String unit, List<String> names, List<Series> all) {
    return bars(title, unit, Unit.COUNT, names, all);
  }

  public static Drawing shares(String title, String unit, List<String> names, List<Series> all) {
    return bars(title, unit, Unit.SHARE, names, all);
  }

  /** {@code range} holds the least, the median and the greatest values. */
  public static Drawing ranges(String title, String unit, List<String> names, List<Series> range) {
    Style median = Style.fill(Palette.BLUE);
    return chart(
        title,
        Labels.of(names),
        new Axis(unit, Unit.COUNT, 0, 1.03 * Series.pooled(range).max().orElse(1), 0, 0),
        List.of(Key.box("least to greatest", Palette.SKY), Key.dot("median", median)),
        (canvas, axis, row, y) -> {
          double[] x = range.stream().mapToDouble(one -> axis.at(one.values()[row])).toArray();
          canvas.box(Style.fill(Palette.SKY), "", x[0], y - 3, x[2] - x[0], 6);
          canvas.circle(median, "", x[1], y, 4);
        });
  }

  /** A longer bar for a smaller p-value; each has its note beside it. */
  public static Drawing evidence(
      String title, List<String> names, double[] p, List<String> notes, double alpha) {
    double level = -StrictMath.log10(alpha);
    double[] lengths = Arrays.stream(p).map(one -> one > 0 ? -StrictMath.log10(one) : 0).toArray();
    double longest = Math.max(level, Arrays.stream(lengths).max().orElse(0));
    return chart(
        title,
        Labels.of(names),
        new Axis("Evidence, −log10 p", Unit.NUMBER, 0, 1.5 * longest, 0, 0),
        List.of(
            Key.line("level of significance", Style.DASHED), Key.box("significant", Palette.GREEN)),
        (canvas, axis, row, y) -> {
          Style style = Style.fill(p[row] <= alpha ? Palette.GREEN : Palette.FAINT);
          canvas.box(style, "", axis.from(), y - 7, axis.at(lengths[row]) - axis.from(), 14);
          canvas.line(Style.DASHED, axis.at(level), y - ROW / 2.0, axis.at(level), y + ROW / 2.0);
          canvas.text(notes.get(row), axis.at(Math.max(level, lengths[row])) + 4, y, 0);
        });
  }

  private static Drawing bars(
      String title, String label, Unit unit, List<String> names, List<Series> all) {
    double thickness = 14.0 / all.size();
    return chart(
        title,
        Labels.of(names),
        new Axis(label, unit, 0, 1.03 * Series.pooled(all).max().orElse(1), 0, 0),
        Series.keys(all),
        (canvas, axis, row, y) -> {
          for (int i = 0; i < all.size(); i++) {
            double length = axis.at(all.get(i).values()[row]) - axis.from();
            Style style = Style.fill(Palette.SERIES.get(i));
            canvas.box(style, "", axis.from(), y - 7 + i * thickness, length, thickness);
          }
        });
  }

  private static Drawing chart(
      String title, List<String> labels, Axis scale, List<Key> keys, Row row) {
    double left = Math.min(220, Labels.widest(labels, Canvas.TEXT) + 14);
    Axis axis =
        new Axis(
            scale.label(), scale.unit(), scale.least(), scale.most(), left, Drawing.WIDTH - 22);
    int bottom = Drawing.TOP + ROW * labels.size();
    return new Drawing(
        title,
        Drawing.WIDTH,
        bottom + Axis.BELOW,
        keys,
        canvas -> {
          axis.paintAcross(canvas, bottom, Drawing.TOP);
          for (int i = 0; i < labels.size(); i++) {
            double y = Drawing.TOP + ROW * (i + 0.5);
            canvas.text(labels.get(i), left - 6, y, 1);
            row.paint(canvas, axis, i, y);
          }
        });
  }
}
