package org.bffs.input.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import org.bffs.io.InputException;
import org.bffs.io.UserText;

/** Collects a sequence from lines of text: folds case, and drops gaps, spaces and numbering. */
final class Residues {
  static final int MAX_LENGTH = 100_000_000;

  private static final byte WRONG = 0;
  private static final byte GAP = -1;
  private static final byte SPACE = -2;
  private static final byte DIGIT = -3;

  private final Function<String, InputException> error;
  private final boolean ownAlphabet;
  private final byte[] meaning = new byte[128];
  private byte[] letters = new byte[1024];
  private int length;
  private long gaps;
  private boolean lowerCase;

  /** The digits and signs of a user's own alphabet count as letters. */
  Residues(String own, Function<String, InputException> error) {
    this.error = error;
    ownAlphabet = !own.isEmpty();
    boolean digitsAreLetters = own.chars().anyMatch(Character::isDigit);
    for (char c = 0; c < meaning.length; c++) {
      if (Character.isLetter(c) || c == '*' || c == '?' || own.indexOf(c) >= 0) {
        meaning[c] = (byte) Character.toUpperCase(c);
      } else if (Character.isDigit(c)) {
        meaning[c] = digitsAreLetters ? (byte) c : DIGIT;
      } else if (c == '-' || c == '.' || c == '~') {
        meaning[c] = GAP;
      } else if (UserText.isSpace(c)) {
        meaning[c] = SPACE;
      }
    }
  }

  boolean isLetter(char c) {
    return meaningOf(c) > 0;
  }

  /** The letters and gaps in a line from {@code start} on; -1 if it is no sequence. */
  int columns(String line, int start) {
    int columns = 0;
    for (int at = start; at < line.length(); at++) {
      byte kind = meaningOf(line.charAt(at));
      if (kind > 0 || kind == GAP) {
        columns++;
      } else if (kind == WRONG || (kind == DIGIT && touchesLetter(line, start, at))) {
        return -1;
      }
    }
    return columns;
  }

  /** Adds the line that was read last, from {@code start} on. */
  void append(String line, int start) {
    append(line, start, error);
  }

  /** Adds a line that no format frames, so that any text may have strayed into it. */
  void appendFreeText(String line, Function<String, InputException> error) {
    if (ownAlphabet) {
      append(line, 0, error);
      return;
    }
    boolean first = length == 0;
    if (first && PlainText.isPlaceholder(line)) {
      return;
    } else if (first && PlainText.isThreeLetterCode(line)) {
      throw error.apply(
          UserText.quote(line.strip()) + " is in three-letter codes; write one letter for each");
    }
    // MiXCR marks a frameshift so. Further down, it would be a header that has lost its mark.
    append(first ? line.replace('_', 'X') : line, 0, error);
    int at = LineWords.start(line, 0);
    boolean startsLow = at < line.length() && Character.isLowerCase(line.charAt(at));
    if (PlainText.isProse(line, lowerCase)) {
      throw error.apply(
          UserText.quote(line.strip())
              + " is text, not sequence: "
              + (first ? "is the header wrapped?" : "is it the message of a failed download?"));
    }
    lowerCase = at == line.length() ? lowerCase : startsLow;
  }

  /** Adds the sequence of a table's cell, which may run over several lines. */
  void appendCell(String cell, Function<String, InputException> error) {
    appendFreeText(cell.indexOf('\n') < 0 ? cell : cell.replace("\n", ""), error);
  }

  private void append(String line, int start, Function<String, InputException> error) {
    int room = length + line.length() - start;
    if (room > letters.length) {
      letters = Arrays.copyOf(letters, Math.max(room, Math.min(2 * letters.length, MAX_LENGTH)));
    }
    for (int at = start; at < line.length(); at++) {
      byte kind = meaningOf(line.charAt(at));
      if (kind > 0) {
        letters[length++] = kind;
      } else if (kind == GAP) {
        gaps++;
      } else if (kind == WRONG || (kind == DIGIT && touchesLetter(line, start, at))) {
        throw error.apply(fault(line, at));
      }
    }
    requireLength(length);
  }

  void requireLength(long residues) {
    if (residues > MAX_LENGTH) {
      throw error.apply("the sequence is longer than the limit of " + MAX_LENGTH + " letters");
    }
  }

  /** The record of what was appended since the last one. */
  Entry take(String id, long line) {
    Entry entry = new Entry(id, new String(letters, 0, length, ISO_8859_1), gaps, line);
    length = 0;
    gaps = 0;
    return entry;
  }

  private byte meaningOf(char c) {
    if (c < meaning.length) {
      return meaning[c];
    }
    // Word processors turn hyphens into dashes.
    return UserText.isSpace(c)
        ? SPACE
        : Character.getType(c) == Character.DASH_PUNCTUATION ? GAP : WRONG;
  }

  // Numbering stands apart. "seq2" is a name that has lost its place, and must not become SEQ.
  private boolean touchesLetter(String line, int start, int at) {
    return (at > start && isLetter(line.charAt(at - 1)))
        || (at + 1 < line.length() && isLetter(line.charAt(at + 1)));
  }

  private static String fault(String line, int at) {
    char c = line.charAt(at);
    if (line.stripLeading().startsWith("<")) {
      return "HTML or XML stands among the sequences: " + UserText.quote(line.strip());
    }
    String shown =
        c > ' ' && c <= '~' ? "'" + c + "'" : String.format(Locale.ROOT, "U+%04X", (int) c);
    String hint = c == '>' ? "; if files were joined, the first lacks its last line ending" : "";
    return shown + " at column " + (at + 1) + " cannot be part of a sequence" + hint;
  }
}
