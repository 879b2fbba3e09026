package org.bffs.resample;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.bffs.statistic.LabelBatch;

/** The most recently used batches of splits: drawing one costs about as much as evaluating it. */
final class BatchCache {
  static final long BUDGET = Math.min(64L << 20, Runtime.getRuntime().maxMemory() / 16);
  private static final Map<Key, LabelBatch> BATCHES = new LinkedHashMap<>(64, 0.75f, true);
  private static long used;

  record Key(long seed, int n, int m, boolean exact, int index, int lanes) {
    long bytes() {
      return (long) (n + m) * (lanes + 24) + 200;
    }
  }

  private BatchCache() {}

  static LabelBatch get(Key key, Supplier<LabelBatch> maker) {
    synchronized (BATCHES) {
      LabelBatch known = BATCHES.get(key);
      if (known != null) {
        return known;
      }
    }
    LabelBatch made = maker.get();
    synchronized (BATCHES) {
      if (BATCHES.put(key, made) == null) {
        used += key.bytes();
      }
      for (Iterator<Key> eldest = BATCHES.keySet().iterator(); used > BUDGET; eldest.remove()) {
        used -= eldest.next().bytes();
      }
    }
    return made;
  }
}
