package org.bffs.resample;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The most recently used batches of splits, up to a number of bytes. Threads may share it. */
final class BatchCache<K, V> {
  private static final int ENTRY_BYTES = 200;

  private final long budget;
  private final Map<K, Sized<V>> batches = new LinkedHashMap<>(64, 0.75f, true);
  private long used;

  private record Sized<V>(V batch, long bytes) {}

  BatchCache(long budget) {
    this.budget = budget;
  }

  long budget() {
    return budget;
  }

  V get(K key, long bytes, Supplier<V> maker) {
    synchronized (batches) {
      Sized<V> known = batches.get(key);
      if (known != null) {
        return known.batch();
      }
    }
    Sized<V> made = new Sized<>(maker.get(), bytes + ENTRY_BYTES);
    synchronized (batches) {
      if (batches.put(key, made) == null) {
        used += made.bytes();
      }
      for (Iterator<Sized<V>> eldest = batches.values().iterator();
          used > budget;
          eldest.remove()) {
        used -= eldest.next().bytes();
      }
    }
    return made.batch();
  }
}
