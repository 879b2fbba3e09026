package org.bffs.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The numbered lines of a text file, however it was saved: compressed or not; UTF-8, UTF-16, UTF-32
 * or Latin-1; with or without a byte-order mark; with LF, CRLF or CR. Every fault is an {@link
 * InputException}.
 */
public final class TextInput implements AutoCloseable {
  public static final int MAX_LINE_BYTES = 100_000_000;

  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char DOS_END_OF_FILE = 0x1A;

  private final String label;
  private final InputStream in;
  private final List<String> ahead = new ArrayList<>();
  private byte[] buffer = new byte[1 << 14];
  private int position;
  private int limit;
  private boolean afterCarriageReturn;
  private boolean exhausted;
  private long lineNumber;
  private long firstGuessedLine;

  private TextInput(String label, InputStream in) {
    this.label = label;
    this.in = in;
  }

  public static TextInput open(Source source) {
    return of(source.label(), ByteInput.open(source));
  }

  /** The lines of a stream that supports {@code mark}, such as {@link ByteInput#open} gives. */
  public static TextInput of(String label, InputStream in) {
    try {
      return new TextInput(label, Encodings.narrow(in));
    } catch (IOException e) {
      throw new InputException(label, Faults.reason(e));
    }
  }

  public String label() {
    return label;
  }

  /** The number of the line that {@link #readLine} returned last, from 1. */
  public long lineNumber() {
    return lineNumber;
  }

  /** The next line without its ending; null after the last. */
  public @Nullable String readLine() {
    String line = ahead.isEmpty() ? scanLine() : ahead.remove(0);
    if (line != null) {
      lineNumber++;
    }
    return line;
  }

  /** A line that is yet to be read, 0 being the next; null beyond the last. */
  public @Nullable String peek(int distance) {
    while (ahead.size() <= distance) {
      String line = scanLine();
      if (line == null) {
        return null;
      }
      ahead.add(line);
    }
    return ahead.get(distance);
  }

  /** Takes back the line that was read last. */
  public void unread(String line) {
    ahead.add(0, line);
    lineNumber--;
  }

  /** Passes over blank lines and returns the next line, which stays unread. */
  public @Nullable String skipBlankLines() {
    String line = peek(0);
    for (; line != null && line.isBlank(); line = peek(0)) {
      readLine();
    }
    return line;
  }

  /** Says so if a code page had to be guessed, for files in which names matter. */
  public void warnOfGuessedEncoding(Consumer<String> warn) {
    if (firstGuessedLine > 0) {
      warn.accept(
          label
              + ": line "
              + firstGuessedLine
              + ": not UTF-8, so read as Latin-1; if names look wrong, save the file as UTF-8");
    }
  }

  /** A fault at the line that was read last. */
  public InputException error(String cause) {
    return new InputException(label, Math.max(1, lineNumber), cause);
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw new InputException(label, Faults.reason(e));
    }
  }

  private @Nullable String scanLine() {
    if (afterCarriageReturn && (position < limit || fill()) && buffer[position] == '\n') {
      position++;
    }
    int length = 0;
    int bits = 0;
    do {
      byte[] bytes = buffer;
      for (int at = position + length; at < limit; at++) {
        byte value = bytes[at];
        if (value == '\n' || value == '\r') {
          afterCarriageReturn = value == '\r';
          return take(at - position, 1, bits >= 0);
        }
        bits |= value;
      }
      length = limit - position;
    } while (fill());
    return length == 0 ? null : take(length, 0, bits >= 0);
  }

  private String take(int length, int ending, boolean ascii) {
    String line =
        ascii
            ? new String(buffer, position, length, ISO_8859_1)
            : Encodings.utf8(buffer, position, length);
    if (line == null) {
      line = Encodings.western(buffer, position, length);
      firstGuessedLine = firstGuessedLine > 0 ? firstGuessedLine : lineNumber + ahead.size() + 1;
    }
    position += length + ending;
    return withoutFileMarks(line);
  }

  // These mark the start or end of a file, so in files joined by cat they may stand on any line.
  private static String withoutFileMarks(String line) {
    int start = !line.isEmpty() && isFileMark(line.charAt(0)) ? 1 : 0;
    while (start < line.length() && line.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    if (line.startsWith("\357\273\277", start)) {
      start += 3;
    }
    boolean marked = start < line.length() && isFileMark(line.charAt(line.length() - 1));
    return line.substring(start, line.length() - (marked ? 1 : 0));
  }

  private static boolean isFileMark(char c) {
    return c == 0 || c == DOS_END_OF_FILE || c == BYTE_ORDER_MARK;
  }

  /** Reads more bytes behind the unfinished line; false at the end of the input. */
  private boolean fill() {
    int kept = limit - position;
    if (kept > MAX_LINE_BYTES) {
      throw new InputException(
          label,
          lineNumber + ahead.size() + 1,
          "the line is longer than the limit of " + MAX_LINE_BYTES + " bytes");
    }
    if (kept == buffer.length) {
      buffer = Arrays.copyOf(buffer, Math.min(2 * kept, MAX_LINE_BYTES + 1));
    } else if (position > 0) {
      System.arraycopy(buffer, position, buffer, 0, kept);
    }
    position = 0;
    limit = kept;
    try {
      int count = exhausted ? -1 : in.read(buffer, limit, Math.min(buffer.length - limit, 1 << 16));
      exhausted = count < 0;
      limit += Math.max(0, count);
      return !exhausted;
    } catch (IOException e) {
      throw new InputException(label, lineNumber + ahead.size() + 1, Faults.reason(e));
    }
  }
}
