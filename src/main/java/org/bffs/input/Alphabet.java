package org.bffs.input;

import java.util.Arrays;
import java.util.Locale;
import org.bffs.tree.TreeSpace;
import org.jspecify.annotations.Nullable;

/**
 * The letters that words are made of.
 *
 * @param letters in upper case and sorted, so that the order they were typed in does not matter
 */
public record Alphabet(String name, String letters) {
  public static final Alphabet PROTEIN = new Alphabet("protein", TreeSpace.Context.PROTEIN);

  /** DNA and RNA alike: U is read as T, so that their trees can be compared. */
  public static final Alphabet NUCLEOTIDE = new Alphabet("nucleotide", "ACGT");

  /** The value of --alphabet; null for auto. An IllegalArgumentException says what is wrong. */
  public static @Nullable Alphabet parse(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "auto" -> null;
      case "protein" -> PROTEIN;
      case "dna", "rna" -> NUCLEOTIDE;
      // Each is a valid set of letters, which nobody who types it means.
      case "proteins", "prot", "amino", "nt", "nuc", "nucl" -> throw notAnAlphabet(text);
      default -> ofLetters(text.strip());
    };
  }

  public boolean isNucleotide() {
    return equals(NUCLEOTIDE);
  }

  /** The letters of a user's own alphabet; none of any other. */
  static String ownLetters(@Nullable Alphabet alphabet) {
    return alphabet == null || alphabet.equals(PROTEIN) || alphabet.isNucleotide()
        ? ""
        : alphabet.letters;
  }

  /** A sequence as trees see it. */
  String spell(String sequence) {
    return isNucleotide() ? sequence.replace('U', 'T') : sequence;
  }

  private static Alphabet ofLetters(String text) {
    char[] letters = text.toUpperCase(Locale.ROOT).toCharArray();
    Arrays.sort(letters);
    String sorted = new String(letters);
    if (letters.length < 2 || sorted.chars().distinct().count() < letters.length) {
      throw notAnAlphabet(text);
    }
    return new Alphabet(sorted, sorted);
  }

  private static IllegalArgumentException notAnAlphabet(String text) {
    return new IllegalArgumentException(
        "--alphabet is auto, protein, dna, rna or a set of different letters, not '" + text + "'");
  }
}
