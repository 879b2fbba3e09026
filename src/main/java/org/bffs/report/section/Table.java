package org.bffs.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.bffs.report.summary.Comparison;
import org.jspecify.annotations.Nullable;

/**
 * A table of the report.
 *
 * @param total the rows that there are, of which {@code rows} may be only some
 * @param omission what was left out and where to find it; shown if anything was
 */
public record Table(
    String name,
    boolean sortable,
    List<Heading> headings,
    List<List<Cell>> rows,
    long total,
    String omission)
    implements Block {

  /** The top of a column, with a hint that explains it. */
  public record Heading(String label, String hint, boolean numeric) {}

  /** A cell, with its background as #rrggbb if it has one. */
  public record Cell(String text, @Nullable String colour) {}

  /** Builds a table of one row for each item, a column at a time. */
  static final class Of<T> {
    private final List<T> items;
    private final List<Heading> headings = new ArrayList<>();
    private final List<Function<T, Cell>> columns = new ArrayList<>();

    Of(List<T> items) {
      this.items = items;
    }

    Of<T> text(String label, String hint, Function<T, String> text) {
      return cells(label, hint, item -> new Cell(text.apply(item), null));
    }

    Of<T> number(String label, String hint, Function<T, String> text) {
      return add(new Heading(label, hint, true), item -> new Cell(text.apply(item), null));
    }

    Of<T> cells(String label, String hint, Function<T, Cell> cell) {
      return add(new Heading(label, hint, false), cell);
    }

    Table plain(String name) {
      return excerpt(name, items.size(), "");
    }

    Table excerpt(String name, long total, String omission) {
      return new Table(name, false, headings, rows(), total, omission);
    }

    Table sortable(String name, long total, String omission) {
      return new Table(name, items.size() > 1, headings, rows(), total, omission);
    }

    private Of<T> add(Heading heading, Function<T, Cell> cell) {
      headings.add(heading);
      columns.add(cell);
      return this;
    }

    private List<List<Cell>> rows() {
      return items.stream()
          .limit(Comparison.MOST_ROWS)
          .map(item -> columns.stream().map(column -> column.apply(item)).toList())
          .toList();
    }
  }
}
