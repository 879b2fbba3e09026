package org.bffs.input.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bffs.io.InputException;
import org.bffs.io.Phrases;
import org.bffs.io.TextInput;
import org.bffs.io.UserText;

/**
 * Joins the blocks of an alignment whose lines each start with a name. A name that occurs twice in
 * a block belongs to two sequences.
 */
final class AlignedRows {
  private final TextInput text;
  private final Residues residues;
  private final List<Entry> block = new ArrayList<>();
  private final Map<String, Row> rows = new LinkedHashMap<>();

  private static final class Row {
    final Entry first;
    final StringBuilder letters = new StringBuilder(0);
    long gaps;
    long lastLine;
    int pieces;

    Row(Entry first) {
      this.first = first;
    }

    long columns() {
      return letters.length() + gaps;
    }
  }

  AlignedRows(TextInput text, Residues residues) {
    this.text = text;
    this.residues = residues;
  }

  /** Adds the line that was read last: a name, then a piece of its sequence. */
  void add(String line) {
    int start = LineWords.start(line, 0);
    int end = LineWords.end(line, start);
    residues.append(line, end);
    block.add(residues.take(line.substring(start, end), text.lineNumber()));
  }

  void endBlock() {
    int period = period();
    Map<String, Integer> seen = new HashMap<>();
    for (int i = 0; i < block.size(); i++) {
      if (i > 0 && i % period == 0) {
        seen = new HashMap<>();
      }
      Entry piece = block.get(i);
      int copy = seen.merge(piece.id(), 1, Integer::sum);
      String key = copy == 1 ? piece.id() : piece.id() + " " + copy;
      Row row = rows.computeIfAbsent(key, unused -> new Row(piece));
      residues.requireLength((long) row.letters.length() + piece.letters().length());
      row.letters.append(piece.letters());
      row.gaps += piece.gaps();
      row.lastLine = piece.line();
      row.pieces++;
    }
    block.clear();
  }

  /** Refuses a lost line, but not a row that someone has pasted in without aligning it. */
  void requireWholeBlocks() {
    endBlock();
    if (rows.values().stream().mapToInt(row -> row.pieces).distinct().count() > 1) {
      requireEqualWidths();
    }
  }

  /** Refuses rows of unequal width, the sign of a lost line or a truncated file. */
  void requireEqualWidths() {
    endBlock();
    Row first = null;
    for (Row row : rows.values()) {
      if (first == null || first.columns() == 0) {
        first = row;
      } else if (row.columns() != first.columns() && row.columns() > 0) {
        throw new InputException(
            text.label(),
            row.lastLine,
            UserText.quote(row.first.id())
                + " has "
                + Phrases.count(row.columns(), "column")
                + ", but "
                + UserText.quote(first.first.id())
                + " has "
                + first.columns()
                + "; the alignment is truncated or damaged");
      }
    }
  }

  List<Entry> entries() {
    endBlock();
    List<Entry> entries = new ArrayList<>(rows.size());
    for (Row row : rows.values()) {
      entries.add(new Entry(row.first.id(), row.letters.toString(), row.gaps, row.first.line()));
    }
    return entries;
  }

  /** After how many lines the names start over, for files that lost the blank lines of blocks. */
  private int period() {
    int size = block.size();
    for (int period = 2; period <= size / 2; period++) {
      if (size % period == 0 && repeatsAfter(period)) {
        return repeatsAfter(1) ? size : period;
      }
    }
    return size;
  }

  private boolean repeatsAfter(int period) {
    for (int i = period; i < block.size(); i++) {
      if (!block.get(i).id().equals(block.get(i - period).id())) {
        return false;
      }
    }
    return true;
  }
}
