package org.bffs.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bffs.store.table.Row;
import org.bffs.support.Column;

/**
 * A row of one of the tables of {@code bffs-run}, with the same columns and values. Columns keep
 * their names and meanings in later releases, which may add others. It is immutable.
 */
public final class TableRow {
  private final Row row;
  private final Map<String, Column> columns = new LinkedHashMap<>();

  TableRow(Row row, List<Column> columns) {
    this.row = row;
    columns.forEach(column -> this.columns.put(column.name(), column));
  }

  /** The names of the columns, in the table's order. */
  public List<String> columns() {
    return List.copyOf(columns.keySet());
  }

  /**
   * A cell as text; "NA" where it does not apply.
   *
   * @throws IllegalArgumentException if there is no such column
   */
  public String text(String column) {
    return row.text(named(column));
  }

  /**
   * A cell as a number, to 13 significant digits; NaN where it does not apply.
   *
   * @throws IllegalArgumentException if there is no such column, or its cell is no number
   */
  public double number(String column) {
    return row.has(named(column)) ? Double.parseDouble(text(column)) : Double.NaN;
  }

  private Column named(String name) {
    Column column = columns.get(name);
    if (column == null) {
      throw new IllegalArgumentException("no column '" + name + "' among " + columns.keySet());
    }
    return column;
  }
}
