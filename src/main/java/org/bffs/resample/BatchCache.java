package org.bffs.resample;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.bffs.support.Memo;

/** The most recently used batches of splits, up to a number of bytes. Threads may share it. */
final class BatchCache<K, V> {
  private static final int ENTRY_BYTES = 400;

  private final long budget;
  private final Map<K, Entry> batches = new LinkedHashMap<>(64, 0.75f, true);
  private long used;

  private record Entry(Memo batch, long bytes) {}

  BatchCache(long budget) {
    this.budget = budget;
  }

  long budget() {
    return budget;
  }

  /** Threads that ask for a batch while it is being made wait for it. */
  V get(K key, long bytes, Supplier<V> maker) {
    return entry(key, bytes).batch().get(Entry.class, maker);
  }

  private synchronized Entry entry(K key, long bytes) {
    Entry entry = batches.get(key);
    if (entry == null) {
      entry = new Entry(new Memo(), bytes + ENTRY_BYTES);
      batches.put(key, entry);
      used += entry.bytes();
      for (Iterator<Entry> eldest = batches.values().iterator(); used > budget; eldest.remove()) {
        used -= eldest.next().bytes();
      }
    }
    return entry;
  }
}
