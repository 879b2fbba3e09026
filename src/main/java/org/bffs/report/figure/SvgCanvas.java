package org.bffs.report.figure;

import java.util.Base64;
import java.util.HexFormat;
import java.util.List;

/** Writes SVG that needs no style sheet, script or id, so that many can stand in one page. */
final class SvgCanvas implements Canvas {
  /** The height of a capital, as a share of the font's size, in the fonts named below. */
  private static final double CAPITAL = 0.73;

  private final StringBuilder svg = new StringBuilder();

  SvgCanvas(int width, int height, String description) {
    svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
    svg.append(" xmlns:xlink=\"http://www.w3.org/1999/xlink\"");
    attribute("aria-label", Markup.escape(description));
    attribute("width", width);
    attribute("height", height);
    attribute("viewBox", "0 0 " + width + " " + height);
    attribute("font-family", "'DejaVu Sans', Verdana, sans-serif");
    svg.append(">\n");
    box(Style.fill(Palette.WHITE), "", 0, 0, width, height);
  }

  String finish() {
    return svg + "</svg>\n";
  }

  @Override
  public void paths(Style style, String hover, List<double[]> paths) {
    svg.append("<path d=\"");
    for (double[] path : paths) {
      for (int i = 0; i < path.length; i++) {
        svg.append(i == 0 ? 'M' : ' ').append(number(path[i]));
      }
      svg.append(style.fill() == Style.NONE ? "" : "z");
    }
    svg.append('"');
    close("path", style, hover);
  }

  @Override
  public void circle(Style style, String hover, double x, double y, double radius) {
    svg.append("<circle");
    attribute("cx", x);
    attribute("cy", y);
    attribute("r", radius);
    close("circle", style, hover);
  }

  @Override
  public void text(
      String text, double x, double y, double size, double align, int colour, boolean upward) {
    svg.append("<text");
    attribute("x", x);
    attribute("y", y + size * CAPITAL / 2);
    attribute("font-size", size);
    attribute("fill", colour(colour));
    if (align > 0) {
      attribute("text-anchor", align < 1 ? "middle" : "end");
    }
    if (upward) {
      attribute("transform", "rotate(-90 " + number(x) + " " + number(y) + ")");
    }
    svg.append('>').append(Markup.escape(text)).append("</text>\n");
  }

  @Override
  public void letter(char letter, int colour, double x, double y, double width, double height) {
    String text = String.valueOf(letter);
    double size = 20;
    double descent = letter == 'Q' || letter == 'J' ? 0.17 : 0;
    svg.append("<text text-anchor=\"middle\"");
    attribute("font-size", size);
    attribute("fill", colour(colour));
    attribute(
        "transform",
        "matrix(%s 0 0 %s %s %s)"
            .formatted(
                number(width / Math.max(Labels.width(text, size), 0.6 * size)),
                number(height * (1 - descent) / (CAPITAL * size)),
                number(x + width / 2),
                number(y + height * (1 - descent))));
    svg.append('>').append(Markup.escape(text)).append("</text>\n");
  }

  @Override
  public void pixels(int[] colours, int side, double x, double y, double size) {
    svg.append("<image style=\"image-rendering:pixelated\"");
    attribute("x", x);
    attribute("y", y);
    attribute("width", size);
    attribute("height", size);
    String png = Base64.getEncoder().encodeToString(Png.encode(colours, side));
    attribute("xlink:href", "data:image/png;base64," + png);
    svg.append("/>\n");
  }

  private void close(String tag, Style style, String hover) {
    attribute("fill", colour(style.fill()));
    if (style.stroke() != Style.NONE) {
      attribute("stroke", colour(style.stroke()));
      attribute("stroke-width", style.width());
      svg.append(style.dashed() ? " stroke-dasharray=\"4 3\"" : "");
    }
    svg.append(
        hover.isEmpty() ? "/>\n" : "><title>" + Markup.escape(hover) + "</title></" + tag + ">\n");
  }

  private void attribute(String name, String value) {
    svg.append(' ').append(name).append("=\"").append(value).append('"');
  }

  private void attribute(String name, double value) {
    attribute(name, number(value));
  }

  private static String colour(int colour) {
    return colour == Style.NONE ? "none" : "#" + HexFormat.of().toHexDigits(colour, 6);
  }

  private static String number(double value) {
    long hundredths = Math.round(100 * Math.abs(value));
    return (value < 0 ? "-" : "")
        + hundredths / 100
        + (hundredths % 100 == 0 ? "" : "." + hundredths / 10 % 10 + hundredths % 10);
  }
}
