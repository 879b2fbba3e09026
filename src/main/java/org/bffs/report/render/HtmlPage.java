package org.bffs.report.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.bffs.report.figure.Markup;
import org.bffs.report.section.Block;
import org.bffs.report.section.Figure;
import org.bffs.report.section.Section;
import org.bffs.report.section.Table;
import org.bffs.report.summary.Point;
import org.bffs.support.Version;
import org.jspecify.annotations.Nullable;

/**
 * The report as one HTML page. Every text passes through {@link #element} or {@link #attribute}.
 *
 * <p>A sanitiser such as Galaxy's removes the tags that it does not allow but keeps their text. So
 * the style and the script stand inside comments, and tables carry their look in attributes too.
 */
public final class HtmlPage {
  /** Figures are laid out for a phone, and shown larger where there is room. */
  private static final double ZOOM = 1.25;

  private final Map<String, Picture> pictures;
  private final @Nullable String figureLink;
  private final StringBuilder html = new StringBuilder();
  private boolean hasPairIntroduction;

  /** With a link, images point at the files whose names follow it; without, they are embedded. */
  public HtmlPage(Map<String, Picture> pictures, @Nullable String figureLink) {
    this.pictures = pictures;
    this.figureLink = figureLink;
  }

  public String of(List<String> notices, List<Section> sections) throws IOException {
    hasPairIntroduction =
        sections.stream().anyMatch(one -> one.kind() == Section.Kind.PAIR_INTRODUCTION);
    html.append(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>bffs report</title>
        <link rel="icon" href="data:,">
        <style><!--
        %s--></style>
        </head>
        <body>
        <font face="system-ui, Helvetica, Arial, sans-serif">
        <div class="page">
        <header>
        <h1>bffs report</h1>
        <nav>
        """
            .formatted(resource("page.css")));
    for (Section section : sections) {
      if (!isMinor(section)) {
        html.append(element("a", attribute("href", "#" + section.id()), section.heading()))
            .append(" &nbsp;\n");
      }
    }
    html.append("</nav>\n</header>\n");
    notices.forEach(notice -> html.append(element("p", " class=\"notice\"", notice)));
    for (Section section : sections) {
      html.append("<section").append(attribute("id", section.id())).append(">\n");
      html.append(element(isMinor(section) ? "h3" : "h2", "", section.heading()));
      section.blocks().forEach(this::add);
      html.append("</section>\n");
    }
    return html
        + """
        <footer><small>Written by bffs %s.</small></footer>
        </div>
        </font>
        <script><!--
        %s//--></script>
        </body>
        </html>
        """
            .formatted(Version.number(), resource("page.js"));
  }

  private boolean isMinor(Section section) {
    return hasPairIntroduction && section.kind() == Section.Kind.PAIR;
  }

  private void add(Block block) {
    if (block instanceof Block.Lead lead) {
      html.append("<p class=\"lead\"><big>")
          .append(element("b", "", lead.text()))
          .append("</big></p>");
    } else if (block instanceof Block.Subheading subheading) {
      html.append(element("h3", "", subheading.text()));
    } else if (block instanceof Block.Paragraph paragraph) {
      html.append(element("p", "", paragraph.text()));
    } else if (block instanceof Block.Quotation quotation) {
      html.append(element("blockquote", "", quotation.text()));
    } else if (block instanceof Block.Points list) {
      html.append(list(list.points().stream().map(HtmlPage::point)));
    } else if (block instanceof Block.Figures gallery) {
      html.append("<div class=\"figures\">\n");
      gallery.figures().forEach(this::add);
      html.append("</div>");
    } else if (block instanceof Block.Fold fold) {
      html.append("<details>").append(element("summary", "", fold.title()));
      fold.blocks().forEach(this::add);
      html.append("</details>");
    } else {
      addTable((Table) block);
    }
    html.append('\n');
  }

  private static String point(Point point) {
    return element("b", "", point.topic())
        + (point.items().isEmpty()
            ? Markup.escape(" " + point.detail())
            : list(point.items().stream().map(Markup::escape))
                + element("small", "", point.detail()));
  }

  private static String list(Stream<String> escapedItems) {
    String items = escapedItems.map(item -> "<li>" + item + "</li>\n").collect(joining());
    return items.isEmpty() ? "" : "<ul>\n" + items + "</ul>";
  }

  private void add(Figure figure) {
    Picture picture = pictures.get(figure.name());
    if (picture == null) {
      return;
    }
    long width = Math.round(ZOOM * picture.width());
    html.append("<figure").append(attribute("id", "figure-" + figure.name()));
    html.append(attribute("style", "width:" + width + "px")).append('>');
    String source = "";
    if (figureLink == null) {
      html.append(picture.svg());
    } else {
      String file = figureLink + figure.name();
      html.append("<img")
          .append(attribute("src", file + (picture.png().length > 0 ? ".png" : ".svg")));
      html.append(attribute("width", String.valueOf(width)))
          .append(attribute("alt", figure.description()))
          .append('>');
      source = " " + element("a", attribute("href", file + ".svg"), "SVG");
    }
    html.append("<br><small>")
        .append(Markup.escape(figure.caption()))
        .append(source)
        .append("</small></figure>\n");
  }

  private void addTable(Table table) {
    if (table.total() > table.rows().size()) {
      html.append(element("p", "", table.omission()));
    }
    html.append("<div class=\"scroll\">\n<table").append(attribute("id", table.name() + "-table"));
    html.append(table.sortable() ? " class=\"sortable\"" : "");
    html.append(
        " border=\"1\" rules=\"rows\" frame=\"hsides\" bordercolor=\"#d9dde1\" cellpadding=\"5\" cellspacing=\"0\">\n<thead><tr bgcolor=\"#eef1f4\">");
    for (Table.Heading heading : table.headings()) {
      String look =
          attribute("align", heading.numeric() ? "right" : "left")
              + attribute("title", heading.hint().replace("`", ""));
      html.append(element("th", " scope=\"col\"" + look, heading.label()));
    }
    html.append("</tr></thead>\n<tbody>\n");
    for (List<Table.Cell> row : table.rows()) {
      html.append("<tr>");
      for (int i = 0; i < row.size(); i++) {
        String align = attribute("align", table.headings().get(i).numeric() ? "right" : null);
        html.append(
            element("td", align + attribute("bgcolor", row.get(i).colour()), row.get(i).text()));
      }
      html.append("</tr>\n");
    }
    html.append("</tbody>\n</table>\n</div>");
  }

  private static String element(String tag, String attributes, String text) {
    return "<" + tag + attributes + ">" + Markup.escape(text) + "</" + tag + ">";
  }

  /** Nothing for a value that is null or empty. */
  private static String attribute(String name, @Nullable String value) {
    return value == null || value.isEmpty() ? "" : " " + name + "=\"" + Markup.escape(value) + "\"";
  }

  private static String resource(String name) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(HtmlPage.class.getResourceAsStream("/org/bffs/report/" + name))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
