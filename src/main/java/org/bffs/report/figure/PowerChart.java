package org.bffs.report.figure;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bffs.report.figure.Axis.Unit;
import org.bffs.store.table.PowerRow;

/** Power against sample size, with bars of one standard error. */
public final class PowerChart {
  private static final int BOTTOM = 220;

  private PowerChart() {}

  /** Each curve has a name, and its rows by rising size. */
  public static Drawing of(List<String> names, List<List<PowerRow>> curves, double target) {
    int largest = curves.stream().flatMap(List::stream).mapToInt(PowerRow::n).max().orElse(1);
    Axis x = new Axis("Size of each sample", Unit.COUNT, 0, 1.04 * largest, 54, Drawing.WIDTH - 22);
    Axis y = new Axis("Power", Unit.SHARE, 0, 1.04, BOTTOM, Drawing.TOP);
    return new Drawing(
        "Power by sample size",
        Drawing.WIDTH,
        BOTTOM + Axis.BELOW,
        IntStream.range(0, names.size()).mapToObj(i -> Key.line(names.get(i), style(i))).toList(),
        canvas -> {
          y.paintUp(canvas, x.from(), x.to());
          x.paintAcross(canvas, BOTTOM, BOTTOM);
          canvas.line(Style.DASHED, x.from(), y.at(target), x.to(), y.at(target));
          for (int i = 0; i < curves.size(); i++) {
            paint(canvas, curves.get(i), style(i), x, y);
          }
        });
  }

  private static void paint(Canvas canvas, List<PowerRow> curve, Style style, Axis x, Axis y) {
    DoubleStream.Builder points = DoubleStream.builder();
    for (PowerRow row : curve) {
      double at = x.at(row.n());
      double error = Double.isNaN(row.se()) ? 0 : row.se();
      points.add(at).add(y.at(row.power()));
      canvas.circle(Style.fill(style.stroke()), "", at, y.at(row.power()), 2.5);
      canvas.line(
          Style.line(style.stroke(), 1),
          at,
          y.at(row.power() - error),
          at,
          y.at(row.power() + error));
    }
    if (curve.size() > 1) {
      canvas.line(style, points.build().toArray());
    }
  }

  private static Style style(int curve) {
    int colours = Palette.SERIES.size();
    return new Style(Style.NONE, Palette.SERIES.get(curve % colours), 1.6, curve >= colours);
  }
}
