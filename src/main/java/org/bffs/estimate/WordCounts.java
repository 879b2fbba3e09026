package org.bffs.estimate;

/**
 * Walks the words of one sequence from the root down, and counts the letters that follow them. It
 * stands at one word of each depth, and each of these is a child of the one above.
 */
abstract class WordCounts {
  /** In place of a letter outside the alphabet. No word spans it. */
  static final byte BREAK = -1;

  /** By depth, how often the word is followed by any letter. */
  final int[] occurrences;

  /** By depth, the bit set of the letters that follow the word. */
  final long[] followerSet;

  /** By depth, how often each letter of that set follows. The counts of others are stale. */
  final int[][] followers;

  WordCounts(int letters, int depth) {
    occurrences = new int[depth + 1];
    followerSet = new long[depth + 1];
    followers = new int[depth + 1][letters];
  }

  /** Stands at the root of a sequence of slots, whose first is a break. */
  abstract void start(byte[] slots, int length);

  /**
   * The bit set of the letters that come before the word of this depth. The caller must then enter
   * each of them, in rising order.
   */
  abstract long children(int depth);

  /** Moves to a child of the word at {@code depth - 1}, and sets its occurrences. */
  abstract void enter(int depth, int slot);

  /** Sets the followers of the word at this depth. It must precede {@link #children}. */
  abstract void countFollowers(int depth);

  /** Whether two or more letters follow. If not, no longer word can tell more. */
  final boolean isUncertain(int depth) {
    return Long.bitCount(followerSet[depth]) > 1;
  }
}
