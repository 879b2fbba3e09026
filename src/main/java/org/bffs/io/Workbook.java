package org.bffs.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Turns an xlsx sheet into tab-separated text, whose line numbers are the sheet's row numbers. */
final class Workbook {
  private static final int MAX_ROWS = 1 << 20;

  /** As many as a spreadsheet shows, so that 0.1 is not 0.10000000000000001. */
  private static final int DIGITS = 15;

  interface LineSink {
    void write(byte[] line) throws IOException;
  }

  private Workbook() {}

  /** Writes the first visible sheet that has content, and names the others that have some. */
  static void writeFirstSheet(InputStream xlsx, LineSink out, Consumer<String> warn)
      throws IOException {
    try (ReadableWorkbook workbook = new ReadableWorkbook(xlsx)) {
      List<Sheet> filled = new ArrayList<>();
      for (Sheet sheet : workbook.getSheets().toList()) {
        if (sheet.getVisibility() == SheetVisibility.VISIBLE && hasContent(sheet)) {
          filled.add(sheet);
        }
      }
      if (filled.size() > 1) {
        List<String> others = filled.stream().skip(1).map(Sheet::getName).toList();
        warn.accept(
            "read the sheet "
                + UserText.quote(filled.get(0).getName())
                + " alone, not "
                + Phrases.examples(others, others.size()));
      }
      if (!filled.isEmpty()) {
        write(filled.get(0), out);
      }
    } catch (RuntimeException e) {
      throw new IOException("the workbook cannot be read; save it as CSV: " + e.getMessage(), e);
    }
  }

  private static boolean hasContent(Sheet sheet) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.anyMatch(row -> row.getFirstNonEmptyCell().isPresent());
    }
  }

  private static void write(Sheet sheet, LineSink out) throws IOException {
    try (Stream<Row> stream = sheet.openStream()) {
      int written = 0;
      for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); ) {
        Row row = rows.next();
        if (row.getRowNum() > MAX_ROWS) {
          throw new IOException("the workbook is damaged: it has a row " + row.getRowNum());
        }
        int skipped = Math.max(0, row.getRowNum() - written - 1);
        StringBuilder line = new StringBuilder("\n".repeat(skipped));
        // A tab after every cell tells the delimiter even of a single column.
        for (Cell cell : row) {
          line.append(cell == null ? "" : text(cell)).append('\t');
        }
        out.write(line.append('\n').toString().getBytes(UTF_8));
        written += skipped + 1;
      }
    }
  }

  private static String text(Cell cell) throws IOException {
    Object value = cell.getValue();
    if (cell.getType() == CellType.FORMULA && value == null) {
      throw new IOException(
          "the formula in cell "
              + cell.getAddress()
              + " has no stored value; open the workbook in a spreadsheet and save it");
    }
    if (value instanceof BigDecimal number) {
      return Cells.number(number.doubleValue(), DIGITS);
    } else if (value instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    String raw = value != null ? value.toString() : cell.getRawValue();
    String text = raw == null ? "" : Cells.oneLine(raw);
    return text.indexOf('"') < 0 ? text : '"' + text.replace("\"", "\"\"") + '"';
  }
}
