package org.bffs.test.copies;

import java.util.List;
import java.util.function.LongPredicate;

/** Passes every word of some sketches, and few others: a Bloom filter of two bits a word. */
final class WordFilter implements LongPredicate {
  private final long[] bits;

  /** For a search of so many letters: the more they are, the fewer of them may pass by chance. */
  WordFilter(List<Sketch> sketches, long letters) {
    long words = sketches.stream().mapToLong(Sketch::size).sum();
    long size = Math.max(words, Math.min(letters / 64, 1 << 16));
    bits = new long[Integer.highestOneBit((int) Math.min(size + 1, 1 << 22))];
    for (Sketch sketch : sketches) {
      for (int i = 0; i < sketch.size(); i++) {
        bits[place(sketch.hash(i))] |= pattern(sketch.hash(i));
      }
    }
  }

  @Override
  public boolean test(long hash) {
    return (~bits[place(hash)] & pattern(hash)) == 0;
  }

  // The low bits: a long sequence's sample is chosen by the high ones.
  private int place(long hash) {
    return (int) (hash >>> 12) & (bits.length - 1);
  }

  private static long pattern(long hash) {
    return 1L << hash | 1L << (hash >>> 6);
  }
}
