package org.bffs.store.table;

import java.io.OutputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.bffs.io.Source;
import org.bffs.io.TextInput;
import org.bffs.support.Column;
import org.bffs.support.Column.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A table whose rows are records. Each component is a column: its name in snake case, its {@link
 * Doc} for the manual, and its type for reading and writing. NA is NaN, -1 or null.
 */
public final class RecordTable<R extends Record> {
  private final Layout layout;
  private final RecordComponent[] components;
  private final Constructor<R> constructor;

  /**
   * Describes the table of a public record.
   *
   * @param step the executable that writes it
   * @param required the columns without which it cannot be read; all, if none is named
   */
  public RecordTable(Class<R> type, String step, String... required) {
    components = type.getRecordComponents();
    List<Column> columns = Arrays.stream(components).map(RecordTable::column).toList();
    layout =
        new Layout(
            "the expected table of " + step,
            columns,
            required.length > 0 ? List.of(required) : columns.stream().map(Column::name).toList());
    try {
      constructor =
          type.getConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
    } catch (NoSuchMethodException e) {
      throw new LinkageError(type + " is not public", e);
    }
  }

  public Layout layout() {
    return layout;
  }

  /** Writes the header, and then each row that it is given. */
  public Consumer<R> writer(OutputStream out) {
    RowWriter writer = new RowWriter(out, layout.columns());
    return record -> writer.write(toRow(record));
  }

  public void write(List<R> rows, OutputStream out) {
    rows.forEach(writer(out));
  }

  public List<R> read(Source source) {
    List<R> rows = new ArrayList<>();
    forEach(source, rows::add);
    return rows;
  }

  /** A record's constructor may refuse a row with an IllegalArgumentException. */
  public void forEach(Source source, Consumer<R> sink) {
    try (TextInput text = TextInput.open(source)) {
      new RowReader<>(text, layout, () -> new Row(layout))
          .forEachRemaining(row -> sink.accept(toRecord(row)));
    }
  }

  /** The record as a later step would read it, so that one process and many give the same bytes. */
  public R asWritten(R record) {
    return toRecord(toRow(record));
  }

  public Row toRow(R record) {
    Row row = new Row(layout);
    try {
      for (int i = 0; i < components.length; i++) {
        row.set(layout.columns().get(i), components[i].getAccessor().invoke(record));
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot read " + record.getClass(), e);
    }
    return row;
  }

  private R toRecord(Row row) {
    @Nullable Object[] values = new Object[components.length];
    for (int i = 0; i < values.length; i++) {
      Column column = layout.columns().get(i);
      boolean nullable = components[i].getAnnotatedType().isAnnotationPresent(Nullable.class);
      values[i] =
          switch (column.kind()) {
            case COUNT -> row.count(column);
            case NUMBER, PROBABILITY -> row.number(column);
            case TRUTH -> row.truth(column);
            case NAME, TEXT, CODE, THETA ->
                nullable && (!row.has(column) || row.cell(column).isEmpty())
                    ? null
                    : row.text(column);
          };
    }
    try {
      return constructor.newInstance(values);
    } catch (InvocationTargetException refusal) {
      throw row.fault(String.valueOf(Objects.requireNonNull(refusal.getCause()).getMessage()));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot make " + constructor.getName(), e);
    }
  }

  private static Column column(RecordComponent component) {
    String name = component.getName().replaceAll("(\\p{Upper})", "_$1").toLowerCase(Locale.ROOT);
    Kind kind =
        switch (component.getType().getSimpleName()) {
          case "int" -> Kind.COUNT;
          case "double" -> name.startsWith("p_") ? Kind.PROBABILITY : Kind.NUMBER;
          case "boolean" -> Kind.TRUTH;
          default -> name.equals("theta") ? Kind.THETA : Kind.TEXT;
        };
    return new Column(name, kind, component.getAnnotation(Doc.class).value());
  }
}
