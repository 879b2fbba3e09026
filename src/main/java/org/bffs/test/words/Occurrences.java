package org.bffs.test.words;

import java.util.Arrays;
import java.util.List;

/** Collects where words occur, and sorts that into {@link Words}. */
final class Occurrences {
  private static final int MOST_DIGIT_BITS = 11;

  private final Spelling spelling;
  private final int thinning;

  // A word's code in the upper half, and its place in the other two arrays in the lower.
  private long[] keys;
  private int[] members;
  private int[] counts;
  private int size;

  private Occurrences(Spelling spelling, int thinning, int expected) {
    this.spelling = spelling;
    this.thinning = thinning;
    keys = new long[expected];
    members = new int[expected];
    counts = new int[expected];
  }

  /** The words of these sequences; only one in 2^thinning, chosen by its letters alone. */
  static Words index(List<String> sequences, Spelling spelling, int thinning) {
    Occurrences found =
        new Occurrences(spelling, thinning, (int) (atMost(sequences, spelling) >> thinning));
    for (int member = 0; member < sequences.size(); member++) {
      found.read(sequences.get(member), member);
    }
    found.sort();
    return found.grouped(sequences.size());
  }

  /** A bound on the different words of each sequence, summed. */
  static long atMost(List<String> sequences, Spelling spelling) {
    long sum = 0;
    for (String sequence : sequences) {
      sum += Math.min(sequence.length(), spelling.codes());
    }
    return sum;
  }

  private void read(String sequence, int member) {
    if (sequence.length() <= spelling.codes()) {
      spelling.read(sequence, code -> add(code, member, 1));
      return;
    }
    int[] tally = spelling.tally(sequence);
    for (int code = 0; code < tally.length; code++) {
      if (tally[code] > 0) {
        add(code, member, tally[code]);
      }
    }
  }

  private void add(int code, int member, int count) {
    if (thinning > 0 && ((code + 1) * 0x9E3779B97F4A7C15L) >>> -thinning != 0) {
      return;
    }
    if (size == keys.length) {
      int room = size + size / 4 + 16;
      keys = Arrays.copyOf(keys, room);
      members = Arrays.copyOf(members, room);
      counts = Arrays.copyOf(counts, room);
    }
    keys[size] = (long) code << Integer.SIZE | size;
    members[size] = member;
    counts[size++] = count;
  }

  /** A stable radix sort by code, so each word's members stay in order. */
  private void sort() {
    int bits = Integer.numberOfTrailingZeros(spelling.codes());
    int passes = (bits - 1) / MOST_DIGIT_BITS + 1;
    int digitBits = (bits - 1) / passes + 1;
    int mask = (1 << digitBits) - 1;
    long[] sorted = new long[size];
    for (int pass = 0; pass < passes; pass++) {
      int shift = Integer.SIZE + pass * digitBits;
      int[] next = new int[mask + 2];
      for (int i = 0; i < size; i++) {
        next[((int) (keys[i] >>> shift) & mask) + 1]++;
      }
      for (int digit = 0; digit <= mask; digit++) {
        next[digit + 1] += next[digit];
      }
      for (int i = 0; i < size; i++) {
        sorted[next[(int) (keys[i] >>> shift) & mask]++] = keys[i];
      }
      long[] spare = keys;
      keys = sorted;
      sorted = spare;
    }
  }

  private Words grouped(int sequences) {
    int[] codes = new int[size];
    int[] starts = new int[size + 1];
    int[] holders = new int[size];
    int[] times = new int[size];
    int words = 0;
    int entries = 0;
    for (int i = 0; i < size; i++) {
      int code = (int) (keys[i] >>> Integer.SIZE);
      int member = members[(int) keys[i]];
      boolean another = words == 0 || codes[words - 1] != code;
      if (another) {
        codes[words] = code;
        starts[words++] = entries;
      }
      if (another || holders[entries - 1] != member) {
        holders[entries++] = member;
      }
      times[entries - 1] += counts[(int) keys[i]];
    }
    starts[words] = entries;
    return new Words(
        spelling,
        thinning,
        sequences,
        Arrays.copyOf(codes, words),
        Arrays.copyOf(starts, words + 1),
        Arrays.copyOf(holders, entries),
        Arrays.copyOf(times, entries));
  }
}
