package org.bffs.input.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Pattern;
import org.bffs.io.ByteInput;
import org.bffs.io.InputException;
import org.bffs.io.TextInput;
import org.bffs.io.UserText;

/** Tells a file's format by its content, and has the reader of that format read it. */
public final class Formats {
  public static final String TABLE = "table";

  private static final String BAM_MAGIC = "BAM\1";
  private static final Pattern SAM_START =
      Pattern.compile(
          "@(?:HD|SQ|RG|PG|CO)\t|[^\t]++\t\\d++\t[^\t]++\t\\d++\t\\d++(?:\t[^\t]++){6}");

  /** MSF and GenBank may start with free text of at most this many lines and characters. */
  private static final int PREAMBLE_LINES = 100;

  private static final int PREAMBLE_WIDTH = 1000;

  private Formats() {}

  /** Reads an unpacked stream that supports {@code mark}, and returns the name of its format. */
  public static String read(String label, InputStream in, FormatOptions options, EntrySink sink)
      throws IOException {
    if (ByteInput.peek(in, BAM_MAGIC.length()).equals(BAM_MAGIC)) {
      SamReader.readBam(label, in, sink);
      return "BAM";
    }
    return readText(TextInput.of(label, in), options, sink);
  }

  /** A sequence that comes from no file, with its case folded and its gaps removed. */
  public static Entry entry(String place, String id, String letters, String ownLetters) {
    Residues residues =
        new Residues(
            ownLetters, cause -> new InputException(place, UserText.quote(id) + ": " + cause));
    residues.append(letters, 0);
    return residues.take(id, 0);
  }

  private static String readText(TextInput text, FormatOptions options, EntrySink sink)
      throws IOException {
    Residues residues = new Residues(options.ownLetters(), text::error);
    String comment = skipComments(text);
    String first = UserText.strip(Objects.requireNonNull(text.peek(0)));
    if (first.startsWith(">") && !isClusterList(first, text)) {
      return FastaReader.read(text, residues, sink);
    } else if (StockholmReader.isHeader(first)) {
      StockholmReader.read(text, residues, options.wantsDescriptions(), sink);
      return "Stockholm";
    } else if (SAM_START.matcher(first).lookingAt()) {
      SamReader.readSam(text, sink);
      return "SAM";
    } else if (first.startsWith("@")) {
      FastqReader.read(text, residues, sink);
      return "FASTQ";
    } else if (PhylipReader.isHeader(first)) {
      PhylipReader.read(text, residues, sink);
      return "PHYLIP";
    }
    // What follows allows free text, which markup and profiles must not pass for.
    boolean markup = first.startsWith("<") || first.startsWith("{") || first.startsWith("HMMER");
    for (int ahead = 0; ahead < PREAMBLE_LINES && !markup; ahead++) {
      String line = text.peek(ahead);
      if (line == null || line.length() > PREAMBLE_WIDTH || line.startsWith(">")) {
        break;
      } else if (MsfReader.isHeader(line.strip())) {
        MsfReader.read(text, residues, sink);
        return "MSF";
      } else if (GenBankReader.isHeader(line)) {
        for (int i = 0; i < ahead; i++) {
          text.readLine();
        }
        GenBankReader.read(text, residues, options.wantsProteins(), sink);
        return "GenBank";
      }
    }
    if (ClustalReader.isHeader(first)) {
      ClustalReader.read(text, residues, sink);
      return "Clustal";
    }
    String foreign = ForeignFormats.cause(first, text.peek(1));
    if (foreign != null) {
      text.readLine();
      throw text.error(foreign);
    }
    // A table's header may start with # or with an empty cell before a semicolon.
    if (!comment.isEmpty()) {
      text.unread(comment);
    }
    SequenceTableReader.read(text, residues, options, sink);
    return TABLE;
  }

  /** Stops at the first line with content, and returns the comment or blank line above it. */
  private static String skipComments(TextInput text) {
    String above = "";
    for (String line = text.peek(0); line != null; line = text.peek(0)) {
      String content = UserText.strip(line);
      boolean comment =
          content.startsWith(";")
              || (content.startsWith("#")
                  && !StockholmReader.isHeader(content)
                  && !content.regionMatches(true, 0, "#NEXUS", 0, 6));
      if (!content.isEmpty() && !comment) {
        return above;
      }
      above = content.isEmpty() ? "" : line;
      text.readLine();
      if (content.startsWith("#=G")) {
        throw text.error("the line '# STOCKHOLM 1.0' is missing above this one");
      }
    }
    throw new InputException(text.label(), "the file is empty");
  }

  private static boolean isClusterList(String first, TextInput text) {
    return first.startsWith(">Cluster ")
        && String.valueOf(text.peek(1)).contains("...")
        && String.valueOf(text.peek(1)).contains(", >");
  }
}
