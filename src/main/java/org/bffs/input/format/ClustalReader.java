package org.bffs.input.format;

import java.util.regex.Pattern;
import org.bffs.io.TextInput;

/** Reads Clustal alignments, also under the headers of MUSCLE, ProbCons, Kalign and their kin. */
final class ClustalReader {
  private static final Pattern HEADER =
      Pattern.compile(
          "CLUSTAL.*|\\w.{0,60} (?:multiple sequence alignment|alignment in Clustal).*",
          Pattern.CASE_INSENSITIVE);

  private ClustalReader() {}

  static boolean isHeader(String line) {
    return HEADER.matcher(line).matches();
  }

  /** The next line must be the header. */
  static void read(TextInput text, Residues residues, EntrySink sink) {
    text.readLine();
    AlignedRows rows = new AlignedRows(text, residues);
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      if (isBetweenBlocks(line)) {
        rows.endBlock();
      } else if (line.contains("multiple sequence alignment") || line.startsWith("CLUSTAL ")) {
        throw text.error("a second alignment starts here; give each its own file");
      } else if (!LineWords.next(line, 0).equals("#")) {
        rows.add(line);
      }
    }
    rows.requireEqualWidths();
    rows.entries().forEach(sink::add);
  }

  /** A blank line, or the marks of conserved columns. */
  private static boolean isBetweenBlocks(String line) {
    for (int at = LineWords.start(line, 0);
        at < line.length();
        at = LineWords.start(line, at + 1)) {
      if ("*:.".indexOf(line.charAt(at)) < 0) {
        return false;
      }
    }
    return true;
  }
}
