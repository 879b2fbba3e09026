package org.bffs.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.bffs.report.figure.Images;
import org.bffs.support.Workers;
import org.jspecify.annotations.Nullable;

/** A report, composed and drawn, and the editions that it can be written in. */
public final class Report {
  private final Contents contents;
  private final Map<String, Picture> pictures = new LinkedHashMap<>();
  private final List<String> notices = new ArrayList<>();

  /**
   * How much to draw.
   *
   * @param detailPairs how many pairs get figures of their own
   * @param theta the one that leads if there are several; null for the nearest to the default
   * @param withSvg whether figures are also drawn as SVG
   */
  public record Layout(int detailPairs, @Nullable BigDecimal theta, boolean withSvg) {}

  private record Drawn(@Nullable Picture picture, String fault) {}

  public Report(Findings findings, Layout layout, int threads, Consumer<String> warn) {
    contents = Contents.of(findings, layout, warn);
    try {
      Images.requireGraphics();
    } catch (LinkageError | InternalError | RuntimeException e) {
      notices.add(
          "Figures could not be drawn, because this Java lacks graphics or fonts. It needs the"
              + " module java.desktop, the FreeType and HarfBuzz libraries, and a writable TMPDIR"
              + " or an installed font.");
      warn.accept(notices.get(0) + " (" + e + ")");
      return;
    }
    List<Figure> figures =
        contents.sections().stream().flatMap(section -> section.figures().stream()).toList();
    Workers.map(
        threads,
        figures.size(),
        i -> draw(figures.get(i), layout.withSvg()),
        drawn -> {
          if (drawn.picture() != null) {
            pictures.put(drawn.picture().name(), drawn.picture());
          } else {
            notices.add(drawn.fault());
            warn.accept(drawn.fault());
          }
        });
  }

  /** A chart that fails on odd numbers must not cost a long run its results. */
  private static Drawn draw(Figure figure, boolean withSvg) {
    try {
      return new Drawn(new Picture(figure, withSvg), "");
    } catch (RuntimeException e) {
      return new Drawn(
          null, "The figure " + figure.name() + " could not be drawn: " + e.getMessage());
    }
  }

  public List<Picture> pictures() {
    return List.copyOf(pictures.values());
  }

  /** {@code figureLink} goes before the names of the figures' files; null embeds the figures. */
  public void writeHtml(OutputStream out, @Nullable String figureLink) throws IOException {
    new HtmlPage(pictures, figureLink).write(contents.title(), notices, contents.sections(), out);
  }

  public void writeGalaxyMarkdown(OutputStream out) throws IOException {
    out.write(GalaxyMarkdown.of(contents.sections(), notices, pictures.keySet()).getBytes(UTF_8));
  }

  public void writeMultiQc(OutputStream out) throws IOException {
    MultiQc.write(contents.headline(), contents.comparison(), out);
  }
}
