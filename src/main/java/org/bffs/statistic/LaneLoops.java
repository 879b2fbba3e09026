package org.bffs.statistic;

/**
 * The inner loops of {@link BatchKernel}.
 *
 * <p>Java 17 turns a loop into vector instructions only if its body is short, works on one
 * primitive type and uses one index throughout. Each loop here is near that limit: measure with
 * bench/speed after any change. A packed row holds four lanes in each int; {@code shift} picks one
 * of the four.
 */
final class LaneLoops {
  private static final int EACH_BYTE = 0x01010101;
  private static final int TOP_BITS = 0x80808080;

  private LaneLoops() {}

  static void sum3(int width, int[] sum, int[] a, int[] b, int[] c) {
    for (int i = 0; i < width; i++) {
      sum[i] = a[i] + b[i] + c[i];
    }
  }

  static void sum6(int width, int[] sum, int[] a, int[] b, int[] c, int[] d, int[] e, int[] f) {
    for (int i = 0; i < width; i++) {
      sum[i] = a[i] + b[i] + c[i] + d[i] + e[i] + f[i];
    }
  }

  static void add6(int width, int[] sum, int[] a, int[] b, int[] c, int[] d, int[] e, int[] f) {
    for (int i = 0; i < width; i++) {
      sum[i] += a[i] + b[i] + c[i] + d[i] + e[i] + f[i];
    }
  }

  static void addBytes(int[] counts, int[] packed, int shift) {
    for (int i = 0; i < counts.length; i++) {
      counts[i] += packed[i] >>> shift & 0xFF;
    }
  }

  /**
   * Tallies a leaf whose count in A is the sum of two packed rows. Where the count is above the
   * threshold, the leaf leans to A.
   */
  static void tallyLeaf(int width, LeafTally tally, int[] a, int[] b, int holders, int threshold) {
    int[] inA = tally.inA;
    int[] leaningInA = tally.leaningInA;
    int[] leaningHolders = tally.leaningHolders;
    int bias = (127 - threshold) * EACH_BYTE;
    int packedHolders = holders * EACH_BYTE;
    for (int i = 0; i < width; i++) {
      int count = a[i] + b[i];
      int top = (count + bias) & TOP_BITS;
      int leans = top - (top >>> 7);
      inA[i] += count;
      leaningInA[i] += count & leans;
      leaningHolders[i] += packedHolders & leans;
    }
  }

  static void setRow(
      int width, int[] plus, int[] minus, int[] packed, int shift, int toPlus, int toMinus) {
    for (int i = 0; i < width; i++) {
      int count = packed[i] >>> shift & 0xFF;
      plus[i] = count * toPlus;
      minus[i] = count * toMinus;
    }
  }

  static void addRow(
      int width, int[] plus, int[] minus, int[] packed, int shift, int toPlus, int toMinus) {
    for (int i = 0; i < width; i++) {
      int count = packed[i] >>> shift & 0xFF;
      plus[i] += count * toPlus;
      minus[i] += count * toMinus;
    }
  }

  static void addRow(
      int width,
      double[] plus,
      double[] minus,
      int[] packed,
      int shift,
      double toPlus,
      double toMinus) {
    for (int i = 0; i < width; i++) {
      double count = packed[i] >>> shift & 0xFF;
      plus[i] += count * toPlus;
      minus[i] += count * toMinus;
    }
  }

  /** Adds the best of tallied leaves, each of which weighs {@code perA} a tree of A. */
  static void addTally(
      int width, int[] plus, int[] minus, LeafTally tally, int shift, int perA, int perHolder) {
    int[] inA = tally.inA;
    int[] leaningInA = tally.leaningInA;
    int[] leaningHolders = tally.leaningHolders;
    for (int i = 0; i < width; i++) {
      int best =
          (leaningInA[i] >>> shift & 0xFF) * perA
              - (leaningHolders[i] >>> shift & 0xFF) * perHolder;
      plus[i] += best;
      minus[i] += best - (inA[i] >>> shift & 0xFF) * perA;
    }
  }

  /** The same onto sums of zero, which need not be read. */
  static void setTally(
      int width, int[] plus, int[] minus, LeafTally tally, int shift, int perA, int perHolder) {
    int[] inA = tally.inA;
    int[] leaningInA = tally.leaningInA;
    int[] leaningHolders = tally.leaningHolders;
    for (int i = 0; i < width; i++) {
      int best =
          (leaningInA[i] >>> shift & 0xFF) * perA
              - (leaningHolders[i] >>> shift & 0xFF) * perHolder;
      plus[i] = best;
      minus[i] = best - (inA[i] >>> shift & 0xFF) * perA;
    }
  }

  /**
   * Adds a node's own gain to its children's sums, and the result to its parent's where it is below
   * zero: whole sums are stored negated. Java 17 does not vectorise Math.min on ints.
   */
  static void close(
      int width,
      int[] parentPlus,
      int[] parentMinus,
      int[] plus,
      int[] minus,
      int[] packed,
      int shift,
      int perA,
      int plusConstant,
      int minusConstant) {
    for (int i = 0; i < width; i++) {
      int gain = (packed[i] >>> shift & 0xFF) * perA;
      int up = plus[i] + gain + plusConstant;
      int down = minus[i] - gain + minusConstant;
      parentPlus[i] += up & (up >> 31);
      parentMinus[i] += down & (down >> 31);
    }
  }

  static void close(
      int width,
      double[] parent,
      double[] children,
      int[] packed,
      int shift,
      double perA,
      double constant) {
    for (int i = 0; i < width; i++) {
      parent[i] +=
          LinearPass.positivePart(children[i] + (packed[i] >>> shift & 0xFF) * perA + constant);
      children[i] = 0;
    }
  }

  /** Closes a node whose children are all leaves of one holder, {@code leaves} of them in A. */
  static void closeTwig(
      int width,
      int[] parentPlus,
      int[] parentMinus,
      int[] packed,
      int[] leaves,
      int shift,
      int perA,
      int toPlus,
      int toMinus,
      int plusConstant,
      int minusConstant) {
    for (int i = 0; i < width; i++) {
      int gain = (packed[i] >>> shift & 0xFF) * perA;
      int inA = leaves[i] >>> shift & 0xFF;
      int up = inA * toPlus + gain + plusConstant;
      int down = inA * toMinus - gain + minusConstant;
      parentPlus[i] += up & (up >> 31);
      parentMinus[i] += down & (down >> 31);
    }
  }

  /** Adds whole numbers of a unit to a sum of doubles. */
  static void widen(int width, double[] sum, int[] whole, int constant, double unit) {
    for (int i = 0; i < width; i++) {
      sum[i] += (whole[i] + constant) * unit;
    }
  }
}
