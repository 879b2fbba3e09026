package org.bffs.io;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.bffs.io.UserTable.Row;
import org.jspecify.annotations.Nullable;

/** Cuts the lines of a user's table into cells, after finding out what separates them. */
final class TableRows {
  private static final int SAMPLE_LINES = 200;
  private static final String DELIMITERS = "\t;,";

  private final String label;
  private final long linesBefore;
  private final boolean spaced;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;

  TableRows(TextInput text) {
    label = text.label();
    char delimiter = delimiter(text);
    spaced = delimiter == ' ';
    linesBefore = text.lineNumber();
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(!spaced)
            .setTrailingData(true)
            .get();
    try {
      parser = format.parse(new Lines(text));
    } catch (IOException e) {
      throw new InputException(label, Faults.reason(e));
    }
    records = parser.iterator();
  }

  /** The next row that is neither empty nor a comment; null after the last. */
  @Nullable Row next() {
    while (true) {
      long line = linesBefore + parser.getCurrentLineNumber() + 1;
      try {
        if (!records.hasNext()) {
          return null;
        }
      } catch (UncheckedIOException e) {
        throw new InputException(label, line, "a cell opens with a quote that is never closed");
      }
      List<String> cells = cells(records.next());
      if (!cells.isEmpty() && !isComment(cells)) {
        return new Row(label, line, cells);
      }
    }
  }

  private List<String> cells(CSVRecord record) {
    List<String> cells = new ArrayList<>(record.size());
    for (String value : record.values()) {
      String cell = Cells.parseText(UserText.strip(value));
      if (!cell.isEmpty() || !spaced) {
        cells.add(cell);
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  // A name may start with #, and so may a header, so that sign alone does not make a comment.
  private static boolean isComment(List<String> cells) {
    String first = cells.get(0);
    return first.equals("#")
        || first.startsWith("##")
        || first.startsWith("# ")
        || first.startsWith("#q2:")
        || (first.startsWith("#") && cells.size() == 1);
  }

  /** The delimiter on the most lines. Of two on as many, the comma is likelier to be text. */
  private static char delimiter(TextInput text) {
    String first = text.skipBlankLines();
    if (first != null && first.matches("\"?sep=[^\"]\"?")) {
      text.readLine();
      return first.charAt(first.indexOf('=') + 1);
    }
    int[] lines = new int[DELIMITERS.length()];
    int[] changes = new int[DELIMITERS.length()];
    int[] previous = null;
    for (int i = 0; i < SAMPLE_LINES; i++) {
      String line = text.peek(i);
      if (line == null) {
        break;
      }
      if (!line.isBlank() && !line.startsWith("# ")) {
        int[] counts = countOutsideQuotes(line);
        for (int d = 0; d < counts.length; d++) {
          lines[d] += Integer.signum(counts[d]);
          changes[d] += d > 0 && previous != null && previous[d] != counts[d] ? 1 : 0;
        }
        previous = counts;
      }
    }
    int best = 0;
    for (int d = 1; d < lines.length; d++) {
      if (lines[d] > lines[best] || (lines[d] == lines[best] && changes[d] < changes[best])) {
        best = d;
      }
    }
    return lines[best] == 0 ? ' ' : DELIMITERS.charAt(best);
  }

  private static int[] countOutsideQuotes(String line) {
    int[] counts = new int[DELIMITERS.length()];
    boolean quoted = false;
    boolean mayOpen = true;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      int delimiter = quoted ? -1 : DELIMITERS.indexOf(c);
      if (c == '"' && (quoted || mayOpen)) {
        quoted = !quoted;
        mayOpen = true;
      } else if (delimiter >= 0) {
        counts[delimiter]++;
        mayOpen = true;
      } else if (c != ' ') {
        mayOpen = false;
      }
    }
    return counts;
  }

  /** Decoded lines as the stream of characters that the parser wants. */
  private static final class Lines extends Reader {
    private final TextInput text;
    private String line = "";
    private int at;

    Lines(TextInput text) {
      this.text = text;
    }

    @Override
    public int read(char[] into, int offset, int length) {
      if (at == line.length()) {
        String next = text.readLine();
        if (next == null) {
          return -1;
        }
        if (next.indexOf(0) >= 0) {
          throw text.error("this is binary data, not a table; save it as TSV or CSV");
        }
        line = next + "\n";
        at = 0;
      }
      int count = Math.min(length, line.length() - at);
      line.getChars(at, at + count, into, offset);
      at += count;
      return count;
    }

    @Override
    public void close() {}
  }
}
