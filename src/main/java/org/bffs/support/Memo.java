package org.bffs.support;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Values that are worked out once, by whichever thread first asks. One may depend on another. */
public final class Memo {
  private final Map<Object, Slot> slots = new ConcurrentHashMap<>();

  private static final class Slot {
    @Nullable Object value;
  }

  /** The value of this key, which must always come with the same kind of maker. */
  @SuppressWarnings("unchecked")
  public <T> T get(Object key, Supplier<T> maker) {
    Slot slot = slots.computeIfAbsent(key, unused -> new Slot());
    synchronized (slot) {
      if (slot.value == null) {
        slot.value = maker.get();
      }
      return (T) Objects.requireNonNull(slot.value);
    }
  }
}
