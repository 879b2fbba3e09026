package org.bffs.store.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import org.bffs.support.Column;

/** Writes a table of ours: its header at once, then a row at a time. */
public final class RowWriter {
  private final OutputStream out;
  private final List<Column> columns;

  RowWriter(OutputStream out, List<Column> columns) {
    this.out = out;
    this.columns = columns;
    writeLine(Column::name);
  }

  public void write(Row row) {
    writeLine(row::cell);
  }

  private void writeLine(Function<Column, String> cell) {
    StringBuilder line = new StringBuilder(512);
    for (Column column : columns) {
      line.append(cell.apply(column)).append('\t');
    }
    line.setCharAt(line.length() - 1, '\n');
    try {
      out.write(line.toString().getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
