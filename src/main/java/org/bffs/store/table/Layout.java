package org.bffs.store.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bffs.support.Column;

/** The columns of one kind of table, in order. */
public final class Layout {
  private final String kind;
  private final List<Column> columns;
  private final List<String> required;
  private final Map<Column, Integer> places = new HashMap<>();

  /**
   * Describes a table.
   *
   * @param kind what a message calls it, such as "a results table of bffs-permute"
   * @param required the columns that every release has written; a reader takes others for NA
   */
  Layout(String kind, List<Column> columns, List<String> required) {
    this.kind = kind;
    this.columns = List.copyOf(columns);
    this.required = required;
    columns.forEach(column -> places.put(column, places.size()));
  }

  public List<Column> columns() {
    return columns;
  }

  public List<String> names() {
    return columns.stream().map(Column::name).toList();
  }

  String kind() {
    return kind;
  }

  List<String> required() {
    return required;
  }

  int place(Column column) {
    return Objects.requireNonNull(places.get(column), column.name());
  }
}
