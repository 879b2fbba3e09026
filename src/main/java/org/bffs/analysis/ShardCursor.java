package org.bffs.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.bffs.store.table.ResultRow;
import org.bffs.store.table.ResultTable;
import org.bffs.store.table.ResultsFile;
import org.bffs.store.table.RowReader;
import org.bffs.store.table.ShardMark;
import org.bffs.support.Names;
import org.bffs.support.Workers;
import org.jspecify.annotations.Nullable;

/** A place in one shard, whose next rows are read and checked ahead on another thread. */
final class ShardCursor {
  static final Comparator<ResultRow> PAIR_ORDER =
      Comparator.comparing(ResultRow::sampleA, Names.ORDER)
          .thenComparing(ResultRow::sampleB, Names.ORDER);

  private static final int ROWS_AT_ONCE = 128;

  private final ResultsFile file;
  private final ResultRow first;
  private final Workers<?> workers;

  // The reading thread's.
  private @Nullable RowReader<ResultRow> reader;
  private ResultRow last;
  private long read;

  private @Nullable Supplier<List<ResultRow>> coming;
  private Iterator<ResultRow> waiting = Collections.emptyIterator();
  private ResultRow row;

  ShardCursor(ResultsFile file, ResultRow first, Workers<?> workers) {
    this.file = file;
    this.first = first;
    this.workers = workers;
    row = first;
    last = first;
  }

  ResultRow row() {
    return row;
  }

  /**
   * Hands over the current row and moves on; false after the last. The first call opens the file.
   */
  boolean deliver(Consumer<ResultRow> sink) {
    if (coming == null) {
      coming = this::readMore;
      advance();
    }
    sink.accept(row);
    return advance();
  }

  synchronized void close() {
    if (reader != null) {
      reader.close();
      reader = null;
    }
  }

  private boolean advance() {
    if (!waiting.hasNext()) {
      List<ResultRow> rows = Objects.requireNonNull(coming).get();
      coming = rows.size() < ROWS_AT_ONCE ? List::of : workers.ahead(this::readMore);
      waiting = rows.iterator();
      if (rows.isEmpty()) {
        return false;
      }
    }
    row = waiting.next();
    return true;
  }

  private synchronized List<ResultRow> readMore() {
    if (read == 0) {
      reader = file.reader();
    }
    List<ResultRow> rows = new ArrayList<>();
    while (reader != null && rows.size() < ROWS_AT_ONCE) {
      ResultRow next = reader.next();
      if (next == null) {
        close();
        requireWhole();
      } else {
        if (read++ > 0) {
          requireFollows(next);
        }
        last = next;
        rows.add(next);
      }
    }
    return rows;
  }

  private void requireWhole() {
    ShardMark mark = ShardMark.of(first);
    if (read != mark.rows()) {
      throw last.fault(
          name(mark)
              + " should have "
              + mark.rows()
              + " rows but has "
              + read
              + "; it is truncated or was edited");
    }
  }

  private void requireFollows(ResultRow next) {
    if (!next.cell(ResultTable.SHARD).equals(first.cell(ResultTable.SHARD))) {
      throw next.fault("this row is truncated or belongs to another shard than the first row");
    }
    int order = PAIR_ORDER.compare(last, next);
    if (order > 0
        || (order == 0 && !(last.number(ResultTable.THETA) < next.number(ResultTable.THETA)))) {
      throw next.fault("this row is repeated or out of order");
    }
  }

  static String name(ShardMark mark) {
    return "shard " + mark.index() + "/" + mark.count();
  }
}
