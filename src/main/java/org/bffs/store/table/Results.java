package org.bffs.store.table;

import java.util.function.Consumer;

/** The rows of a results table, which can be walked any number of times without being held. */
@FunctionalInterface
public interface Results {
  void forEach(Consumer<ResultRow> sink);
}
