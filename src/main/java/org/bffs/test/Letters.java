package org.bffs.test;

import java.util.Arrays;
import java.util.List;

/** An alphabet, with each letter's slot. Any other letter breaks a sequence. */
public final class Letters {
  public static final byte BREAK = -1;

  private final byte[] slots = new byte[128];
  private final int size;

  public Letters(String letters) {
    size = letters.length();
    Arrays.fill(slots, BREAK);
    for (int slot = 0; slot < size; slot++) {
      slots[letters.charAt(slot)] = (byte) slot;
    }
  }

  public int size() {
    return size;
  }

  public byte slot(char letter) {
    return letter < slots.length ? slots[letter] : BREAK;
  }

  /**
   * The sequence with no break at either end and no two in a row. Its tree is the same, and a long
   * run of N no longer passes for length.
   */
  public String compact(String sequence) {
    StringBuilder kept = new StringBuilder(sequence.length());
    int lettersEnd = 0;
    for (int at = 0; at < sequence.length(); at++) {
      if (slot(sequence.charAt(at)) != BREAK) {
        lettersEnd = kept.append(sequence.charAt(at)).length();
      } else if (lettersEnd > 0 && lettersEnd == kept.length()) {
        kept.append(sequence.charAt(at));
      }
    }
    return lettersEnd == sequence.length() ? sequence : kept.substring(0, lettersEnd);
  }

  /** One over the chance that two letters drawn from these sequences are equal. */
  public double effectiveSize(List<String> sequences) {
    long[] counts = new long[size + 1];
    for (String sequence : sequences) {
      for (int at = 0; at < sequence.length(); at++) {
        counts[slot(sequence.charAt(at)) + 1]++;
      }
    }
    double total = 0;
    double squares = 0;
    for (int slot = 1; slot <= size; slot++) {
      total += (double) counts[slot];
      squares += (double) counts[slot] * (double) counts[slot];
    }
    return total == 0 ? 1 : total * total / squares;
  }
}
