package org.bffs.input.format;

import java.util.HashMap;
import java.util.Map;
import org.bffs.io.TextInput;
import org.bffs.io.UserText;
import org.jspecify.annotations.Nullable;

/** Reads Stockholm files, holding one alignment at a time, and that without its gaps. */
final class StockholmReader {
  private final TextInput text;
  private final AlignedRows rows;
  private final boolean wantsDescriptions;
  private final Map<String, String> descriptions = new HashMap<>();
  private @Nullable String name;
  private @Nullable String accession;

  private StockholmReader(TextInput text, Residues residues, boolean wantsDescriptions) {
    this.text = text;
    this.rows = new AlignedRows(text, residues);
    this.wantsDescriptions = wantsDescriptions;
  }

  static boolean isHeader(String line) {
    int at = LineWords.start(line, 0);
    return line.startsWith("#", at)
        && line.regionMatches(true, LineWords.start(line, at + 1), "STOCKHOLM 1", 0, 11);
  }

  /** The next line must be the first header. */
  static void read(TextInput text, Residues residues, boolean wantsDescriptions, EntrySink sink) {
    boolean more = true;
    for (int number = 1; more; number++) {
      text.readLine();
      long start = text.lineNumber();
      StockholmReader alignment = new StockholmReader(text, residues, wantsDescriptions);
      alignment.readToClosingLine(start);
      alignment.rows.requireWholeBlocks();
      more = findNextHeader(text);
      sink.startPart(
          new EntrySink.Part(
              alignment.name, alignment.accession, number == 1 && !more ? 0 : number, start));
      for (Entry entry : alignment.rows.entries()) {
        String description = alignment.descriptions.get(entry.id());
        sink.add(description == null ? entry : entry.withHeader(entry.id() + " " + description));
      }
    }
  }

  private void readToClosingLine(long start) {
    for (String line = text.readLine(); line != null && !isHeader(line); line = text.readLine()) {
      int at = LineWords.start(line, 0);
      if (at == line.length()) {
        rows.endBlock();
      } else if (line.startsWith("//", at)) {
        if (LineWords.start(line, at + 2) < line.length()) {
          throw text.error(
              "text follows '//'; if files were joined, the first lacks its last line ending");
        }
        return;
      } else if (line.charAt(at) != '#') {
        rows.add(line);
      } else if (line.startsWith("#=GF", at)) {
        name = name != null ? name : tagged("ID", line, at + 4);
        accession = accession != null ? accession : tagged("AC", line, at + 4);
      } else if (wantsDescriptions && line.startsWith("#=GS", at)) {
        int id = LineWords.start(line, at + 4);
        String description = tagged("DE", line, LineWords.end(line, id));
        if (description != null) {
          descriptions.merge(LineWords.next(line, id), description, (a, b) -> a + " " + b);
        }
      }
    }
    throw text.error(
        "the alignment that starts at line " + start + " has no closing '//'; it is truncated");
  }

  /** The rest of the line, if its next word is this tag and there is a rest. */
  private static @Nullable String tagged(String tag, String line, int from) {
    int at = LineWords.start(line, from);
    String value =
        LineWords.next(line, at).equals(tag)
            ? UserText.name(line.substring(at + tag.length()))
            : "";
    return value.isEmpty() ? null : value;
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
