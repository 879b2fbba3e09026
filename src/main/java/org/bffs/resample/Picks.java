package org.bffs.resample;

import org.apache.commons.rng.UniformRandomProvider;
/**
 * The numbers that a stream's {@code nextInt(bound)} would give, from bits drawn ahead in bulk, which
 * takes half the time. P-values depend on these very numbers. The mapping is that of Lemire 2019.
 */
final class Picks {
  private static final long LOW = 0xFFFFFFFFL;

  private final UniformRandomProvider random;
  private final int[] ahead = new int[256];
  private int used = ahead.length;

  /** It takes the stream over. */
  Picks(UniformRandomProvider random) {
    this.random = random;
  }

  /** Fills the array with numbers below {@code bound}, {@code bound - 1} and so on. */
  void falling(int bound, int[] picks) {
    int at = used;
    for (int i = 0; i < picks.length; ) {
      if (at == ahead.length) {
        refill();
        at = 0;
      }
      int range = bound - i;
      long product = (ahead[at++] & LOW) * range;
      if ((product & LOW) >= range || (product & LOW) >= (LOW + 1) % range) {
        picks[i++] = (int) (product >>> Integer.SIZE);
      }
    }
    used = at;
  }

  private void refill() {
    for (int i = 0; i < ahead.length; i += 2) {
      long bits = random.nextLong();
      ahead[i] = (int) bits;
      ahead[i + 1] = (int) (bits >>> Integer.SIZE);
    }
  }
}
