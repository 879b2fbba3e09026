package org.bffs.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bffs.io.InputException;
import org.bffs.store.table.ResultRow;
import org.bffs.store.table.Results;
import org.bffs.store.table.ResultsFile;
import org.bffs.store.table.ShardMark;
import org.bffs.support.Workers;

/**
 * The rows of all the shards of one run, in the order of the whole table. A shard is open only from
 * its first row's turn to its last's, so about sqrt(N) of N are open at a time.
 */
public final class ShardMerger implements Results {
  private static final int MOST_LISTED = 10;

  private final List<Shard> shards;
  private final int threads;

  private record Shard(ResultsFile file, ResultRow first, ShardMark mark) {}

  private ShardMerger(List<Shard> shards, int threads) {
    this.threads = threads;
    this.shards = shards;
  }

  /** The rows of a complete set of shards, or of one whole table. */
  public static Results of(List<ResultsFile> files, int threads) {
    Map<Integer, Shard> byIndex = new TreeMap<>();
    Shard reference = null;
    for (ResultsFile file : files) {
      ResultRow first = file.firstRow();
      if (first == null) {
        continue;
      }
      if (!first.isOfShard()) {
        if (files.size() == 1) {
          return file;
        }
        throw new InputException(
            file.label(), "this is a whole table, not a shard from bffs-permute --shard I/N");
      }
      Shard shard = new Shard(file, first, ShardMark.of(first));
      reference = reference == null ? shard : reference;
      if (!shard.mark().isOfSameRun(reference.mark())) {
        throw first.fault(
            "this shard does not match "
                + reference.file().label()
                + ": they differ in samples, pairs, options, version or number of shards");
      }
      Shard twin = byIndex.put(shard.mark().index(), shard);
      if (twin != null) {
        throw first.fault(
            ShardCursor.name(shard.mark()) + " is repeated; it is also " + twin.file().label());
      }
    }
    if (reference == null) {
      throw new InputException(files.get(0).label(), "no rows here or in any other shard given");
    }
    requireAll(reference, byIndex);
    return new ShardMerger(List.copyOf(byIndex.values()), threads);
  }

  @Override
  public void forEach(Consumer<ResultRow> sink) {
    try (Workers<Void> readers = new Workers<>(threads, nothing -> {})) {
      List<ShardCursor> cursors =
          shards.stream()
              .map(shard -> new ShardCursor(shard.file(), shard.first(), readers))
              .toList();
      try {
        merge(cursors, sink);
      } finally {
        cursors.forEach(ShardCursor::close);
      }
    }
  }

  private static void merge(List<ShardCursor> cursors, Consumer<ResultRow> sink) {
    Comparator<ShardCursor> order = Comparator.comparing(ShardCursor::row, ShardCursor.PAIR_ORDER);
    PriorityQueue<ShardCursor> queue = new PriorityQueue<>(order);
    queue.addAll(cursors);
    while (!queue.isEmpty()) {
      ShardCursor cursor = queue.remove();
      boolean more;
      // A shard's rows come in long runs, which need not pass through the queue.
      do {
        more = cursor.deliver(sink);
      } while (more && (queue.isEmpty() || order.compare(cursor, queue.element()) < 0));
      if (more) {
        queue.add(cursor);
      }
    }
  }

  private static void requireAll(Shard reference, Map<Integer, Shard> byIndex) {
    ShardMark run = reference.mark();
    long rows = byIndex.values().stream().mapToLong(shard -> shard.mark().rows()).sum();
    if (rows != run.rowsOfRun()) {
      List<String> absent =
          IntStream.rangeClosed(1, run.count())
              .filter(index -> !byIndex.containsKey(index))
              .limit(MOST_LISTED + 1)
              .mapToObj(index -> index + "/" + run.count())
              .toList();
      throw new InputException(
          reference.file().label(),
          "a shard of this run is missing: the given ones hold "
              + rows
              + " of "
              + run.rowsOfRun()
              + " rows, and none from shard "
              + String.join(", ", absent.subList(0, Math.min(MOST_LISTED, absent.size())))
              + (absent.size() > MOST_LISTED ? " and more" : ""));
    }
  }
}
