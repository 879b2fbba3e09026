package org.bffs.report.figure;

/** How a shape is filled and outlined. Either colour may be {@link #NONE}. */
record Style(int fill, int stroke, double width, boolean dashed) {
  static final int NONE = -1;
  static final Style DASHED = new Style(NONE, Palette.INK, 1, true);

  static Style fill(int colour) {
    return new Style(colour, NONE, 0, false);
  }

  static Style line(int colour, double width) {
    return new Style(NONE, colour, width, false);
  }
}
