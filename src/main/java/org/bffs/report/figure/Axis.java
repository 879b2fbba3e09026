package org.bffs.report.figure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A linear scale from values to places on the canvas, with round ticks. */
record Axis(String label, Unit unit, double least, double most, double from, double to) {
  /** The room below a horizontal axis for its ticks and label. */
  static final int BELOW = 38;

  private static final int MOST_TICKS = 5;

  enum Unit {
    NUMBER,
    COUNT,
    SHARE
  }

  Axis {
    most = most > least ? most : least + 1;
  }

  double at(double value) {
    return from + (to - from) * (value - least) / (most - least);
  }

  /** Paints it along the height y, with lines of a grid up to {@code top}. */
  void paintAcross(Canvas canvas, double y, double top) {
    for (BigDecimal tick : ticks()) {
      double x = at(tick.doubleValue());
      canvas.line(Style.line(Palette.GRID, 1), x, top, x, y + 3);
      canvas.text(text(tick), x, y + 11, 10, 0.5, Palette.INK, false);
    }
    canvas.line(Style.line(Palette.MUTED, 1), from, y, to, y);
    double half = Labels.width(label, Canvas.TEXT) / 2;
    canvas.text(label, Math.min((from + to) / 2, Drawing.WIDTH - half - 2), y + 26, 0.5);
  }

  /** Paints it upwards at x, with lines of a grid out to {@code right}. */
  void paintUp(Canvas canvas, double x, double right) {
    for (BigDecimal tick : ticks()) {
      double y = at(tick.doubleValue());
      canvas.line(Style.line(Palette.GRID, 1), x - 3, y, right, y);
      canvas.text(text(tick), x - 5, y, 10, 1, Palette.INK, false);
    }
    canvas.text(label, 9, (from + to) / 2, Canvas.TEXT, 0.5, Palette.INK, true);
  }

  private List<BigDecimal> ticks() {
    double rough = (most - least) / (most >= 1e5 ? 3 : MOST_TICKS);
    BigDecimal step = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(StrictMath.log10(rough)));
    double excess = rough / step.doubleValue();
    step =
        step.multiply(
            BigDecimal.valueOf(excess > 5.5 ? 10 : excess > 2.3 ? 5 : excess > 1.1 ? 2 : 1));
    step = unit == Unit.COUNT ? step.max(BigDecimal.ONE) : step;
    List<BigDecimal> ticks = new ArrayList<>();
    double size = step.doubleValue();
    for (long i = (long) Math.ceil(least / size); i * size <= most && ticks.size() < 20; i++) {
      ticks.add(step.multiply(BigDecimal.valueOf(i)));
    }
    return ticks;
  }

  private String text(BigDecimal tick) {
    return switch (unit) {
      case NUMBER -> tick.stripTrailingZeros().toPlainString();
      case COUNT -> String.format(Locale.ROOT, "%,d", tick.longValue());
      case SHARE -> tick.movePointRight(2).stripTrailingZeros().toPlainString() + "%";
    };
  }
}
