package org.bffs.input.format;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.bffs.io.UserText;

/** Tells words from residues. English is written in nearly the letters of proteins. */
final class PlainText {
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "(?i:sequence (?:unavailable|not available|not found)|no \\w+ (?:is )?annotated\\b.*"
              + "|not available|unavailable)\\.?|NA|N/A|NaN|nan|None|null|NULL");
  private static final Set<String> CODES =
      Set.of(
          "ALA ARG ASN ASP CYS GLN GLU GLY HIS ILE LEU LYS MET PHE PRO SER THR TRP TYR VAL XAA TER"
              .split(" ", -1));
  private static final Pattern NO_LETTERS = Pattern.compile("[^A-Za-z]+");
  private static final Pattern CAPITALISED = Pattern.compile("[A-Z][a-z]+");
  private static final Pattern BASES = Pattern.compile("[acgtunACGTUN]+");
  private static final int LONGEST_WORD = 20;
  private static final int LONGEST_PLACEHOLDER = 80;

  private PlainText() {}

  /** Whether a record's first line says that there is no sequence, as BioMart's and R's do. */
  static boolean isPlaceholder(String line) {
    return line.length() <= LONGEST_PLACEHOLDER
        && PLACEHOLDER.matcher(UserText.strip(line)).matches();
  }

  /** Whether a record's first line spells residues as Met-Lys-Val, MetLysVal or MET LYS VAL. */
  static boolean isThreeLetterCode(String line) {
    Set<String> distinct = new HashSet<>();
    int codes = 0;
    boolean setApart = false;
    for (int at = 0; at < line.length(); ) {
      if (!Character.isLetter(line.charAt(at))) {
        at++;
        continue;
      }
      String code = line.substring(at, Math.min(line.length(), at + 3));
      if (!CODES.contains(code.toUpperCase(Locale.ROOT))) {
        return false;
      }
      setApart |=
          codes > 0
              && (!Character.isLetter(line.charAt(at - 1)) || CAPITALISED.matcher(code).matches());
      distinct.add(code);
      codes++;
      at += 3;
    }
    // ALAALAALA is a peptide.
    return setApart ? codes >= 3 : distinct.size() >= 5;
  }

  /**
   * Whether a line is words. Residues may be spaced too, but then in blocks of one length, or at
   * least in capitals without O, which is common in English and nearly absent from proteins.
   *
   * @param amidLowerCase whether the residues above it are in lower case
   */
  static boolean isProse(String line, boolean amidLowerCase) {
    if (line.length() > LONGEST_WORD && line.indexOf(' ') < 0) {
      return false;
    }
    List<String> words =
        Arrays.stream(line.strip().split("\\s+", -1))
            .map(word -> NO_LETTERS.matcher(word).replaceAll(""))
            .filter(word -> !word.isEmpty() && word.length() <= LONGEST_WORD)
            .toList();
    if (words.isEmpty()) {
      return false;
    }
    String letters = String.join("", words);
    if (words.size() == 1) {
      return !amidLowerCase && letters.indexOf('o') >= 0;
    }
    if (BASES.matcher(letters).matches() || isInBlocks(line, words)) {
      return false;
    }
    return letters.indexOf('O') >= 0
        || letters.indexOf('o') >= 0
        || (!amidLowerCase && words.stream().anyMatch(PlainText::isSpelledAsAWord));
  }

  private static boolean isSpelledAsAWord(String word) {
    return word.length() > 1 && word.substring(1).chars().allMatch(Character::isLowerCase);
  }

  private static boolean isInBlocks(String line, List<String> words) {
    String first = words.get(0);
    if (isSpelledAsAWord(first)
        ? Character.isUpperCase(first.charAt(0)) && first.length() < 10
        : words.stream().anyMatch(PlainText::isSpelledAsAWord)) {
      return false;
    }
    // Gaps count towards a block's width, and numbering does not.
    int[] widths =
        Arrays.stream(line.strip().split("[\\s\\d]+", -1))
            .mapToInt(String::length)
            .filter(width -> width > 0)
            .toArray();
    int last = widths.length - 1;
    return Arrays.stream(widths, 0, last).allMatch(width -> width == widths[0])
        && widths[last] <= widths[0]
        && (last > 1 || widths[0] % 5 == 0 || widths[0] == 3);
  }
}
