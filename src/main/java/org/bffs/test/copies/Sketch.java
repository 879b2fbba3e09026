package org.bffs.test.copies;

import java.util.Arrays;
import java.util.function.LongPredicate;

/** Distinct words of a sequence, hashed and sorted. */
final class Sketch {
  static final int SAMPLE_SIZE = 1024;

  private final int limit;
  private long[] hashes;
  private int size;
  // No hash above this is kept.
  private long cutoff = Long.MAX_VALUE;

  private Sketch(String sequence, WordHasher words, int limit, LongPredicate wanted) {
    this.limit = limit;
    hashes = new long[Math.min(sequence.length() + 1, 4 * SAMPLE_SIZE)];
    words.forEach(
        sequence,
        hash -> {
          if (hash <= cutoff && wanted.test(hash)) {
            add(hash);
          }
        });
    keepSmallest();
    hashes = Arrays.copyOf(hashes, size);
  }

  /** All words, or of a long sequence the smallest hashes, which are a random sample of them. */
  static Sketch sample(String sequence, WordHasher words) {
    return new Sketch(sequence, words, SAMPLE_SIZE, hash -> true);
  }

  /** All the wanted words, however many they are. */
  static Sketch of(String sequence, WordHasher words, LongPredicate wanted) {
    return new Sketch(sequence, words, Integer.MAX_VALUE, wanted);
  }

  int size() {
    return size;
  }

  long hash(int index) {
    return hashes[index];
  }

  /** Whether no word was left out for want of room. */
  boolean isWhole() {
    return cutoff == Long.MAX_VALUE;
  }

  int sharedWith(Sketch other) {
    int shared = 0;
    if (other.size > 16 * size) {
      for (long hash : hashes) {
        shared += Arrays.binarySearch(other.hashes, hash) >= 0 ? 1 : 0;
      }
      return shared;
    }
    for (int i = 0, j = 0; i < size && j < other.size; ) {
      long mine = hashes[i];
      long theirs = other.hashes[j];
      shared += mine == theirs ? 1 : 0;
      i += mine <= theirs ? 1 : 0;
      j += mine >= theirs ? 1 : 0;
    }
    return shared;
  }

  private void add(long hash) {
    if (size == hashes.length) {
      keepSmallest();
      hashes = Arrays.copyOf(hashes, Math.max(hashes.length, 2 * size));
    }
    hashes[size++] = hash;
  }

  private void keepSmallest() {
    Arrays.sort(hashes, 0, size);
    int distinct = 0;
    for (int i = 0; i < size; i++) {
      if (distinct == 0 || hashes[i] != hashes[distinct - 1]) {
        hashes[distinct++] = hashes[i];
      }
    }
    size = Math.min(distinct, limit);
    if (distinct > limit) {
      cutoff = hashes[size - 1];
    }
  }
}
