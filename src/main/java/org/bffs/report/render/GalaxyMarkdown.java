package org.bffs.report.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.bffs.io.Cells;
import org.bffs.report.section.Block;
import org.bffs.report.section.Figure;
import org.bffs.report.section.Section;
import org.bffs.report.section.Table;
import org.bffs.report.summary.Point;
import org.bffs.report.summary.Text;

/**
 * A short edition in Galaxy's Markdown, which Galaxy displays where it would show the source of an
 * HTML page. Its images are the extra files of the tool's output named {@code summary}.
 */
public final class GalaxyMarkdown {
  /** Galaxy reads only the first 10,240, and the tool puts its form's labels in place of flags. */
  private static final int MOST_BYTES = 9_500;

  private static final int MOST_ROWS = 10;
  private static final int MOST_COLUMNS = 6;
  private static final int LONGEST_CELL = 50;
  private static final String CLOSING =
      "This is the short edition. The HTML report has every section, table and figure.\n";

  private final Set<String> drawn;
  private int room = MOST_BYTES - CLOSING.length();

  private GalaxyMarkdown(Set<String> drawn) {
    this.drawn = drawn;
  }

  /** {@code drawn} names the figures that have a PNG. */
  public static String of(List<Section> sections, List<String> notices, Set<String> drawn) {
    GalaxyMarkdown edition = new GalaxyMarkdown(drawn);
    String top = notices.stream().map(one -> edition.take(line("", one))).collect(joining());
    Map<String, String> taken = new HashMap<>();
    sections.stream()
        .sorted(Comparator.comparing(Section::kind))
        .forEachOrdered(section -> taken.put(section.id(), edition.take(section)));
    return top + sections.stream().map(one -> taken.get(one.id())).collect(joining()) + CLOSING;
  }

  /** A section comes whole or not at all, but of the answer comes as much as fits. */
  private String take(Section section) {
    List<String> parts = section.blocks().stream().flatMap(this::parts).toList();
    if (parts.isEmpty() || section.kind() == Section.Kind.PAIR_INTRODUCTION) {
      return "";
    }
    Stream<String> all = Stream.concat(Stream.of(line("## ", section.heading())), parts.stream());
    return section.kind() == Section.Kind.ANSWER
        ? all.map(this::take).collect(joining())
        : take(all.collect(joining()));
  }

  private String take(String text) {
    int bytes = text.getBytes(UTF_8).length;
    if (bytes > room) {
      return "";
    }
    room -= bytes;
    return text;
  }

  private Stream<String> parts(Block block) {
    if (block instanceof Block.Lead lead) {
      return Stream.of("**" + escape(lead.text()) + "**\n\n");
    } else if (block instanceof Block.Subheading subheading) {
      return Stream.of(line("### ", subheading.text()));
    } else if (block instanceof Block.Paragraph paragraph) {
      return Stream.of(line("", paragraph.text()));
    } else if (block instanceof Block.Quotation quotation) {
      return Stream.of(line("> ", quotation.text()));
    } else if (block instanceof Block.Points list) {
      return list.points().stream().map(GalaxyMarkdown::point);
    } else if (block instanceof Block.Figures gallery) {
      return gallery.figures().stream()
          .filter(figure -> drawn.contains(figure.name()))
          .map(GalaxyMarkdown::image);
    }
    return block instanceof Table table ? Stream.of(table(table)) : Stream.empty();
  }

  private static String point(Point point) {
    String topic = "**" + escape(point.topic()) + "**";
    return point.items().isEmpty()
        ? line("- " + topic + " ", point.detail())
        : point.items().stream()
                .map(item -> "- " + escape(item) + "\n")
                .collect(joining("", topic + "\n\n", "\n"))
            + line("", point.detail());
  }

  private static String image(Figure figure) {
    // Nothing can be pointed at in a PNG.
    return "```galaxy\nhistory_dataset_as_image(output=summary, path=\"%s.png\")\n```\n\n"
            .formatted(figure.name())
        + line("", figure.caption().replaceFirst(" Point at [^.]*\\.$", ""));
  }

  /** Galaxy's tables have no padding or margin, so empty columns and a line stand in. */
  private static String table(Table table) {
    List<List<Table.Cell>> rows = table.rows().stream().limit(MOST_ROWS).toList();
    return row(table.headings().stream().map(heading -> cell(heading.label())), "&nbsp;".repeat(4))
        + row(table.headings().stream().map(heading -> heading.numeric() ? "-:" : ":-"), "-")
        + rows.stream()
            .map(row -> row(row.stream().map(one -> cell(one.text())), ""))
            .collect(joining())
        + "\n&nbsp;\n\n"
        + (table.total() > rows.size()
            ? line("", "The first " + rows.size() + " of " + Text.count(table.total(), "row") + ".")
            : "");
  }

  private static String cell(String text) {
    return escape(Text.clipped(text, LONGEST_CELL));
  }

  private static String row(Stream<String> cells, String gap) {
    return cells.limit(MOST_COLUMNS).collect(joining("|" + gap + "|", "|", "|\n"));
  }

  private static String line(String start, String text) {
    return start + escape(text) + "\n\n";
  }

  /** Only commas, decimal points and a full stop after a letter are harmless wherever they are. */
  private static String escape(String text) {
    return Cells.oneLine(text)
        .strip()
        .replaceAll("(?!,|(?<=\\d)\\.\\d|(?<=\\p{L})\\.(?: |$))\\p{Punct}", "\\\\$0");
  }
}
