package org.bffs.input;

import java.util.Arrays;

/** How often each ASCII character occurs. */
final class LetterCounts {
  private final long[] counts = new long[128];
  private long total;

  void add(String letters) {
    for (int i = 0; i < letters.length(); i++) {
      counts[letters.charAt(i)]++;
    }
    total += letters.length();
  }

  void add(LetterCounts other) {
    for (int i = 0; i < counts.length; i++) {
      counts[i] += other.counts[i];
    }
    total += other.total;
  }

  void clear() {
    Arrays.fill(counts, 0);
    total = 0;
  }

  /** The occurrences of these letters together. */
  long of(String letters) {
    long sum = 0;
    for (int i = 0; i < letters.length(); i++) {
      sum += counts[letters.charAt(i)];
    }
    return sum;
  }

  long total() {
    return total;
  }
}
