package org.bffs.input.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bffs.io.InputException;
import org.bffs.io.Phrases;
import org.bffs.io.TextInput;
import org.bffs.io.UserText;
import org.jspecify.annotations.Nullable;

/**
 * Reads PHYLIP. A file does not say whether it is interleaved or sequential, nor whether a name is
 * a word or ten columns, so all four readings are tried against the sizes in its first line.
 */
final class PhylipReader {
  private static final Pattern HEADER =
      Pattern.compile("(\\d{1,9})\\s++(\\d{1,9})(?:\\s++[A-Za-z]{1,3}){0,5}");
  private static final int STRICT_NAME_WIDTH = 10;

  private final String label;
  private final Residues residues;
  private final int count;
  private final int width;
  private final List<Line> lines = new ArrayList<>();
  private int furthest = -1;
  private String furthestFault = "";

  private record Line(String text, long number) {}

  /** A line's part in a sequence, which starts at {@code start}. */
  private record Piece(Line line, int start) {}

  private static final class Row {
    final List<Piece> pieces = new ArrayList<>();
    long columns;

    String id() {
      return UserText.strip(pieces.get(0).line().text().substring(0, pieces.get(0).start()));
    }
  }

  private PhylipReader(String label, Residues residues, int count, int width) {
    this.label = label;
    this.residues = residues;
    this.count = count;
    this.width = width;
  }

  static boolean isHeader(String line) {
    return HEADER.matcher(line).matches();
  }

  /** The next line must be the header. */
  static void read(TextInput text, Residues residues, EntrySink sink) {
    String[] sizes = UserText.strip(String.valueOf(text.readLine())).split("\\s+", -1);
    int count = Integer.parseInt(sizes[0]);
    PhylipReader reader =
        new PhylipReader(text.label(), residues, count, Integer.parseInt(sizes[1]));
    residues.requireLength(reader.width);
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      String content = UserText.strip(line);
      Matcher header = HEADER.matcher(content);
      if (header.matches()
          && header.group(1).equals(sizes[0])
          && header.group(2).equals(sizes[1])) {
        throw text.error("a second alignment starts here; give each its own file");
      }
      if (!content.isEmpty() && !content.startsWith("#")) {
        reader.lines.add(new Line(line, text.lineNumber()));
      }
    }
    if (count > 0) {
      reader.entries(text).forEach(sink::add);
    }
  }

  private List<Entry> entries(TextInput text) {
    List<Entry> entries = null;
    for (int reading = 0; reading < 4; reading++) {
      List<Row> rows = rows(reading % 2 == 0, reading >= 2);
      if (rows == null) {
        continue;
      }
      requireNoDittoMarks(rows);
      List<Entry> these = rows.stream().map(this::entry).toList();
      if (entries != null && !letters(entries).equals(letters(these))) {
        throw new InputException(
            label,
            lines.get(0).number(),
            "this PHYLIP file can be read in two ways; save it as FASTA");
      }
      entries = entries == null ? these : entries;
    }
    if (entries == null) {
      throw new InputException(
          label,
          furthest < lines.size() ? lines.get(furthest).number() : text.lineNumber(),
          "the PHYLIP header promises "
              + Phrases.count(count, "sequence")
              + " of "
              + Phrases.count(width, "column")
              + ", but "
              + furthestFault);
    }
    return entries;
  }

  /** One reading of the lines; null if they do not fit it. */
  private @Nullable List<Row> rows(boolean interleaved, boolean strictNames) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).text();
      boolean named =
          interleaved ? i < count : i == 0 || rows.get(rows.size() - 1).columns == width;
      if (named && rows.size() == count) {
        return fail(i, "more follows");
      }
      if (named) {
        rows.add(new Row());
      }
      Row row = rows.get(interleaved ? i % count : rows.size() - 1);
      int start = named ? nameEnd(line, strictNames) : 0;
      int columns = named && continuesName(line, start) ? -1 : residues.columns(line, start);
      if (columns < 0) {
        return fail(i, "this line is no part of a sequence");
      }
      row.pieces.add(new Piece(lines.get(i), start));
      row.columns += columns;
      if (row.columns > width) {
        return fail(i, UserText.quote(row.id()) + " has more");
      }
    }
    for (Row row : rows) {
      if (row.columns < width) {
        return fail(
            lines.size(),
            UserText.quote(row.id()) + " has " + row.columns + "; is the file truncated?");
      }
    }
    return rows.size() == count
        ? rows
        : fail(lines.size(), "the file ends after " + rows.size() + "; is it truncated?");
  }

  private static int nameEnd(String line, boolean strict) {
    return strict
        ? Math.min(STRICT_NAME_WIDTH, line.length())
        : LineWords.end(line, LineWords.start(line, 0));
  }

  /** Digits after "Sample" or "Sequence_0" are the rest of the name, not numbering. */
  private boolean continuesName(String line, int nameEnd) {
    int at = LineWords.start(line, nameEnd);
    return at < line.length()
        && Character.isDigit(line.charAt(at))
        && !residues.isLetter(line.charAt(at));
  }

  private @Nullable List<Row> fail(int lineIndex, String fault) {
    if (lineIndex > furthest) {
      furthest = lineIndex;
      furthestFault = fault;
    }
    return null;
  }

  // To PAML and old PHYLIP a dot repeats the first sequence; dropping it as a gap would lose
  // letters.
  private void requireNoDittoMarks(List<Row> rows) {
    for (Row row : rows) {
      for (Piece piece : row.pieces) {
        if (piece.line().text().indexOf('.', piece.start()) < 0) {
          continue;
        }
        if (row.equals(rows.get(0))) {
          return;
        }
        throw new InputException(
            label,
            piece.line().number(),
            "'.' may be a gap or the letter of the first sequence; write out the letters, and '-' for gaps");
      }
    }
  }

  private Entry entry(Row row) {
    row.pieces.forEach(piece -> residues.append(piece.line().text(), piece.start()));
    return residues.take(row.id(), row.pieces.get(0).line().number());
  }

  private static List<String> letters(List<Entry> entries) {
    return entries.stream().map(Entry::letters).toList();
  }
}
