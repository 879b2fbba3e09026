package org.bffs.estimate;

import java.util.Arrays;

/**
 * Counts every possible word in one pass. For a sequence longer than the table that is several
 * times as fast as sorting positions, and needs no memory for them.
 */
final class WordTable extends WordCounts {
  private final int letters;
  private final int bits;

  // By depth, the count of each word with its follower; the newest letter has the lowest bits.
  private final int[][] counts;
  private final int[] word;

  WordTable(int letters, int depth) {
    super(letters, depth);
    this.letters = letters;
    bits = bitsFor(letters);
    counts = new int[depth + 1][];
    Arrays.setAll(counts, d -> new int[1 << (bits * (d + 1))]);
    word = new int[depth + 1];
  }

  /** The size of the largest table, or Integer.MAX_VALUE if there can be none. */
  static int size(int letters, int depth) {
    int wordBits = bitsFor(letters) * (depth + 1);
    return wordBits > 30 ? Integer.MAX_VALUE : 1 << wordBits;
  }

  @Override
  void start(byte[] slots, int length) {
    int deepest = counts.length - 1;
    for (int[] table : counts) {
      Arrays.fill(table, 0);
    }
    int[] longest = counts[deepest];
    int code = 0;
    int past = 0;
    for (int at = 1; at < length; at++) {
      if (slots[at] == BREAK) {
        code = 0;
        past = 0;
      } else {
        code = (code << bits | slots[at]) & (longest.length - 1);
        (past == deepest ? longest : counts[past++])[code]++;
      }
    }
    // So far each position counts only for the longest word that it has before it.
    for (int depth = deepest; depth > 0; depth--) {
      int[] shorter = counts[depth - 1];
      for (int each = 0; each < counts[depth].length; each++) {
        shorter[each & (shorter.length - 1)] += counts[depth][each];
      }
    }
    occurrences[0] = total(0, 0);
  }

  @Override
  long children(int depth) {
    long children = 0;
    for (int slot = 0; slot < letters; slot++) {
      children |= total(depth + 1, child(depth + 1, slot)) > 0 ? 1L << slot : 0;
    }
    return children;
  }

  @Override
  void enter(int depth, int slot) {
    word[depth] = child(depth, slot);
    occurrences[depth] = total(depth, word[depth]);
  }

  @Override
  void countFollowers(int depth) {
    long seen = 0;
    for (int next = 0; next < letters; next++) {
      followers[depth][next] = counts[depth][word[depth] + next];
      seen |= followers[depth][next] > 0 ? 1L << next : 0;
    }
    followerSet[depth] = seen;
  }

  private int child(int depth, int slot) {
    return word[depth - 1] | slot << (bits * depth);
  }

  private int total(int depth, int code) {
    int total = 0;
    for (int next = 0; next < letters; next++) {
      total += counts[depth][code + next];
    }
    return total;
  }

  private static int bitsFor(int letters) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(letters - 1);
  }
}
