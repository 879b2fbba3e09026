package org.bffs.report.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import org.bffs.report.figure.Axis.Unit;

/** How values are distributed, as shares of their series. */
public final class Histograms {
  private static final int LEFT = 54;
  private static final int RIGHT = Drawing.WIDTH - 22;
  private static final int BOTTOM = 190;

  private record Bins(double start, double width, int count) {
    double[] shares(double[] values) {
      double[] shares = new double[count];
      for (double value : values) {
        shares[Math.max(0, Math.min(count - 1, (int) ((value - start) / width)))] +=
            1.0 / values.length;
      }
      return shares;
    }
  }

  private Histograms() {}

  /** Bins span equally many whole numbers, lest some be taller for covering one number more. */
  public static Drawing ofCounts(String title, String unit, String whole, List<Series> all) {
    DoubleSummaryStatistics values = Series.pooled(all).summaryStatistics();
    double least = Math.floor(values.getMin());
    double span = Math.ceil(values.getMax()) - least + 1;
    double width = Math.ceil(span / Math.min(30, 5 + 1.5 * Math.sqrt((double) values.getCount())));
    Bins bins = new Bins(least - 0.5, width, (int) Math.ceil(span / width));
    double end = bins.start + (bins.count + 1) * width;
    Axis x = new Axis(unit, Unit.COUNT, bins.start - width, end, LEFT, RIGHT);
    return chart(title, x, "Share of " + whole, bins, all, Series.keys(all), (canvas, axis) -> {});
  }

  /** The values of W under random splits, with the observed one and the critical one (or NaN). */
  public static Drawing ofNull(double[] values, double observed, double critical) {
    double least = Arrays.stream(values).min().orElse(0);
    double most = Arrays.stream(values).max().orElse(0);
    double span = Math.max(most, observed) - Math.min(least, observed);
    double margin = span > 1e-9 * observed ? span / 20 : Math.max(observed, 1) / 10;
    // Where the observed value is far out, fewer bins keep the bars wide enough to see.
    int count = (int) Math.max(1, Math.min(Math.sqrt(values.length), 2 * (most - least) / margin));
    Style seen = Style.line(Palette.RED, 2);
    List<Key> keys = new ArrayList<>(List.of(Key.box("random splits", Palette.BLUE)));
    keys.add(Key.line("observed", seen));
    if (Double.isFinite(critical)) {
      keys.add(Key.line("critical value", Style.DASHED));
    }
    double start = Math.min(least, observed) - margin;
    return chart(
        "The observed W against chance",
        new Axis("W", Unit.NUMBER, start, start + span + 2 * margin, LEFT, RIGHT),
        "Share of splits",
        new Bins(least, Math.max(most - least, margin / 2) / count, count),
        List.of(new Series("", values)),
        keys,
        (canvas, x) -> {
          canvas.line(seen, x.at(observed), Drawing.TOP, x.at(observed), BOTTOM);
          if (Double.isFinite(critical)) {
            canvas.line(Style.DASHED, x.at(critical), Drawing.TOP, x.at(critical), BOTTOM);
          }
        });
  }

  private static Drawing chart(
      String title,
      Axis x,
      String share,
      Bins bins,
      List<Series> all,
      List<Key> keys,
      BiConsumer<Canvas, Axis> marks) {
    List<Series> shares =
        all.stream().map(one -> new Series("", bins.shares(one.values()))).toList();
    double tallest = Series.pooled(shares).max().orElse(1);
    Axis y = new Axis(share, Unit.SHARE, 0, 1.04 * tallest, BOTTOM, Drawing.TOP);
    double width = 0.9 * (x.at(bins.width) - x.at(0)) / all.size();
    return new Drawing(
        title,
        Drawing.WIDTH,
        BOTTOM + Axis.BELOW,
        keys,
        canvas -> {
          y.paintUp(canvas, LEFT, RIGHT);
          x.paintAcross(canvas, BOTTOM, BOTTOM);
          for (int i = 0; i < all.size(); i++) {
            for (int bin = 0; bin < bins.count; bin++) {
              double top = y.at(shares.get(i).values()[bin]);
              double left = x.at(bins.start + bin * bins.width) + i * width;
              canvas.box(Style.fill(Palette.SERIES.get(i)), "", left, top, width, BOTTOM - top);
            }
          }
          marks.accept(canvas, x);
        });
  }
}
