package org.bffs.tree;

/** The two strands of a nucleotide sequence in upper case. */
public final class Strands {
  /** The alphabet that has strands. The letters of slots s and 3 - s are complements. */
  public static final String LETTERS = "ACGT";

  private static final char[] COMPLEMENT = new char[128];

  static {
    for (char c = 0; c < COMPLEMENT.length; c++) {
      int at = "ATCGRYKMBVDH".indexOf(c);
      COMPLEMENT[c] = at < 0 ? c : "TAGCYRMKVBHD".charAt(at);
    }
  }

  private Strands() {}

  /** The other strand. IUPAC's ambiguity codes are complemented too; anything else stays. */
  public static String reverseComplement(String sequence) {
    StringBuilder other = new StringBuilder(sequence.length());
    for (int at = sequence.length() - 1; at >= 0; at--) {
      other.append(complement(sequence.charAt(at)));
    }
    return other.toString();
  }

  /** The strand that comes first alphabetically, which is the same whichever is given. */
  public static String canonical(String sequence) {
    for (int at = 0, last = sequence.length() - 1; at <= last - at; at++) {
      int order = sequence.charAt(at) - complement(sequence.charAt(last - at));
      if (order != 0) {
        return order < 0 ? sequence : reverseComplement(sequence);
      }
    }
    return sequence;
  }

  private static char complement(char letter) {
    return letter < COMPLEMENT.length ? COMPLEMENT[letter] : letter;
  }
}
