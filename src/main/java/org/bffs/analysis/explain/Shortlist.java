package org.bffs.analysis.explain;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** The first few, in some order, of any number of items. Equal items count once. */
final class Shortlist<T> {
  private final NavigableSet<T> items;
  private final int capacity;

  Shortlist(int capacity, Comparator<T> order) {
    this.capacity = capacity;
    items = new TreeSet<>(order);
  }

  void offer(T item) {
    items.add(item);
    if (items.size() > capacity) {
      items.pollLast();
    }
  }

  List<T> items() {
    return List.copyOf(items);
  }
}
