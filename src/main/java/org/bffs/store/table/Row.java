package org.bffs.store.table;

import java.util.Arrays;
import org.bffs.io.Cells;
import org.bffs.io.InputException;
import org.bffs.io.UserText;
import org.bffs.support.Column;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table of ours. Cells stay text until asked for, so a merge copies most of them
 * untouched; a cell that does not parse is an input error at its line.
 */
public class Row {
  private final Layout layout;
  private final String[] cells;
  private String source = "";
  private long line;

  /** A row of NA, to be filled. */
  Row(Layout layout) {
    this.layout = layout;
    cells = new String[layout.columns().size()];
    Arrays.fill(cells, Cells.NA);
  }

  /** The cell as written. */
  public final String cell(Column column) {
    return cells[layout.place(column)];
  }

  public final boolean has(Column column) {
    return !cell(column).equals(Cells.NA);
  }

  public final String text(Column column) {
    return Cells.parseText(cell(column));
  }

  /** NaN for NA. */
  public final double number(Column column) {
    double value;
    try {
      value = Cells.parseNumber(cell(column));
    } catch (NumberFormatException e) {
      throw badCell(column, column.kind() == Column.Kind.COUNT ? "a whole number" : "a number");
    }
    if (column.kind() == Column.Kind.PROBABILITY && (value < 0 || value > 1)) {
      throw badCell(column, "a probability");
    }
    return value;
  }

  /** -1 for NA. */
  public final int count(Column column) {
    // pandas writes 30.0 in a column that also has missing values.
    double count = number(column);
    if (count < 0 || (has(column) && count != (int) count)) {
      throw badCell(column, "a whole number");
    }
    return has(column) ? (int) count : -1;
  }

  public final boolean truth(Column column) {
    return Boolean.parseBoolean(cell(column));
  }

  /** Null, NaN and a negative count become NA. */
  public final void set(Column column, @Nullable Object value) {
    String cell;
    if (value == null || (value instanceof Integer count && count < 0)) {
      cell = Cells.NA;
    } else if (value instanceof Double number) {
      cell = Cells.number(number);
    } else {
      boolean usersText = column.kind() == Column.Kind.NAME || column.kind() == Column.Kind.TEXT;
      cell = usersText ? Cells.text(value.toString()) : value.toString();
    }
    cells[layout.place(column)] = cell;
  }

  /** An input error at this row. */
  public final InputException fault(String cause) {
    return new InputException(source, line, cause);
  }

  final InputException badCell(Column column, String wanted) {
    return fault(column + " is " + UserText.quote(cell(column)) + ", which is not " + wanted);
  }

  final void setCell(int place, String cell) {
    cells[place] = cell;
  }

  final void foundAt(String file, long lineNumber) {
    source = file;
    line = lineNumber;
  }
}
