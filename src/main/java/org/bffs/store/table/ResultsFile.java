package org.bffs.store.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.function.Consumer;
import org.bffs.io.Rereadable;
import org.bffs.io.Source;
import org.bffs.io.Spool;
import org.bffs.io.TextInput;
import org.jspecify.annotations.Nullable;

/** A results table or a shard of one, read afresh for each walk. */
public final class ResultsFile implements Results, Closeable {
  private final Rereadable input;

  private ResultsFile(Rereadable input) {
    this.input = input;
  }

  public static ResultsFile open(Source source) {
    return new ResultsFile(Rereadable.of(source));
  }

  /** Opens a table that this process has just written. The spool is closed with the result. */
  public static ResultsFile open(Source source, Spool content) {
    return new ResultsFile(Rereadable.of(source, content));
  }

  public String label() {
    return input.label();
  }

  public RowReader<ResultRow> reader() {
    return new RowReader<>(
        TextInput.of(input.label(), input.open()), ResultTable.LAYOUT, ResultRow::new);
  }

  /** Null if there is only a header. */
  public @Nullable ResultRow firstRow() {
    try (RowReader<ResultRow> reader = reader()) {
      return reader.next();
    }
  }

  @Override
  public void forEach(Consumer<ResultRow> sink) {
    try (RowReader<ResultRow> reader = reader()) {
      reader.forEachRemaining(sink);
    }
  }

  @Override
  public void close() throws IOException {
    input.close();
  }
}
