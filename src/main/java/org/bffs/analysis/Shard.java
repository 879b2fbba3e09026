package org.bffs.analysis;

/** One of so many parts of a step's work; {@code index} counts from 1. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
