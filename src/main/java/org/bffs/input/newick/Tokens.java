package org.bffs.input.newick;

import org.bffs.io.InputException;
import org.bffs.io.TextInput;
import org.bffs.io.UserText;
import org.jspecify.annotations.Nullable;

/** The words and marks of Newick and NEXUS. Comments, which may nest, are passed over. */
final class Tokens {
  static final char WORD = 'w';
  static final char END = 'e';

  private static final String MARKS = "(),:;=";
  private static final int NO_MORE = -1;

  private final TextInput input;
  private @Nullable String line = "";
  private int column;
  private char kind;
  private String word = "";
  private long tokenLine = 1;
  private boolean markedUnrooted;

  Tokens(TextInput input) {
    this.input = input;
    advance();
  }

  /** The current token: WORD, END or one of the marks. */
  char kind() {
    return kind;
  }

  /** The current word, without its quotes; empty for other tokens. */
  String word() {
    return word;
  }

  long line() {
    return tokenLine;
  }

  boolean isWord(String expected) {
    return word.equalsIgnoreCase(expected);
  }

  /** Whether the comment [&amp;U] stands before the current token. */
  boolean markedUnrooted() {
    return markedUnrooted;
  }

  void advance() {
    markedUnrooted = false;
    word = "";
    int c = peek();
    for (; c == '[' || isSpace(c); c = peek()) {
      if (c == '[') {
        skipComment();
      } else {
        column++;
      }
    }
    if (c == NO_MORE) {
      kind = END;
      return;
    }
    tokenLine = input.lineNumber();
    if (MARKS.indexOf(c) >= 0) {
      kind = (char) c;
      column++;
    } else {
      kind = WORD;
      word = c == '\'' || c == '"' ? readQuoted(c) : readPlain();
    }
  }

  /** A fault at the current token. */
  InputException fault(String cause) {
    return new InputException(input.label(), tokenLine, cause);
  }

  private String readPlain() {
    StringBuilder text = new StringBuilder();
    for (int c = peek(); c != '[' && !isSpace(c) && MARKS.indexOf(c) < 0; c = peek()) {
      if (c == ']') {
        throw fault("']' closes no comment");
      }
      text.append((char) c);
      column++;
    }
    return text.toString();
  }

  private String readQuoted(int quote) {
    StringBuilder text = new StringBuilder();
    column++;
    while (true) {
      int c = peek();
      if (c == NO_MORE) {
        throw fault("the quote that opens here is never closed");
      }
      column++;
      if (c == quote) {
        if (peek() != quote) {
          return text.toString();
        }
        column++;
      }
      text.append((char) c);
    }
  }

  private void skipComment() {
    tokenLine = input.lineNumber();
    markedUnrooted |= line != null && line.regionMatches(true, column, "[&U]", 0, 4);
    int open = 0;
    do {
      int c = peek();
      if (c == NO_MORE) {
        throw fault("the comment that opens here is never closed");
      }
      open += c == '[' ? 1 : c == ']' ? -1 : 0;
      column++;
    } while (open > 0);
  }

  /** The character at the cursor. Every line, the last too, ends in a line feed. */
  private int peek() {
    if (line != null && column > line.length()) {
      line = input.readLine();
      column = 0;
    }
    return line == null ? NO_MORE : column == line.length() ? '\n' : line.charAt(column);
  }

  private static boolean isSpace(int c) {
    return c != NO_MORE && UserText.isSpace((char) c);
  }
}
