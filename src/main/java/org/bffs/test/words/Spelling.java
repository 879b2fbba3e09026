package org.bffs.test.words;

import java.util.function.IntConsumer;
import org.bffs.test.Letters;
import org.bffs.tree.TreeSpace;

/**
 * Numbers the words of one length. No word spans a letter outside the alphabet, and on both strands
 * a word and its reverse complement have one number, that of the earlier in the alphabet.
 */
public final class Spelling {
  private static final int CODE_BITS = 30;

  private final String alphabet;
  private final Letters letters;
  private final int length;
  private final int bits;
  private final boolean bothStrands;

  public Spelling(TreeSpace.Context space, int length) {
    if (length < 1 || length > longest(space)) {
      throw new IllegalArgumentException("words have 1 to " + longest(space) + " letters");
    }
    this.length = length;
    alphabet = space.letters();
    letters = new Letters(alphabet);
    bits = bits(space);
    bothStrands = space.bothStrands();
  }

  /** The most letters that a word of this alphabet can have. */
  public static int longest(TreeSpace.Context space) {
    return CODE_BITS / bits(space);
  }

  public int length() {
    return length;
  }

  /** Every number is below this. */
  public int codes() {
    return 1 << (bits * length);
  }

  public String text(int code) {
    char[] text = new char[length];
    for (int at = length - 1; at >= 0; at--, code >>>= bits) {
      text[at] = alphabet.charAt(code & ((1 << bits) - 1));
    }
    return new String(text);
  }

  /** The number of a word; -1 if it has another length or a letter outside the alphabet. */
  public int code(String word) {
    int[] code = {-1};
    if (word.length() == length) {
      read(word, found -> code[0] = found);
    }
    return code[0];
  }

  /** How often the sequence has each word, by number. */
  public int[] tally(String sequence) {
    int[] tally = new int[codes()];
    read(sequence, code -> tally[code]++);
    return tally;
  }

  /** Hands over the number of each word of the sequence, in order. */
  public void read(String sequence, IntConsumer sink) {
    int mask = codes() - 1;
    int top = bits * (length - 1);
    int forward = 0;
    int reverse = 0;
    int run = 0;
    for (int at = 0; at < sequence.length(); at++) {
      int slot = letters.slot(sequence.charAt(at));
      if (slot == Letters.BREAK) {
        run = 0;
        continue;
      }
      forward = (forward << bits | slot) & mask;
      reverse = bothStrands ? reverse >>> bits | (3 - slot) << top : forward;
      if (++run >= length) {
        sink.accept(Math.min(forward, reverse));
      }
    }
  }

  private static int bits(TreeSpace.Context space) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(space.letters().length() - 1);
  }
}
