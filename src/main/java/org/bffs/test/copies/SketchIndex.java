package org.bffs.test.copies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the stored sketches that share most words with a new one. A word is followed into a bounded
 * number of them, so a search costs the same however many are stored; a copy is still found, by its
 * rarer words.
 */
final class SketchIndex {
  private static final int MAX_VISITS_PER_WORD = 32;
  private static final int CANDIDATES = 4;

  private final List<Sketch> sketches = new ArrayList<>();
  private final int[] votes;
  // A hash table with chains, newest first. Entry 0 ends a chain.
  private final int[] head;
  private int[] next = new int[2 * Sketch.MAX_SIZE];
  private int[] owner = new int[next.length];
  private long[] hash = new long[next.length];
  private int entries = 1;

  /** For at most so many sketches, with about so many words in all. */
  SketchIndex(int capacity, long words) {
    votes = new int[capacity];
    head = new int[2 * Integer.highestOneBit((int) Math.min(words + 1, 1 << 26))];
  }

  Sketch get(int id) {
    return sketches.get(id);
  }

  /** Returns the sketch's id; they count from 0. */
  int add(Sketch sketch) {
    if (entries + sketch.size() > next.length) {
      next = Arrays.copyOf(next, next.length + next.length / 2);
      owner = Arrays.copyOf(owner, next.length);
      hash = Arrays.copyOf(hash, next.length);
    }
    for (int i = 0; i < sketch.size(); i++) {
      int bucket = bucketOf(sketch.hash(i));
      next[entries] = head[bucket];
      owner[entries] = sketches.size();
      hash[entries] = sketch.hash(i);
      head[bucket] = entries++;
    }
    sketches.add(sketch);
    return sketches.size() - 1;
  }

  /** The ids of a few sketches, the likeliest first. */
  List<Integer> candidates(Sketch sketch) {
    List<Integer> met = new ArrayList<>();
    for (int i = 0; i < sketch.size(); i++) {
      int entry = head[bucketOf(sketch.hash(i))];
      for (int visits = 0; entry != 0 && visits < MAX_VISITS_PER_WORD; visits++) {
        if (hash[entry] == sketch.hash(i) && votes[owner[entry]]++ == 0) {
          met.add(owner[entry]);
        }
        entry = next[entry];
      }
    }
    met.sort(Comparator.comparingInt(id -> -votes[id]));
    met.forEach(id -> votes[id] = 0);
    return met.subList(0, Math.min(CANDIDATES, met.size()));
  }

  private int bucketOf(long wordHash) {
    return (int) wordHash & (head.length - 1);
  }
}
