package org.bffs.report.figure;

/** An entry of a legend. */
record Key(String label, Symbol symbol) {
  /** Paints itself around a point. */
  interface Symbol {
    void paint(Canvas canvas, double x, double y);
  }

  static Key box(String label, int colour) {
    return new Key(
        label, (canvas, x, y) -> canvas.box(Style.fill(colour), "", x - 6, y - 5, 12, 10));
  }

  static Key line(String label, Style style) {
    return new Key(label, (canvas, x, y) -> canvas.line(style, x - 8, y, x + 8, y));
  }

  static Key dot(String label, Style style) {
    return new Key(label, (canvas, x, y) -> canvas.circle(style, "", x, y, 4));
  }

  static Key member(String label, boolean first) {
    return new Key(label, (canvas, x, y) -> canvas.member(first, Palette.WHITE, "", x, y, 4));
  }

  double width() {
    return 32 + Labels.width(label, Canvas.TEXT);
  }
}
