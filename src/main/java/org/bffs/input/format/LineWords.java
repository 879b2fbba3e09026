package org.bffs.input.format;

import org.bffs.io.UserText;

/** Finds the space-separated words of a line without regular expressions, which are slow. */
final class LineWords {
  private LineWords() {}

  /** Where the next word starts; the line's length if there is none. */
  static int start(String line, int from) {
    int at = from;
    while (at < line.length() && UserText.isSpace(line.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Where the word at {@code from} ends. NCBI joins several titles by control-A. */
  static int end(String line, int from) {
    int at = from;
    while (at < line.length() && line.charAt(at) != 1 && !UserText.isSpace(line.charAt(at))) {
      at++;
    }
    return at;
  }

  /** The next word; empty if there is none. */
  static String next(String line, int from) {
    int start = start(line, from);
    return line.substring(start, end(line, start));
  }
}
