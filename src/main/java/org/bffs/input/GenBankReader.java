package org.bffs.input;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bffs.io.InputException;
import org.bffs.io.TextInput;
import org.bffs.io.UserText;

/**
 * Reads GenBank and GenPept. The records are framed here, since BioJava's reader gives no line
 * numbers and refuses a whole file for one odd annotation; it parses the features that are needed.
 */
final class GenBankReader {
  private static final Pattern LENGTH = Pattern.compile("\\s(\\d{1,18})\\s++(?:bp|aa)\\b");
  private static final int FEATURE_KEY_COLUMN = 5;

  private final TextInput text;
  private final Residues residues;
  private final boolean wantsProteins;
  private final StringBuilder codingFeatures = new StringBuilder();
  private String id = "";
  private String section = "";
  private boolean inCodingFeature;

  private GenBankReader(TextInput text, Residues residues, boolean wantsProteins) {
    this.text = text;
    this.residues = residues;
    this.wantsProteins = wantsProteins;
  }

  static boolean isHeader(String line) {
    return line.startsWith("LOCUS ") || line.startsWith("LOCUS\t");
  }

  /**
   * The next line must be the first LOCUS line.
   *
   * @param wantsProteins whether a nucleotide record with CDS features stands for their proteins
   */
  static void read(TextInput text, Residues residues, boolean wantsProteins, EntrySink sink) {
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      if (isHeader(line)) {
        new GenBankReader(text, residues, wantsProteins && !line.contains(" aa "))
            .readRecord(line, sink);
      } else if (!line.isBlank() && !line.startsWith("#")) {
        throw text.error("expected LOCUS after '//', but found " + UserText.quote(line));
      }
    }
  }

  private void readRecord(String locus, EntrySink sink) {
    long start = text.lineNumber();
    id = Words.next(locus, "LOCUS".length());
    String line = text.readLine();
    for (;
        line != null && !isHeader(line) && !UserText.strip(line).equals("//");
        line = text.readLine()) {
      take(line);
    }
    if (line == null || isHeader(line)) {
      throw text.error(
          "the record that starts at line " + start + " has no closing '//'; it is truncated");
    }
    Entry entry = residues.take(id, start);
    requireDeclaredLength(locus, entry);
    if (codingFeatures.isEmpty()) {
      sink.add(entry);
    } else {
      List<Entry> proteins =
          CodingFeatures.proteins(text.label(), entry, codingFeatures.toString());
      proteins.forEach(sink::addTranslated);
    }
  }

  private void take(String line) {
    if (line.isBlank() || line.startsWith("#")) {
      return;
    }
    if (section.equals("ORIGIN")) {
      residues.append(line, 0);
    } else if (!UserText.isSpace(line.charAt(0))) {
      section = Words.next(line, 0);
      String value = Words.next(line, section.length());
      // Annotation tools fill these with placeholders such as "." and "unknown".
      boolean accession = value.matches("[A-Za-z].*[0-9].*");
      if (accession && (section.equals("ACCESSION") || section.equals("VERSION"))) {
        id = value;
      }
    } else if (wantsProteins && section.equals("FEATURES")) {
      if (Words.start(line, 0) <= FEATURE_KEY_COLUMN) {
        inCodingFeature = Words.next(line, 0).equals("CDS");
      }
      if (inCodingFeature) {
        codingFeatures.append(line.stripTrailing()).append('\n');
      }
    }
  }

  // A record without any letters, such as a list of contigs, counts as empty instead.
  private void requireDeclaredLength(String locus, Entry entry) {
    Matcher declared = LENGTH.matcher(locus);
    long columns = entry.letters().length() + entry.gaps();
    if (columns > 0 && declared.find() && Long.parseLong(declared.group(1)) > columns) {
      throw new InputException(
          text.label(),
          entry.line(),
          "LOCUS promises " + declared.group(1) + " letters, but the record has " + columns);
    }
  }
}
