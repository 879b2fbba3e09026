package org.bffs.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Paints with Java's graphics, in a font that ships with bffs: compute nodes often have none. */
final class PngCanvas implements Canvas {
  /** Makes a figure 1,000 pixels wide, which is 300 dpi in one column of a journal. */
  static final double SCALE = 2.5;

  private static final String FONT_FILE = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf";
  private static final String CONFIGURATION = "sun.awt.fontconfig";
  private static final Font FONT = loadFont();

  private final BufferedImage image;
  private final Graphics2D graphics;

  PngCanvas(int width, int height) {
    image =
        new BufferedImage(
            (int) (SCALE * width), (int) (SCALE * height), BufferedImage.TYPE_INT_RGB);
    graphics = image.createGraphics();
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
    graphics.scale(SCALE, SCALE);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
  }

  byte[] finish() {
    graphics.dispose();
    return Png.encode(
        ((DataBufferInt) image.getRaster().getDataBuffer()).getData(), image.getWidth());
  }

  @Override
  public void paths(Style style, String hover, List<double[]> paths) {
    Path2D shape = new Path2D.Double();
    for (double[] path : paths) {
      shape.moveTo(path[0], path[1]);
      for (int i = 2; i < path.length; i += 2) {
        shape.lineTo(path[i], path[i + 1]);
      }
      if (style.fill() != Style.NONE) {
        shape.closePath();
      }
    }
    paint(style, shape);
  }

  /** Java paints rectangles and single lines much faster than general paths. */
  @Override
  public void box(Style style, String hover, double x, double y, double width, double height) {
    paint(style, new Rectangle2D.Double(x, y, width, height));
  }

  @Override
  public void line(Style style, double... points) {
    if (points.length == 4) {
      paint(style, new Line2D.Double(points[0], points[1], points[2], points[3]));
    } else {
      Canvas.super.line(style, points);
    }
  }

  @Override
  public void circle(Style style, String hover, double x, double y, double radius) {
    paint(style, new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
  }

  @Override
  public void text(
      String text, double x, double y, double size, double align, int colour, boolean upward) {
    Font font = FONT.deriveFont((float) size);
    double width = font.getStringBounds(text, graphics.getFontRenderContext()).getWidth();
    AffineTransform before = graphics.getTransform();
    graphics.translate(x, y);
    graphics.rotate(upward ? -Math.PI / 2 : 0);
    graphics.setFont(font);
    graphics.setColor(new Color(colour));
    graphics.drawString(text, (float) (-align * width), (float) (0.365 * size));
    graphics.setTransform(before);
  }

  @Override
  public void letter(char letter, int colour, double x, double y, double width, double height) {
    Shape outline =
        FONT.deriveFont(100f)
            .createGlyphVector(graphics.getFontRenderContext(), String.valueOf(letter))
            .getOutline();
    Rectangle2D bounds = outline.getBounds2D();
    AffineTransform fit = AffineTransform.getTranslateInstance(x + width / 2, y);
    // A thin letter such as I would become a block.
    fit.scale(0.88 * width / Math.max(50, bounds.getWidth()), height / bounds.getHeight());
    fit.translate(-bounds.getCenterX(), -bounds.getY());
    paint(Style.fill(colour), fit.createTransformedShape(outline));
  }

  @Override
  public void pixels(int[] colours, int side, double x, double y, double size) {
    BufferedImage picture = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
    picture.getRaster().setDataElements(0, 0, side, side, colours);
    graphics.drawImage(picture, new AffineTransform(size / side, 0, 0, size / side, x, y), null);
  }

  private void paint(Style style, Shape shape) {
    if (style.fill() != Style.NONE) {
      graphics.setColor(new Color(style.fill()));
      graphics.fill(shape);
    }
    if (style.stroke() != Style.NONE) {
      float[] dashes = style.dashed() ? new float[] {4, 3} : null;
      graphics.setColor(new Color(style.stroke()));
      graphics.setStroke(
          new BasicStroke(
              (float) style.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 4, dashes, 0));
      graphics.draw(shape);
    }
  }

  private static Font loadFont() {
    try (InputStream in = Objects.requireNonNull(PngCanvas.class.getResourceAsStream(FONT_FILE))) {
      ignoreSystemFonts();
      return Font.createFont(Font.TRUETYPE_FONT, in);
    } catch (IOException | FontFormatException noTemporaryFolder) {
      return new Font(Font.SANS_SERIF, Font.PLAIN, 1);
    }
  }

  /**
   * On Linux, Java refuses even a font that it is handed unless fontconfig knows of another, and
   * writes a cache into the working folder when there is no home. An empty configuration avoids
   * both.
   */
  private static void ignoreSystemFonts() throws IOException {
    if (System.getProperty("os.name", "").equals("Linux")
        && System.getProperty(CONFIGURATION) == null) {
      Path configuration = Files.createTempFile("bffs-fonts", ".properties");
      configuration.toFile().deleteOnExit();
      Files.writeString(configuration, "version=1\nsequence.allfonts=default\n");
      System.setProperty(CONFIGURATION, configuration.toString());
    }
  }
}
