package org.bffs.input.grouping;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The members of a group, by their numbers among the {@link WaitingRecords}. */
public final class Group {
  private int[] records = new int[2];
  private int size;
  private int notFound;

  public void add(int record) {
    if (size == records.length) {
      records = Arrays.copyOf(records, 2 * size);
    }
    records[size++] = record;
  }

  /** Each once, in the order in which they were added. */
  public IntStream records() {
    return Arrays.stream(records, 0, size).distinct();
  }

  void countNotFound() {
    notFound++;
  }

  /** How many of its ids match no record. */
  public int notFound() {
    return notFound;
  }
}
