package org.bffs.test.copies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the stored sketches that share most words with another. A word is followed into a bounded
 * number of them, so a search costs the same however many are stored; a copy is still found, by its
 * rarer words.
 */
final class SketchIndex {
  private static final int MAX_VISITS_PER_WORD = 32;
  private static final int CANDIDATES = 4;

  private final List<Sketch> sketches = new ArrayList<>();
  private final int[] votes;
  // Among close relatives the words that all hold would drown those that tell them apart.
  private final int[] rareVotes;
  private final int[] met;
  private final int[] holders = new int[MAX_VISITS_PER_WORD];
  // A hash table with chains, newest first. Entry 0 ends a chain.
  private final int[] head;
  private int[] next;
  private int[] owner;
  private int[] check;
  private int entries = 1;

  /** For at most so many sketches, with about so many words in all. */
  SketchIndex(int capacity, long words) {
    votes = new int[capacity];
    rareVotes = new int[capacity];
    met = new int[capacity];
    head = new int[2 * Integer.highestOneBit((int) Math.min(words + 1, 1 << 26))];
    next = new int[head.length / 2];
    owner = new int[next.length];
    check = new int[next.length];
  }

  Sketch get(int id) {
    return sketches.get(id);
  }

  /** Returns the sketch's id; they count from 0. */
  int add(Sketch sketch) {
    if (entries + sketch.size() > next.length) {
      next = Arrays.copyOf(next, next.length + next.length / 2 + sketch.size());
      owner = Arrays.copyOf(owner, next.length);
      check = Arrays.copyOf(check, next.length);
    }
    for (int i = 0; i < sketch.size(); i++) {
      int bucket = bucketOf(sketch.hash(i));
      next[entries] = head[bucket];
      owner[entries] = sketches.size();
      check[entries] = checkOf(sketch.hash(i));
      head[bucket] = entries++;
    }
    sketches.add(sketch);
    return sketches.size() - 1;
  }

  /** The ids of a few sketches, the likeliest first. */
  int[] candidates(Sketch sketch) {
    int count = 0;
    for (int i = 0; i < sketch.size(); i++) {
      int found = 0;
      int entry = head[bucketOf(sketch.hash(i))];
      for (int visits = 0; entry != 0 && visits < MAX_VISITS_PER_WORD; visits++) {
        if (check[entry] == checkOf(sketch.hash(i))) {
          holders[found++] = owner[entry];
        }
        entry = next[entry];
      }
      for (int k = 0; k < found; k++) {
        if (votes[holders[k]]++ == 0) {
          met[count++] = holders[k];
        }
        rareVotes[holders[k]] += entry == 0 ? 1 : 0;
      }
    }
    int[] likeliest =
        IntStream.concat(leaders(votes, count), leaders(rareVotes, count)).distinct().toArray();
    for (int i = 0; i < count; i++) {
      votes[met[i]] = 0;
      rareVotes[met[i]] = 0;
    }
    return likeliest;
  }

  private IntStream leaders(int[] score, int count) {
    int[] best = new int[CANDIDATES + 1];
    for (int i = 0; i < count; i++) {
      int place = Math.min(i, CANDIDATES);
      for (; place > 0 && score[best[place - 1]] < score[met[i]]; place--) {
        best[place] = best[place - 1];
      }
      best[place] = met[i];
    }
    return Arrays.stream(best, 0, Math.min(count, CANDIDATES));
  }

  private int bucketOf(long wordHash) {
    return (int) wordHash & (head.length - 1);
  }

  private static int checkOf(long wordHash) {
    return (int) (wordHash >>> 26);
  }
}
