package org.bffs.test.copies;

import java.util.Arrays;
import org.bffs.test.Letters;

/**
 * The distinct words of one length in a sequence, hashed and sorted. Of a long sequence only the
 * smallest hashes are kept, which are a random sample that every sequence draws alike.
 */
final class Sketch {
  static final int MAX_SIZE = 1024;

  private static final long BASE = 0x9E3779B97F4A7C15L;

  private long[] hashes;
  private int size;
  // Every hash up to here is kept.
  private long cutoff = Long.MAX_VALUE;

  Sketch(String sequence, int wordLength, Letters letters) {
    hashes = new long[Math.min(sequence.length() + 1, 4 * MAX_SIZE)];
    long leaving = 1;
    for (int i = 0; i < wordLength; i++) {
      leaving *= BASE;
    }
    long word = 0;
    for (int at = 0, run = 0; at < sequence.length(); at++) {
      if (letters.slot(sequence.charAt(at)) == Letters.BREAK) {
        run = 0;
        word = 0;
        continue;
      }
      word = word * BASE + sequence.charAt(at);
      if (++run > wordLength) {
        word -= leaving * sequence.charAt(at - wordLength);
      }
      if (run >= wordLength) {
        add(word);
      }
    }
    if (size == 0) {
      // Too short for one word: only an identical sequence is its copy.
      add(sequence.chars().asLongStream().reduce(1, (hash, letter) -> hash * BASE + letter));
    }
    keepSmallest();
    hashes = Arrays.copyOf(hashes, size);
  }

  int size() {
    return size;
  }

  long hash(int index) {
    return hashes[index];
  }

  /** How many of these words the other sketch would hold if its sequence had them all. */
  int comparableWith(Sketch other) {
    int found = Arrays.binarySearch(hashes, other.cutoff);
    return found >= 0 ? found + 1 : -found - 1;
  }

  int sharedWith(Sketch other) {
    int shared = 0;
    for (int i = 0, j = 0; i < size && j < other.size; ) {
      int order = Long.compare(hashes[i], other.hashes[j]);
      shared += order == 0 ? 1 : 0;
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return shared;
  }

  private void add(long word) {
    long hash = (word ^ word >>> 32) * BASE;
    hash = (hash ^ hash >>> 29) * BASE;
    hash ^= hash >>> 32;
    if (hash <= cutoff) {
      if (size == hashes.length) {
        keepSmallest();
      }
      hashes[size++] = hash;
    }
  }

  private void keepSmallest() {
    Arrays.sort(hashes, 0, size);
    int distinct = 0;
    for (int i = 0; i < size; i++) {
      if (distinct == 0 || hashes[i] != hashes[distinct - 1]) {
        hashes[distinct++] = hashes[i];
      }
    }
    size = Math.min(distinct, MAX_SIZE);
    if (distinct > MAX_SIZE) {
      cutoff = hashes[size - 1];
    }
  }
}
