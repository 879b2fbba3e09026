package org.bffs.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import org.bffs.io.ByteInput;
import org.bffs.io.Faults;
import org.bffs.io.InputException;
import org.bffs.io.Source;
import org.bffs.io.TextInput;
import org.bffs.io.UserText;

/** Tells a file's format by its content, and has the reader of that format read it. */
final class Formats {
  private static final String BAM_MAGIC = "BAM\1";
  private static final Pattern SAM_START =
      Pattern.compile(
          "@(?:HD|SQ|RG|PG|CO)\t|[^\t]++\t\\d++\t[^\t]++\t\\d++\t\\d++(?:\t[^\t]++){6}");

  /** MSF and GenBank may start with free text of at most this many lines and characters. */
  private static final int PREAMBLE_LINES = 100;

  private static final int PREAMBLE_WIDTH = 1000;

  private Formats() {}

  /** Returns the name of the format. */
  static String read(Source source, ReadOptions options, EntrySink sink) {
    try (InputStream in = ByteInput.open(source)) {
      if (ByteInput.peek(in, BAM_MAGIC.length()).equals(BAM_MAGIC)) {
        SamReader.readBam(source.label(), in, sink);
        return "BAM";
      }
      return readText(TextInput.of(source.label(), in), options, sink);
    } catch (IOException e) {
      throw new InputException(source.label(), Faults.reason(e));
    }
  }

  private static String readText(TextInput text, ReadOptions options, EntrySink sink) {
    Residues residues = new Residues(text, options.alphabet());
    String first = skipComments(text);
    if (first.startsWith(">") && !isClusterList(first, text)) {
      FastaReader.read(text, residues, sink);
      return "FASTA";
    } else if (StockholmReader.isHeader(first)) {
      StockholmReader.read(text, residues, sink);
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
        GenBankReader.read(text, residues, options.translation() != null, sink);
        return "GenBank";
      }
    }
    if (ClustalReader.isHeader(first)) {
      ClustalReader.read(text, residues, sink);
      return "Clustal";
    }
    text.readLine();
    throw text.error(ForeignFormats.cause(first, text.peek(0)));
  }

  /** Returns the first line with content, trimmed; it stays unread. */
  private static String skipComments(TextInput text) {
    for (String line = text.peek(0); line != null; line = text.peek(0)) {
      String content = UserText.strip(line);
      boolean comment =
          content.startsWith(";")
              || (content.startsWith("#")
                  && !StockholmReader.isHeader(content)
                  && !content.regionMatches(true, 0, "#NEXUS", 0, 6));
      if (!content.isEmpty() && !comment) {
        return content;
      }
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
