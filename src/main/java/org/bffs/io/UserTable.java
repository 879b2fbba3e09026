package org.bffs.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads the columns of known names from a user's {@link Table}, in whatever order they stand. */
public final class UserTable {
  private static final int ABSENT = Integer.MAX_VALUE;

  /** A wanted column, by its name and then the others that it may go by, likeliest first. */
  public record Column(List<String> names, boolean required) {
    public static Column named(String... names) {
      return new Column(List.of(names), true);
    }

    /** A column that may be missing or have empty cells. */
    public static Column optional(String... names) {
      return new Column(List.of(names), false);
    }

    String name() {
      return names.get(0);
    }
  }

  /** Trimmed cells, and where they stand. */
  public record Row(String source, long line, List<String> cells) {
    /** The cell in a column, from 0; empty if the row is shorter. */
    public String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    public InputException error(String cause) {
      return new InputException(source, line, cause);
    }
  }

  private UserTable() {}

  /** Hands over each row below the header as its cells in the wanted columns. */
  public static void read(Source source, List<Column> columns, Consumer<Row> sink) {
    read(source, columns, warning -> {}, sink);
  }

  /** Like {@link #read(Source, List, Consumer)}, for a table of names that people will read. */
  public static void read(
      Source source, List<Column> columns, Consumer<String> warn, Consumer<Row> sink) {
    try (Table table = Table.open(source, warn)) {
      readBelowHeader(table, columns, sink);
    }
  }

  /** Like {@link #read(Source, List, Consumer)}, for a text that is open already. */
  public static void read(TextInput text, List<Column> columns, Consumer<Row> sink) {
    try (Table table = new Table(text, warning -> {})) {
      readBelowHeader(table, columns, sink);
    }
  }

  /** Without a header, the wanted columns are the first ones. */
  public static void readHeaderOptional(
      Source source, List<Column> columns, Consumer<String> warn, Consumer<Row> sink) {
    try (Table table = Table.open(source, warn)) {
      int[] places;
      if (table.findHeader(row -> isHeader(row, columns), Table.MAX_TITLE_ROWS)) {
        places = placesIn(table, columns);
      } else {
        table.skipTitles();
        places = IntStream.range(0, columns.size()).toArray();
      }
      table.drain(row -> sink.accept(select(row, places, columns)));
    }
  }

  private static void readBelowHeader(Table table, List<Column> columns, Consumer<Row> sink) {
    if (!table.findHeader(row -> isHeader(row, columns), Integer.MAX_VALUE)) {
      throw table.top().get(0).error("expected a header with the columns " + names(columns));
    }
    int[] places = placesIn(table, columns);
    table.drain(row -> sink.accept(select(row, places, columns)));
  }

  private static boolean isHeader(Row row, List<Column> columns) {
    List<String> keys = row.cells().stream().map(Table::key).toList();
    return columns.stream()
        .filter(Column::required)
        .allMatch(column -> column.names().stream().map(Table::key).anyMatch(keys::contains));
  }

  private static int[] placesIn(Table table, List<Column> columns) {
    return columns.stream()
        .mapToInt(
            column ->
                column.names().stream()
                    .mapToInt(table::columnNamed)
                    .filter(place -> place >= 0)
                    .findFirst()
                    .orElse(ABSENT))
        .toArray();
  }

  private static Row select(Row row, int[] places, List<Column> columns) {
    List<String> cells = new ArrayList<>(places.length);
    for (int c = 0; c < places.length; c++) {
      String cell = row.cell(places[c]);
      if (cell.isEmpty() && columns.get(c).required()) {
        throw row.error(
            "the row has no " + columns.get(c).name() + "; expected the columns " + names(columns));
      }
      cells.add(cell);
    }
    return new Row(row.source(), row.line(), cells);
  }

  private static String names(List<Column> columns) {
    return String.join(
        " and ", columns.stream().filter(Column::required).map(Column::name).toList());
  }
}
