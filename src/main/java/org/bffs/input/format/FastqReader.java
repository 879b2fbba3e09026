package org.bffs.input.format;

import org.bffs.io.InputException;
import org.bffs.io.Phrases;
import org.bffs.io.TextInput;
import org.bffs.io.UserText;

/**
 * Reads FASTQ. The format lets a sequence and its qualities run over several lines, which htsjdk's
 * reader refuses. A quality line may start with @, so only its length tells where a record ends.
 */
final class FastqReader {
  private FastqReader() {}

  static void read(TextInput text, Residues residues, EntrySink sink) {
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      int at = LineWords.start(line, 0);
      if (line.startsWith("@", at)) {
        long start = text.lineNumber();
        readBases(text, residues, start);
        Entry entry = residues.take(LineWords.next(line, at + 1), start);
        skipQualities(text, entry);
        sink.add(entry.withHeader(line.substring(at + 1)));
      } else if (at < line.length() && !line.startsWith("#", at)) {
        throw text.error(
            "expected a FASTQ record to start with '@', but found " + UserText.quote(line));
      }
    }
  }

  private static void readBases(TextInput text, Residues residues, long start) {
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      int at = LineWords.start(line, 0);
      if (line.startsWith("+", at)) {
        return;
      }
      if (line.startsWith("@", at)) {
        throw text.error("the record that starts at line " + start + " has no '+' line");
      }
      // In reads a dot is a base that could not be called, not a gap.
      residues.append(line.replace('.', 'N'), at);
    }
    throw truncated(text, start);
  }

  private static void skipQualities(TextInput text, Entry entry) {
    long bases = entry.letters().length() + entry.gaps();
    long qualities = 0;
    while (qualities < bases) {
      String line = text.readLine();
      if (line == null) {
        throw truncated(text, entry.line());
      }
      qualities += UserText.strip(line).length();
    }
    if (qualities > bases) {
      throw text.error(
          "the record that starts at line "
              + entry.line()
              + " has "
              + Phrases.count(bases, "base")
              + " but another number of qualities");
    }
  }

  private static InputException truncated(TextInput text, long start) {
    return text.error(
        "the file ends inside the record that starts at line " + start + "; it is truncated");
  }
}
