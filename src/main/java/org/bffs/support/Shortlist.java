package org.bffs.support;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** The first few, in some order, of any number of items. Equal items are kept once. */
public final class Shortlist<T> {
  private final int room;
  private final Comparator<T> order;
  private final NavigableSet<T> items;
  private long total;

  public Shortlist(int room, Comparator<T> order) {
    this.room = room;
    this.order = order;
    items = new TreeSet<>(order);
  }

  public void add(T item) {
    total++;
    if (items.size() < room) {
      items.add(item);
    } else if (room > 0 && order.compare(item, items.last()) < 0 && items.add(item)) {
      items.pollLast();
    }
  }

  /** How many items were offered. */
  public long total() {
    return total;
  }

  public List<T> items() {
    return List.copyOf(items);
  }
}
