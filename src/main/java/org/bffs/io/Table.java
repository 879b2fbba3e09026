package org.bffs.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.bffs.io.UserTable.Row;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table as a person or a program saves it: tabs, commas, semicolons or spaces, quoted
 * cells, any encoding, empty rows, comments and a title. The top rows can be looked at before the
 * header is settled, and the rest can be read several times, even from a pipe.
 */
public final class Table implements AutoCloseable {
  /** How many rows of several cells may be a title, where they could also be data. */
  public static final int MAX_TITLE_ROWS = 3;

  private static final int TOP_ROWS = 200;
  private static final int HEADER_SEARCH_ROWS = 20;
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  private final TextInput text;
  private final TableRows rest;
  private final Consumer<String> warn;
  private final List<Row> top = new ArrayList<>();
  private final Spool kept = new Spool();
  private long keptRows;
  private @Nullable Row header;
  private int rowNameColumns;

  /** Takes over the text, which it closes. */
  public Table(TextInput text, Consumer<String> warn) {
    this.text = text;
    this.warn = warn;
    try {
      rest = new TableRows(text);
      for (Row row; top.size() < TOP_ROWS && (row = rest.next()) != null; ) {
        top.add(row);
      }
      if (top.isEmpty()) {
        throw new InputException(text.label(), "the table is empty");
      }
    } catch (InputException e) {
      text.close();
      throw e;
    }
  }

  public static Table open(Source source, Consumer<String> warn) {
    return new Table(TextInput.of(source.label(), ByteInput.open(source, warn)), warn);
  }

  /** "Family ID", "family_id" and "#family-id" are one name. */
  public static String key(String name) {
    return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  public String label() {
    return text.label();
  }

  /** The first rows; once the header is settled, those below it. */
  public List<Row> top() {
    return Collections.unmodifiableList(top);
  }

  /** The most cells in the header or a top row. */
  public int width() {
    return Math.max(
        names().size(), top.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
  }

  /** Whether most rows have a single cell. */
  public boolean isList() {
    return 2 * top.stream().filter(row -> row.cells().size() == 1).count() > top.size();
  }

  /**
   * Takes the first row that passes for the header, if there is one.
   *
   * @param maxTitles how many rows of several cells may stand above it
   */
  public boolean findHeader(Predicate<Row> isHeader, int maxTitles) {
    List<Row> titles = new ArrayList<>();
    for (int i = 0; i < Math.min(top.size(), HEADER_SEARCH_ROWS); i++) {
      if (isHeader.test(top.get(i))) {
        titles.forEach(this::reportTitle);
        top.subList(0, i).clear();
        takeFirstRowAsHeader();
        return true;
      }
      if (top.get(i).cells().size() > 1 && titles.add(top.get(i)) && titles.size() > maxTitles) {
        break;
      }
    }
    return false;
  }

  /** For a table of several columns whose header, if any, is not known by its names. */
  public void skipTitles() {
    while (top.size() > 1 && top.get(0).cells().size() == 1) {
      reportTitle(top.remove(0));
    }
  }

  public void takeFirstRowAsHeader() {
    Row first = top.remove(0);
    if (top.isEmpty()) {
      throw first.error("the table has a header but no rows");
    }
    header = first;
    rowNameColumns = hasUnnamedRowNames(first) ? 1 : 0;
  }

  /** Null if the table has none. */
  public @Nullable Row header() {
    return header;
  }

  /** The name of each column, which is empty above R's row names; none without a header. */
  public List<String> names() {
    List<String> names = new ArrayList<>(Collections.nCopies(rowNameColumns, ""));
    names.addAll(header == null ? List.of() : header.cells());
    return names;
  }

  /** 1 if the header has no cell above R's row names, else 0. */
  public int rowNameColumns() {
    return rowNameColumns;
  }

  /** The column of this name, whatever its case and punctuation unless those decide; or -1. */
  public int columnNamed(String name) {
    List<String> names = names();
    List<String> keys = names.stream().map(Table::key).toList();
    String key = key(name);
    if (Collections.frequency(names, name) == 1) {
      return names.indexOf(name);
    } else if (header != null && !key.isEmpty() && Collections.frequency(keys, key) > 1) {
      throw header.error("two columns are named " + UserText.quote(names.get(keys.indexOf(key))));
    }
    return key.isEmpty() ? -1 : keys.indexOf(key);
  }

  /** Hands over the rows below the header, and keeps them for another reading. */
  public void scan(Consumer<Row> sink) {
    read(sink, true);
  }

  /** Hands over the rows below the header for the last time. */
  public void drain(Consumer<Row> sink) {
    int named = header == null ? Integer.MAX_VALUE : names().size();
    long[] firstLongRow = {0};
    read(
        row -> {
          if (firstLongRow[0] == 0 && row.cells().size() > named) {
            firstLongRow[0] = row.line();
            warn.accept(
                Phrases.place(label(), row.line())
                    + ": the row has more cells than the header; a delimiter inside a cell would"
                    + " shift its columns");
          }
          sink.accept(row);
        },
        false);
    text.warnOfGuessedEncoding(warn);
  }

  @Override
  public void close() {
    text.close();
    try {
      kept.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void read(Consumer<Row> sink, boolean keep) {
    // Tables joined by cat repeat their header.
    Predicate<Row> isData = row -> header == null || !row.cells().equals(header.cells());
    top.stream().filter(isData).forEach(sink);
    try {
      DataInputStream in = new DataInputStream(new BufferedInputStream(kept.read(), 1 << 16));
      for (long i = 0; i < keptRows; i++) {
        sink.accept(readRow(in));
      }
      DataOutputStream out = new DataOutputStream(new BufferedOutputStream(kept, 1 << 16));
      for (Row row = rest.next(); row != null; row = rest.next()) {
        if (isData.test(row)) {
          sink.accept(row);
          if (keep) {
            writeRow(row, out);
          }
        }
      }
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void writeRow(Row row, DataOutputStream out) throws IOException {
    // No cell holds a zero: that is refused as binary data.
    byte[] cells = String.join("\0", row.cells()).getBytes(UTF_8);
    out.writeLong(row.line());
    out.writeInt(cells.length);
    out.write(cells);
    keptRows++;
  }

  private Row readRow(DataInputStream in) throws IOException {
    long line = in.readLong();
    byte[] cells = new byte[in.readInt()];
    in.readFully(cells);
    return new Row(label(), line, Arrays.asList(new String(cells, UTF_8).split("\0", -1)));
  }

  /** Without these signs, one more cell in each row is a column of remarks at the end. */
  private boolean hasUnnamedRowNames(Row names) {
    boolean startsWithIds = key(names.cell(0)).matches(".*id|member|name|accession|sample[a1]?");
    return top.stream().allMatch(row -> row.cells().size() == names.cells().size() + 1)
        && top.stream().map(row -> row.cell(0)).distinct().count() == top.size()
        && (!startsWithIds
            || top.stream()
                .allMatch(row -> row.cell(0).matches("\\d+") || row.cell(0).equals(row.cell(1))));
  }

  private void reportTitle(Row row) {
    String content = UserText.quote(String.join(" ", row.cells()));
    warn.accept(Phrases.place(label(), row.line()) + ": skipped as a title: " + content);
  }
}
