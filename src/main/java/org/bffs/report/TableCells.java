package org.bffs.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bffs.io.Cells;
import org.bffs.io.InputException;
import org.bffs.io.SavedTable;
import org.bffs.io.Source;
import org.bffs.io.TextInput;

/** A row of a table that one of our steps wrote, with its cells found by the header's names. */
public record TableCells(TextInput text, List<String> header, List<String> cells) {
  static <T> List<T> read(Source source, List<String> columns, Function<TableCells, T> parser) {
    List<T> rows = new ArrayList<>();
    forEach(source, "bffs-explain", columns, row -> rows.add(parser.apply(row)));
    return rows;
  }

  /** Hands over each row of a table that {@code step} wrote with at least these columns. */
  public static void forEach(
      Source source, String step, List<String> columns, Consumer<TableCells> sink) {
    try (TextInput text = TextInput.open(source)) {
      SavedTable table = new SavedTable(text, "the expected table of " + step, columns);
      for (List<String> cells = table.next(); cells != null; cells = table.next()) {
        sink.accept(new TableCells(text, table.header(), cells));
      }
    }
  }

  public boolean has(String column) {
    return header.contains(column);
  }

  /** Editors drop tabs at the end of a line, so a missing cell is an empty one. */
  private String cell(String column) {
    int place = header.indexOf(column);
    return place < cells.size() ? cells.get(place) : "";
  }

  /** An empty value is NA, so one that is missing must not pass for empty. */
  private String value(String column) {
    if (header.indexOf(column) >= cells.size()) {
      throw text.error("the row ends before its " + column + "; is it truncated?");
    }
    return cell(column);
  }

  public String text(String column) {
    return Cells.parseText(cell(column));
  }

  /** NaN for NA. */
  public double number(String column) {
    try {
      return Cells.parseNumber(SavedTable.value(value(column)));
    } catch (NumberFormatException e) {
      throw badCell(column, "a number");
    }
  }

  /** -1 for NA. */
  public int count(String column) {
    // pandas writes 30.0 in a column that also has missing values.
    double count = number(column);
    if (Double.isNaN(count)) {
      return -1;
    }
    if (count < 0 || count != (int) count || cell(column).matches("\\d+,\\d{3}")) {
      throw badCell(column, "a whole number");
    }
    return (int) count;
  }

  public String theta() {
    return SavedCells.theta(value("theta"), text);
  }

  boolean truth(String column) {
    return SavedCells.truth(column, cell(column), text);
  }

  private InputException badCell(String column, String wanted) {
    return text.error(column + " is '" + cell(column) + "', which is not " + wanted);
  }
}
