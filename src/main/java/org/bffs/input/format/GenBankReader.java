package org.bffs.input.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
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
  private final StringBuilder definition = new StringBuilder();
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
  static void read(TextInput text, Residues residues, boolean wantsProteins, EntrySink sink)
      throws IOException {
    // Whether a record without a CDS is a bare contig or a gene shows only at the file's end.
    try (EntrySpool waiting = new EntrySpool()) {
      List<String> waitingHeaders = new ArrayList<>();
      boolean annotated = false;
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        if (isHeader(line)) {
          GenBankReader reader =
              new GenBankReader(text, residues, wantsProteins && !line.contains(" aa "));
          Entry entry = reader.readRecord(line);
          if (!reader.wantsProteins) {
            sink.add(entry);
          } else if (reader.codingFeatures.isEmpty()) {
            waiting.add(entry);
            waitingHeaders.add(entry.header());
          } else {
            annotated = true;
            CodingFeatures.proteins(text.label(), entry, reader.codingFeatures.toString())
                .forEach(p -> sink.addTranslated(p.withHeader(p.id() + reader.definition)));
          }
        } else if (!line.isBlank() && !line.startsWith("#")) {
          throw text.error("expected LOCUS after '//', but found " + UserText.quote(line));
        }
      }
      Iterator<Entry> entries = waiting.read(0, waiting.position(), waitingHeaders.size());
      for (String header : waitingHeaders) {
        if (annotated) {
          sink.note(Note.RECORDS_WITHOUT_CDS);
        } else {
          sink.add(entries.next().withHeader(header));
        }
      }
    }
  }

  private Entry readRecord(String locus) {
    long start = text.lineNumber();
    id = LineWords.next(locus, "LOCUS".length());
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
    return entry.withHeader(id + definition);
  }

  private void take(String line) {
    if (line.isBlank() || line.startsWith("#")) {
      return;
    }
    if (section.equals("ORIGIN")) {
      residues.append(line, 0);
    } else if (!UserText.isSpace(line.charAt(0))) {
      section = LineWords.next(line, 0);
      String value = LineWords.next(line, section.length());
      // Annotation tools fill these with placeholders such as "." and "unknown".
      boolean accession = value.matches("[A-Za-z].*[0-9].*");
      if (accession && (section.equals("ACCESSION") || section.equals("VERSION"))) {
        id = value;
      }
    } else if (wantsProteins && section.equals("FEATURES")) {
      if (LineWords.start(line, 0) <= FEATURE_KEY_COLUMN) {
        inCodingFeature = LineWords.next(line, 0).equals("CDS");
      }
      if (inCodingFeature) {
        codingFeatures.append(line.stripTrailing()).append('\n');
      }
    }
    if (section.equals("DEFINITION")) {
      int from = line.startsWith(section) ? section.length() : 0;
      definition.append(' ').append(line.substring(from).strip());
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
