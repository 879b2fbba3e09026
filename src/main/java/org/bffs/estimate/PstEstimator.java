package org.bffs.estimate;

import java.math.BigDecimal;
import java.util.Arrays;
import org.bffs.tree.Tree;
import org.bffs.tree.TreeSpace;

/**
 * Estimates the context tree of a sequence (equations 5 to 7 of Busch et al. 2009).
 *
 * <p>A word is represented by the positions that it precedes. Sorting them by the letter before the
 * word gives its children, so the cost is at most length times depth, whatever the alphabet. An
 * instance reuses its buffers and serves one thread.
 */
final class PstEstimator implements Estimator {
  private static final byte BREAK = -1;
  private static final long BILLION = 1_000_000_000L;

  private final int maxDepth;
  private final byte[] slotOfLetter = new byte[128];
  private final long ratio;
  private final long minWordFrequency;
  private final long minLetterProbability;

  // By depth: how often each letter follows the current word, and where its children's positions
  // end.
  private final int[][] followers;
  private final int[][] childEnd;
  private final Tree.Builder tree = new Tree.Builder();
  private byte[] slots = new byte[0];
  private int[] positions = new int[0];
  private int[] sorted = new int[0];
  private int minOccurrences;

  PstEstimator(TreeSpace.Context space) {
    maxDepth = space.depth();
    Arrays.fill(slotOfLetter, BREAK);
    for (int slot = 0; slot < space.letters().length(); slot++) {
      slotOfLetter[space.letters().charAt(slot)] = (byte) slot;
    }
    ratio = billionths(space.ratio());
    minWordFrequency = billionths(space.minWordFrequency());
    minLetterProbability = billionths(space.minLetterProbability());
    followers = new int[maxDepth + 1][space.letters().length()];
    childEnd = new int[maxDepth + 1][space.letters().length()];
  }

  @Override
  public Tree estimate(CharSequence sequence, int start, int end) {
    int count = encode(sequence, start, end);
    minOccurrences = (int) ((minWordFrequency * count + BILLION - 1) / BILLION);
    tree.truncate(0);
    tree.add(0, 0);
    long seen = countFollowers(0, 0, count);
    if (Long.bitCount(seen) > 1) {
      addChildren(0, 0, count, seen);
    }
    return tree.build();
  }

  /** Fills {@code slots}, after one leading break, and lists the positions of its letters. */
  private int encode(CharSequence sequence, int start, int end) {
    if (slots.length <= end - start) {
      slots = new byte[end - start + 1];
      positions = new int[slots.length];
      sorted = new int[slots.length];
    }
    slots[0] = BREAK;
    int count = 0;
    for (int at = 1; at <= end - start; at++) {
      char letter = sequence.charAt(start + at - 1);
      slots[at] = letter < slotOfLetter.length ? slotOfLetter[letter] : BREAK;
      if (slots[at] != BREAK) {
        positions[count++] = at;
      }
    }
    return count;
  }

  /** Adds what is kept below the word that precedes the positions {@code from} to {@code to}. */
  private void addChildren(int depth, int from, int to, long seen) {
    int[] ends = childEnd[depth];
    int start = from;
    for (long children = sortByOlderLetter(depth, from, to); children != 0; ) {
      int slot = Long.numberOfTrailingZeros(children);
      children &= children - 1;
      int end = ends[slot];
      ends[slot] = 0;
      if (end - start == 1 && minOccurrences <= 1 && minLetterProbability == 0) {
        // The commonest case: the parent has several followers, and this word lacks one of them.
        tree.add(depth + 1, slot);
      } else if (end - start >= minOccurrences) {
        int before = tree.size();
        tree.add(depth + 1, slot);
        long childSeen = countFollowers(depth + 1, start, end);
        boolean kept = differs(depth, seen, childSeen, to - from, end - start);
        // Below a word with a single follower every word has that same follower.
        if (depth + 1 < maxDepth && Long.bitCount(childSeen) > 1) {
          addChildren(depth + 1, start, end, childSeen);
        }
        if (!kept && tree.size() == before + 1) {
          tree.truncate(before);
        }
      }
      start = end;
    }
  }

  /** Returns the older letters as a bit set; positions with none before the word are dropped. */
  private long sortByOlderLetter(int depth, int from, int to) {
    int[] ends = childEnd[depth];
    long children = 0;
    int count = 0;
    for (int i = from; i < to; i++) {
      int older = slots[positions[i] - depth - 1];
      if (older != BREAK) {
        children |= 1L << older;
        ends[older]++;
        sorted[count++] = positions[i];
      }
    }
    int start = from;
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

  /** Counts the next letters and returns them as a bit set; the counts of others are stale. */
  private long countFollowers(int depth, int from, int to) {
    int[] counts = followers[depth];
    long seen = 0;
    for (int i = from; i < to; i++) {
      int next = slots[positions[i]];
      counts[next] = (counts[next] & -(int) (seen >>> next & 1)) + 1;
      seen |= 1L << next;
    }
    return seen;
  }

  /** Equation 7 for a child of the current word at {@code depth}, in integers. */
  private boolean differs(int depth, long parentSeen, long seen, long parentTotal, long total) {
    if (seen != parentSeen && minLetterProbability == 0) {
      return true;
    }
    for (long rest = seen; rest != 0; rest &= rest - 1) {
      int next = Long.numberOfTrailingZeros(rest);
      long count = followers[depth + 1][next];
      long afterWord = count * parentTotal;
      long afterParent = followers[depth][next] * total;
      if (count * BILLION >= minLetterProbability * total
          && reachesRatio(Math.max(afterWord, afterParent), Math.min(afterWord, afterParent))) {
        return true;
      }
    }
    return false;
  }

  // The products need 128 bits for a chromosome.
  private boolean reachesRatio(long larger, long smaller) {
    long left = Math.multiplyHigh(larger, BILLION);
    long right = Math.multiplyHigh(smaller, ratio);
    return left != right
        ? left > right
        : Long.compareUnsigned(larger * BILLION, smaller * ratio) >= 0;
  }

  private static long billionths(BigDecimal value) {
    return value.movePointRight(9).longValueExact();
  }
}
