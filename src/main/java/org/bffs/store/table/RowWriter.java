package org.bffs.store.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.bffs.support.Column;
import org.bffs.support.Workers;

/** Writes a table of ours: its header at once, then a row at a time. */
public final class RowWriter {
  private static final int ROWS_AT_ONCE = 128;

  private final OutputStream out;
  private final List<Column> columns;

  RowWriter(OutputStream out, List<Column> columns) {
    this.out = out;
    this.columns = columns;
    write(append(new StringBuilder(), Column::name).toString().getBytes(UTF_8));
  }

  public void write(Row row) {
    write(lines(List.of(row)));
  }

  /** Writes rows in their order, and lets all threads finish and format them. */
  public void write(Results rows, UnaryOperator<ResultRow> finishing, int threads) {
    try (Workers<byte[]> workers = new Workers<>(threads, this::write)) {
      workers.<ResultRow>inGroups(
          rows::forEach, ROWS_AT_ONCE, some -> lines(some.stream().map(finishing).toList()));
    }
  }

  private byte[] lines(List<? extends Row> rows) {
    StringBuilder lines = new StringBuilder(512 * rows.size());
    rows.forEach(row -> append(lines, row::cell));
    return lines.toString().getBytes(UTF_8);
  }

  private StringBuilder append(StringBuilder lines, Function<Column, String> cell) {
    for (Column column : columns) {
      lines.append(cell.apply(column)).append('\t');
    }
    lines.setCharAt(lines.length() - 1, '\n');
    return lines;
  }

  private void write(byte[] lines) {
    try {
      out.write(lines);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
