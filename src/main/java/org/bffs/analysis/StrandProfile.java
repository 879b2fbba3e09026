package org.bffs.analysis;

import java.util.Arrays;
import java.util.Objects;
import org.bffs.tree.Member;
import org.bffs.tree.Strands;

/** The counts of a nucleotide sample's words of four letters, which show the strand it is on. */
final class StrandProfile {
  private static final int WORD = 4;
  private static final int WORDS = 1 << (2 * WORD);
  private static final int LEAST_TOTAL = 100;

  /** By chance, reversing moves the distance by about a tenth. */
  private static final double CLEARLY_NEARER = 0.6;

  private static final byte[] SLOTS = new byte[128];
  private static final int[] REVERSED = new int[WORDS];

  static {
    for (int letter = 0; letter < SLOTS.length; letter++) {
      SLOTS[letter] = (byte) Strands.LETTERS.indexOf(letter);
    }
    for (int shift = 0; shift < 2 * WORD; shift += 2) {
      int at = shift;
      Arrays.setAll(REVERSED, word -> REVERSED[word] << 2 | (~word >> at & 3));
    }
  }

  private final long[] counts = new long[WORDS];
  private long total;

  void add(Member member) {
    String sequence = Objects.requireNonNull(member.sequence());
    for (int at = 0, word = 0, run = 0; at < sequence.length(); at++) {
      char letter = sequence.charAt(at);
      int slot = letter < SLOTS.length ? SLOTS[letter] : -1;
      word = (word << 2 | (slot & 3)) & (WORDS - 1);
      run = slot < 0 ? 0 : run + 1;
      if (run >= WORD) {
        counts[word]++;
        total++;
      }
    }
  }

  /** Whether the word frequencies are clearly nearer to the other's when one is reversed. */
  boolean isReverseOf(StrandProfile other) {
    if (Math.min(total, other.total) < LEAST_TOTAL) {
      return false;
    }
    double asGiven = 0;
    double reversed = 0;
    for (int word = 0; word < WORDS; word++) {
      double own = (double) counts[word] * (double) other.total;
      double gap = own - (double) other.counts[word] * (double) total;
      double reversedGap = own - (double) other.counts[REVERSED[word]] * (double) total;
      asGiven += gap * gap;
      reversed += reversedGap * reversedGap;
    }
    return reversed < CLEARLY_NEARER * asGiven;
  }
}
