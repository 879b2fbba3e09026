package org.bffs.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A figure with its title and legend, which paints the same on an SVG and on a PNG. */
public final class Drawing {
  /** So narrow that its text stays legible on a phone. */
  static final int WIDTH = 400;

  /** Where the room below the title starts. */
  static final int TOP = 30;

  private static final int LEGEND_ROW = 17;

  private final String title;
  private final int width;
  private final int bottom;
  private final List<List<Key>> legend = new ArrayList<>();
  private final Consumer<Canvas> body;

  /** The body is painted from {@link #TOP} down to {@code bottom}, and the legend below it. */
  Drawing(String title, int width, int bottom, List<Key> keys, Consumer<Canvas> body) {
    this.title = title;
    this.width = width;
    this.bottom = bottom;
    this.body = body;
    for (Key key : keys) {
      if (legend.isEmpty() || span(legend.get(legend.size() - 1)) + key.width() > width) {
        legend.add(new ArrayList<>());
      }
      legend.get(legend.size() - 1).add(key);
    }
  }

  public int width() {
    return width;
  }

  public int height() {
    return bottom + LEGEND_ROW * legend.size() + 6;
  }

  /** An svg element, for a page or as a file. Text stays text, so that it can be edited. */
  public String svg(String description) {
    SvgCanvas canvas = new SvgCanvas(width, height(), description);
    paint(canvas);
    return canvas.finish();
  }

  /** Fails, with whatever this Java throws, where there is no means to draw text. */
  public byte[] png() {
    PngCanvas canvas = new PngCanvas(width, height());
    paint(canvas);
    return canvas.finish();
  }

  private void paint(Canvas canvas) {
    canvas.text(title, width / 2.0, 13, 13, 0.5, Palette.INK, false);
    body.accept(canvas);
    double y = bottom - LEGEND_ROW / 2.0;
    for (List<Key> row : legend) {
      y += LEGEND_ROW;
      double x = (width - span(row)) / 2 + 6;
      for (Key key : row) {
        key.symbol().paint(canvas, x + 8, y);
        canvas.text(key.label(), x + 20, y, 0);
        x += key.width();
      }
    }
  }

  private static double span(List<Key> keys) {
    return keys.stream().mapToDouble(Key::width).sum();
  }
}
