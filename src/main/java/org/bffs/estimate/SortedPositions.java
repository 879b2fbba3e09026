package org.bffs.estimate;

/**
 * Represents a word by the positions that it precedes. Sorting them by the letter before the word
 * gives its children, so the cost is at most length times depth, whatever the alphabet.
 */
final class SortedPositions extends WordCounts {
  // By depth: where the word's positions start, where the next child's do, and where each child's
  // end.
  private final int[] from;
  private final int[] nextChild;
  private final int[][] childEnd;
  private byte[] slots = new byte[0];
  private int[] positions = new int[0];
  private int[] sorted = new int[0];

  SortedPositions(int letters, int depth) {
    super(letters, depth);
    from = new int[depth + 1];
    nextChild = new int[depth + 1];
    childEnd = new int[depth + 1][letters];
  }

  @Override
  void start(byte[] slots, int length) {
    this.slots = slots;
    if (positions.length < length) {
      positions = new int[length];
      sorted = new int[length];
    }
    int count = 0;
    for (int at = 1; at < length; at++) {
      if (slots[at] != BREAK) {
        positions[count++] = at;
      }
    }
    occurrences[0] = count;
  }

  @Override
  long children(int depth) {
    int[] ends = childEnd[depth];
    long children = 0;
    int count = 0;
    for (int i = from[depth], to = i + occurrences[depth]; i < to; i++) {
      int older = slots[positions[i] - depth - 1];
      if (older != BREAK) {
        children |= 1L << older;
        ends[older]++;
        sorted[count++] = positions[i];
      }
    }
    int start = from[depth];
    nextChild[depth] = start;
    for (long rest = children; rest != 0; rest &= rest - 1) {
      int slot = Long.numberOfTrailingZeros(rest);
      int size = ends[slot];
      ends[slot] = start;
      start += size;
    }
    for (int i = 0; i < count; i++) {
      positions[ends[slots[sorted[i] - depth - 1]]++] = sorted[i];
    }
    return children;
  }

  @Override
  void enter(int depth, int slot) {
    int end = childEnd[depth - 1][slot];
    childEnd[depth - 1][slot] = 0;
    from[depth] = nextChild[depth - 1];
    occurrences[depth] = end - from[depth];
    nextChild[depth - 1] = end;
  }

  @Override
  void countFollowers(int depth) {
    int[] counts = followers[depth];
    long seen = 0;
    for (int i = from[depth], to = i + occurrences[depth]; i < to; i++) {
      int next = slots[positions[i]];
      counts[next] = (counts[next] & -(int) (seen >>> next & 1)) + 1;
      seen |= 1L << next;
    }
    followerSet[depth] = seen;
  }
}
