package org.bffs.report.figure;

import java.util.List;

/**
 * What a figure is painted on. Colours are 0xRRGGBB, and y runs downwards. Figures are laid out
 * without Java's graphics, which are slow to start and may be missing: only a PNG needs them.
 */
interface Canvas {
  double TEXT = 11;

  /** Lines through points given as x, y, x, y; polygons if the style has a fill. */
  void paths(Style style, String hover, List<double[]> paths);

  void circle(Style style, String hover, double x, double y, double radius);

  /** {@code align} is 0 if x, y is the text's start, 0.5 for its centre and 1 for its end. */
  void text(String text, double x, double y, double size, double align, int colour, boolean upward);

  /** A letter stretched to fill a box. */
  void letter(char letter, int colour, double x, double y, double width, double height);

  /** A square picture of so many pixels a side, row by row. */
  void pixels(int[] colours, int side, double x, double y, double size);

  default void line(Style style, double... points) {
    paths(style, "", List.of(points));
  }

  default void box(Style style, String hover, double x, double y, double width, double height) {
    double right = x + width;
    double bottom = y + height;
    paths(style, hover, List.of(new double[] {x, y, right, y, right, bottom, x, bottom}));
  }

  default void text(String text, double x, double y, double align) {
    text(text, x, y, TEXT, align, Palette.INK, false);
  }

  /** The mark of a member: the two samples differ in shape as well as in colour. */
  default void member(boolean first, int rim, String hover, double x, double y, double radius) {
    Style style = new Style(Palette.of(first), rim, rim == Palette.WHITE ? 0.4 : 1.2, false);
    double r = 1.25 * radius;
    if (first) {
      circle(style, hover, x, y, radius);
    } else {
      paths(style, hover, List.of(new double[] {x - r, y, x, y - r, x + r, y, x, y + r}));
    }
  }
}
