package org.bffs.resample;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * The numbers that a stream's {@code nextInt(bound)} would give, from bits drawn ahead in bulk.
 * P-values depend on these very numbers. The mapping is that of Lemire 2019.
 */
final class Picks {
  private static final int SPARE = 1024;
  private static final long LOW = 0xFFFFFFFFL;

  private final UniformRandomProvider random;
  private final int[] ahead;
  private int used;
  private int filled;

  /** It takes the stream over, for shuffles of so many steps. */
  Picks(UniformRandomProvider random, int steps) {
    this.random = random;
    ahead = new int[steps + SPARE];
  }

  /** Brings to the front a random so many of the trees, as a shuffle by {@code nextInt} would. */
  void shuffle(int[] trees, int steps, byte[] inA, byte bit) {
    for (int done = 0; done < steps; ) {
      if (filled - used < steps) {
        refill();
      }
      int reached = untilRejection(trees, done, steps, used - done, inA, bit);
      used += reached - done + (reached < steps ? 1 : 0);
      done = reached;
    }
  }

  private int untilRejection(int[] trees, int from, int to, int offset, byte[] inA, byte bit) {
    for (int i = from; i < to; i++) {
      int range = trees.length - i;
      long product = (ahead[offset + i] & LOW) * range;
      if ((product & LOW) < range && (product & LOW) < (LOW + 1) % range) {
        return i;
      }
      int pick = i + (int) (product >>> Integer.SIZE);
      int tree = trees[pick];
      trees[pick] = trees[i];
      trees[i] = tree;
      inA[tree] |= bit;
    }
    return to;
  }

  private void refill() {
    filled -= used;
    System.arraycopy(ahead, used, ahead, 0, filled);
    used = 0;
    int at = filled;
    for (; at < ahead.length - 1; at += 2) {
      long bits = random.nextLong();
      ahead[at] = (int) bits;
      ahead[at + 1] = (int) (bits >>> Integer.SIZE);
    }
    filled = at;
  }
}
