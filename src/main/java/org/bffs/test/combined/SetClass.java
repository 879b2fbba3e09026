package org.bffs.test.combined;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bffs.statistic.LabelBatch;

/**
 * Sets of members whose counts in sample A follow one law. The best of them under a split has the
 * largest or the smallest count, so those two are found in bytes and only they are scored.
 */
final class SetClass<T> {
  private static final int TOP_BITS = 0x80808080;
  private static final int SEVEN_BITS = 0x7F;
  private static final int BYTE_MAX = 0xFF;

  /** Squared scores are kept in whole steps, so that they tie exactly. */
  static final double STEPS = 1 << 12;

  /**
   * One set.
   *
   * @param counted its members, or all the others if it is inverted, which is when they are fewer
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  record Entry<T>(T meaning, int[] counted, boolean inverted) {
    /** How many of the counted are among so many first members. */
    int amongFirst(int members) {
      int place = Arrays.binarySearch(counted, members);
      return place < 0 ? -place - 1 : place;
    }
  }

  private final CountLaw law;
  private final int[] squares;
  private final int highest;
  private final List<Entry<T>> entries = new ArrayList<>();

  SetClass(CountLaw law, int counted, int fewest, int most) {
    this.law = law;
    squares = new int[counted + 1];
    Arrays.setAll(squares, count -> (int) Columns.nearest(STEPS * square(law.z(count))));
    highest = Arrays.stream(squares, fewest, most + 1).max().orElseThrow();
  }

  /** The most steps that any split gives one of these sets. */
  int highest() {
    return highest;
  }

  private static double square(double z) {
    return z * z;
  }

  CountLaw law() {
    return law;
  }

  List<Entry<T>> entries() {
    return entries;
  }

  /** The squared score in steps, if so many of the counted are in A. */
  int squared(int count) {
    return squares[count];
  }

  /** Raises each lane to the squared score of the best of these sets. */
  void raise(LabelBatch labels, int[] best, int[] buffer, int[] most, int[] least) {
    int counted = squares.length - 1;
    if (counted > SEVEN_BITS) {
      int[][] counts = new int[Integer.BYTES][labels.width()];
      for (Entry<T> entry : entries) {
        labels.countMany(entry.counted(), counted, buffer, counts);
        for (int lane = 0; lane < best.length; lane++) {
          best[lane] = Math.max(best[lane], squares[counts[lane & 3][lane >> 2]]);
        }
      }
      return;
    }
    Arrays.fill(most, 0);
    Arrays.fill(least, ~TOP_BITS);
    for (Entry<T> entry : entries) {
      int[] counts = labels.count(entry.counted(), 0, counted, buffer);
      keepLarger(most, counts);
      keepSmaller(least, counts);
    }
    for (int i = 0; i < most.length; i++) {
      int high = most[i];
      int low = least[i];
      raise(best, 4 * i, high, low);
      raise(best, 4 * i + 1, high >>> 8, low >>> 8);
      raise(best, 4 * i + 2, high >>> 16, low >>> 16);
      raise(best, 4 * i + 3, high >>> 24, low >>> 24);
    }
  }

  private void raise(int[] best, int lane, int high, int low) {
    best[lane] = Math.max(best[lane], Math.max(squares[high & BYTE_MAX], squares[low & BYTE_MAX]));
  }

  // In each byte, the top bit survives a subtraction unless the result is negative.
  private static void keepLarger(int[] most, int[] counts) {
    for (int i = 0; i < most.length; i++) {
      int above = (counts[i] | TOP_BITS) - most[i];
      int top = above & TOP_BITS;
      most[i] += above & (top - (top >>> 7));
    }
  }

  private static void keepSmaller(int[] least, int[] counts) {
    for (int i = 0; i < least.length; i++) {
      int below = (least[i] | TOP_BITS) - counts[i];
      int top = below & TOP_BITS;
      least[i] -= below & (top - (top >>> 7));
    }
  }
}
