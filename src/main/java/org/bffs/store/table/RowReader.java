package org.bffs.store.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.bffs.io.Cells;
import org.bffs.io.SavedTable;
import org.bffs.io.TextInput;
import org.bffs.io.UserText;
import org.bffs.support.Column;
import org.bffs.tree.NodeWeights;
import org.jspecify.annotations.Nullable;

/** Reads a table of ours row by row, finding its columns by name, however it was saved again. */
public final class RowReader<R extends Row> implements AutoCloseable {
  private final TextInput lines;
  private final SavedTable table;
  private final List<Column> columns;
  private final int[] places;
  private final Supplier<R> blank;
  private final Map<String, String> thetas = new HashMap<>();

  RowReader(TextInput lines, Layout layout, Supplier<R> blank) {
    this.lines = lines;
    this.blank = blank;
    table = new SavedTable(lines, layout.kind(), layout.required());
    columns = layout.columns();
    places = layout.names().stream().mapToInt(table.header()::indexOf).toArray();
  }

  /** Null after the last row. */
  public @Nullable R next() {
    List<String> cells = table.next();
    if (cells == null) {
      return null;
    }
    R row = blank.get();
    row.foundAt(lines.label(), lines.lineNumber());
    for (int i = 0; i < places.length; i++) {
      Column column = columns.get(i);
      // Editors drop the tabs at the end of a line, and with them empty text, but never a number.
      if (places[i] >= cells.size() && column.kind() != Column.Kind.TEXT) {
        throw table.miscounted(cells, "it ends before its " + column + "; is it truncated?");
      }
      if (places[i] >= 0) {
        row.setCell(i, asWritten(column, places[i] < cells.size() ? cells.get(places[i]) : ""));
      }
    }
    return row;
  }

  void forEachRemaining(Consumer<R> sink) {
    for (R row = next(); row != null; row = next()) {
      sink.accept(row);
    }
  }

  @Override
  public void close() {
    lines.close();
  }

  private String asWritten(Column column, String cell) {
    if (cell.isEmpty() && column.kind() == Column.Kind.NAME) {
      throw lines.error(column + " is empty");
    }
    return switch (column.kind()) {
      case NAME, TEXT -> cell;
      case THETA -> thetas.computeIfAbsent(cell, this::theta);
      case TRUTH -> truth(column, cell.strip());
      // A comma in a count would part thousands, not decimals.
      case CODE, COUNT -> cell.isEmpty() ? Cells.NA : cell;
      case NUMBER, PROBABILITY -> SavedTable.value(cell);
    };
  }

  private String theta(String cell) {
    String value = SavedTable.value(cell.strip());
    try {
      return value.equals(Cells.NA) ? value : NodeWeights.theta(new BigDecimal(value)).label();
    } catch (IllegalArgumentException e) {
      throw lines.error(
          "theta is " + UserText.quote(cell) + ", which is not a number above 0 and at most 1");
    }
  }

  private String truth(Column column, String cell) {
    if (!cell.equalsIgnoreCase("true") && !cell.equalsIgnoreCase("false")) {
      throw lines.error(column + " is " + UserText.quote(cell) + ", which is not true or false");
    }
    return cell.toLowerCase(Locale.ROOT);
  }
}
