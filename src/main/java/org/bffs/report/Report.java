package org.bffs.report;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.bffs.report.figure.Drawing;
import org.bffs.report.render.GalaxyMarkdown;
import org.bffs.report.render.HtmlPage;
import org.bffs.report.render.Picture;
import org.bffs.report.section.Contents;
import org.bffs.report.section.Figure;
import org.bffs.report.section.Section;
import org.bffs.support.Workers;
import org.jspecify.annotations.Nullable;

/** A report with its figures drawn, and the editions that it can be written in. */
public final class Report {
  private static final String NO_GRAPHICS =
      "Figures could not be drawn as PNG, because this Java lacks graphics or fonts. It needs the module java.desktop, the FreeType and HarfBuzz libraries, and a writable TMPDIR or an installed font.";

  private final Contents contents;
  private final Map<String, Picture> pictures = new LinkedHashMap<>();
  private final Set<String> notices = new LinkedHashSet<>();

  private record Drawn(@Nullable Picture picture, String fault) {}

  public Report(Contents contents, boolean withPng, int threads, Consumer<String> warn) {
    this.contents = contents;
    List<Figure> figures = contents.sections().stream().flatMap(Section::figures).toList();
    Workers.map(
        threads,
        figures.size(),
        i -> draw(figures.get(i), withPng),
        drawn -> {
          if (drawn.picture() != null) {
            pictures.put(drawn.picture().name(), drawn.picture());
          }
          if (!drawn.fault().isEmpty() && notices.add(drawn.fault())) {
            warn.accept(drawn.fault());
          }
        });
  }

  /** A figure that fails on odd numbers must not cost a long run its results. */
  private static Drawn draw(Figure figure, boolean withPng) {
    Drawing drawing;
    String svg;
    try {
      drawing = figure.drawing().get();
      svg = drawing.svg(figure.description());
    } catch (RuntimeException e) {
      return new Drawn(null, "The figure " + figure.name() + " could not be drawn: " + e);
    }
    byte[] png = {};
    String fault = "";
    try {
      png = withPng ? drawing.png() : png;
    } catch (LinkageError | InternalError | RuntimeException e) {
      fault = NO_GRAPHICS;
    }
    return new Drawn(new Picture(figure.name(), drawing.width(), svg, png), fault);
  }

  public List<Picture> pictures() {
    return List.copyOf(pictures.values());
  }

  /** {@code figureLink} goes before the names of the figures' files; null embeds the figures. */
  public String html(@Nullable String figureLink) throws IOException {
    return new HtmlPage(pictures, figureLink).of(List.copyOf(notices), contents.sections());
  }

  public String galaxyMarkdown() {
    Set<String> drawn =
        pictures.values().stream()
            .filter(one -> one.png().length > 0)
            .map(Picture::name)
            .collect(Collectors.toSet());
    return GalaxyMarkdown.of(contents.sections(), List.copyOf(notices), drawn);
  }
}
