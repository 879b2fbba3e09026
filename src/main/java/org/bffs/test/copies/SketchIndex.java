package org.bffs.test.copies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the stored sketches that share most words with another. Only a few common words are
 * followed, each into a bounded number of sketches, so a search costs the same however many are
 * stored; a copy is still found, by its rarer words.
 */
final class SketchIndex {
  private static final int MOST_HOLDERS_OF_RARE = 6;
  private static final int COMMON_WORDS = 12;
  private static final int MAX_VISITS_PER_WORD = 32;
  private static final int CANDIDATES = 4;

  // An entry's fields lie together, since nearly every visit misses the cache.
  private static final int NEXT = 0;
  private static final int OWNER = 1;
  private static final int CHECK = 2;
  private static final int FIELDS = 3;

  private final List<Sketch> sketches = new ArrayList<>();
  private final int[] votes;
  // Among close relatives the words that all hold would drown those that tell them apart.
  private final int[] rareVotes;
  private final int[] met;
  private int metCount;
  // A hash table with chains, newest first. Entry 0 ends a chain.
  private final int[] heads;
  private final byte[] chainLengths;
  private int[] entries;
  private int end = FIELDS;

  /** For at most so many sketches, with about so many words in all. */
  SketchIndex(int capacity, long words) {
    votes = new int[capacity];
    rareVotes = new int[capacity];
    met = new int[capacity];
    int expected = (int) Math.min(words + 1, 1 << 26);
    heads = new int[2 * Integer.highestOneBit(expected)];
    chainLengths = new byte[heads.length];
    entries = new int[FIELDS * expected];
  }

  Sketch get(int id) {
    return sketches.get(id);
  }

  /** Returns the sketch's id; they count from 0. */
  int add(Sketch sketch) {
    long needed = end + (long) FIELDS * sketch.size();
    if (needed > Integer.MAX_VALUE / 3 * 2) {
      throw new OutOfMemoryError("too many words in one sample");
    } else if (needed > entries.length) {
      entries = Arrays.copyOf(entries, (int) (needed + needed / 2));
    }
    for (int i = 0; i < sketch.size(); i++, end += FIELDS) {
      int bucket = bucketOf(sketch.hash(i));
      entries[end + NEXT] = heads[bucket];
      entries[end + OWNER] = sketches.size();
      entries[end + CHECK] = checkOf(sketch.hash(i));
      heads[bucket] = end;
      chainLengths[bucket] = (byte) Math.min(chainLengths[bucket] + 1, MAX_VISITS_PER_WORD);
    }
    sketches.add(sketch);
    return sketches.size() - 1;
  }

  /** The ids of a few sketches, the likeliest first. */
  int[] candidates(Sketch sketch) {
    // All chains advance together, so that their cache misses overlap.
    int[] at = new int[sketch.size()];
    int[] words = new int[sketch.size()];
    boolean[] rare = new boolean[sketch.size()];
    int open = 0;
    for (int word = 0, common = 0; word < sketch.size(); word++) {
      int bucket = bucketOf(sketch.hash(word));
      rare[word] = chainLengths[bucket] <= MOST_HOLDERS_OF_RARE;
      at[open] = heads[bucket];
      words[open] = word;
      if (rare[word] || common++ < COMMON_WORDS) {
        open += -at[open] >>> 31;
      }
    }
    for (int visits = 0; open > 0 && visits < MAX_VISITS_PER_WORD; visits++) {
      int[] next = new int[open];
      for (int i = 0; i < open; i++) {
        next[i] = entries[at[i] + NEXT];
      }
      open = 0;
      for (int i = 0; i < next.length; i++) {
        if (entries[at[i] + CHECK] == checkOf(sketch.hash(words[i]))) {
          vote(entries[at[i] + OWNER], rare[words[i]]);
        }
        at[open] = next[i];
        words[open] = words[i];
        open += -next[i] >>> 31;
      }
    }
    int[] likeliest = IntStream.concat(leaders(votes), leaders(rareVotes)).distinct().toArray();
    for (; metCount > 0; metCount--) {
      votes[met[metCount - 1]] = 0;
      rareVotes[met[metCount - 1]] = 0;
    }
    return likeliest;
  }

  private void vote(int id, boolean rare) {
    if (votes[id]++ == 0) {
      met[metCount++] = id;
    }
    rareVotes[id] += rare ? 1 : 0;
  }

  private IntStream leaders(int[] score) {
    int[] best = new int[CANDIDATES + 1];
    for (int i = 0; i < metCount; i++) {
      int place = Math.min(i, CANDIDATES);
      for (; place > 0 && score[best[place - 1]] < score[met[i]]; place--) {
        best[place] = best[place - 1];
      }
      best[place] = met[i];
    }
    return Arrays.stream(best, 0, Math.min(metCount, CANDIDATES));
  }

  private int bucketOf(long wordHash) {
    return (int) wordHash & (heads.length - 1);
  }

  private static int checkOf(long wordHash) {
    return (int) (wordHash >>> 26);
  }
}
