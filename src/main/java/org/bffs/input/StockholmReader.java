package org.bffs.input;

import org.bffs.io.TextInput;
import org.bffs.io.UserText;
import org.jspecify.annotations.Nullable;

/** Reads Stockholm files, holding one alignment at a time, and that without its gaps. */
final class StockholmReader {
  private StockholmReader() {}

  static boolean isHeader(String line) {
    int at = Words.start(line, 0);
    return line.startsWith("#", at)
        && line.regionMatches(true, Words.start(line, at + 1), "STOCKHOLM 1", 0, 11);
  }

  /** The next line must be the first header. */
  static void read(TextInput text, Residues residues, EntrySink sink) {
    boolean more = true;
    for (int number = 1; more; number++) {
      text.readLine();
      long start = text.lineNumber();
      AlignedRows rows = new AlignedRows(text, residues);
      String name = readAlignment(text, rows, start);
      rows.requireWholeBlocks();
      more = findNextHeader(text);
      sink.startAlignment(name, number == 1 && !more ? 0 : number, start);
      rows.entries().forEach(sink::add);
    }
  }

  /** Reads up to the closing line and returns the alignment's ID. */
  private static @Nullable String readAlignment(TextInput text, AlignedRows rows, long start) {
    String name = null;
    for (String line = text.readLine(); line != null && !isHeader(line); line = text.readLine()) {
      int at = Words.start(line, 0);
      if (at == line.length()) {
        rows.endBlock();
      } else if (line.startsWith("//", at)) {
        if (Words.start(line, at + 2) < line.length()) {
          throw text.error(
              "text follows '//'; if files were joined, the first lacks its last line ending");
        }
        return name;
      } else if (line.charAt(at) != '#') {
        rows.add(line);
      } else if (name == null && line.startsWith("#=GF", at)) {
        name = idIn(line, Words.start(line, at + 4));
      }
    }
    throw text.error(
        "the alignment that starts at line " + start + " has no closing '//'; it is truncated");
  }

  private static @Nullable String idIn(String line, int tag) {
    String id = Words.next(line, tag).equals("ID") ? UserText.name(line.substring(tag + 2)) : "";
    return id.isEmpty() ? null : id;
  }

  private static boolean findNextHeader(TextInput text) {
    for (String line = text.peek(0); line != null; line = text.peek(0)) {
      if (isHeader(line)) {
        return true;
      }
      text.readLine();
      String rest = UserText.strip(line);
      boolean cutHeader =
          !rest.isEmpty() && "# STOCKHOLM 1".startsWith(rest) && text.peek(0) == null;
      if (cutHeader || rest.startsWith("#=") || !(rest.isEmpty() || rest.startsWith("#"))) {
        throw text.error(
            "expected '# STOCKHOLM 1.0' after '//', but found " + UserText.quote(rest));
      }
    }
    return false;
  }
}
