package org.bffs.input.format;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.bffs.input.ids.IdMatcher;
import org.bffs.io.Phrases;
import org.bffs.io.TextInput;
import org.bffs.io.UserText;
import org.jspecify.annotations.Nullable;

/**
 * Reads FASTA, aligned or not, and its dialects: A2M and A3M, whose insertions are residues; PIR,
 * which has a title below each header; and MMseqs2's, in which an empty record opens each cluster.
 */
final class FastaReader {
  private static final Set<String> ANNOTATION_IDS =
      Set.of(
          "ss_dssp", "ss_pred", "ss_conf", "sa_dssp", "sa_pred", "sa_conf", "aa_dssp", "aa_pred");
  private static final Pattern PIR_ID = Pattern.compile("(?:[PF]1|[DR][LC]|N[13]|XX);.+");

  private final TextInput text;
  private final Residues residues;
  private final EntrySink sink;
  private @Nullable Entry leadingConsensus;
  private boolean first = true;
  private int clusters;
  private long firstDotLine;
  private long width = -1;
  private boolean widthsDiffer;
  private boolean dashes;

  private FastaReader(TextInput text, Residues residues, EntrySink sink) {
    this.text = text;
    this.residues = residues;
    this.sink = sink;
  }

  /** The next line must be the first header. Returns the name of the format. */
  static String read(TextInput text, Residues residues, EntrySink sink) {
    FastaReader reader = new FastaReader(text, residues, sink);
    for (String header = text.readLine(); header != null; ) {
      header = reader.readRecord(header);
    }
    if (reader.leadingConsensus != null) {
      sink.add(reader.leadingConsensus);
    }
    if (reader.firstDotLine > 0 && reader.widthsDiffer && !reader.dashes) {
      sink.warn(
          Phrases.place(text.label(), reader.firstDotLine)
              + ": dots are removed as gaps, yet this is no alignment; if they are stops, as"
              + " gffread writes them, replace them by * (gffread -S)");
    }
    return reader.clusters > 0 ? "MMseqs2 clusters" : "FASTA";
  }

  /** Returns the next record's header. */
  private @Nullable String readRecord(String line) {
    long start = text.lineNumber();
    String header = UserText.strip(line.substring(line.indexOf('>') + 1));
    String id = LineWords.next(header, 0);
    if ((first || clusters > 0) && opensCluster(id)) {
      sink.startPart(new EntrySink.Part(UserText.name(id), null, ++clusters, start));
      sink.note(Note.CLUSTERED_RECORDS);
      first = false;
      return text.readLine();
    }
    boolean annotation = ANNOTATION_IDS.contains(id);
    if (id.startsWith(";", 2) && PIR_ID.matcher(id).matches() && hasPirTitle()) {
      id = id.substring(3);
      header += " " + text.readLine();
    }
    String next = readResidues(annotation);
    Entry entry = residues.take(id, start).withHeader(header);
    if (annotation || isStructure(entry)) {
      sink.note(Note.ANNOTATION_RECORDS);
    } else {
      add(entry);
    }
    return next;
  }

  private @Nullable String readResidues(boolean skip) {
    String line = text.readLine();
    for (; line != null; line = text.readLine()) {
      int at = LineWords.start(line, 0);
      if (line.startsWith(">", at)) {
        break;
      }
      if (!skip && !isComment(line, at)) {
        residues.appendFreeText(line, text::error);
        dashes = dashes || line.indexOf('-') >= 0;
        if (firstDotLine == 0 && line.indexOf('.') >= 0 && !residues.isLetter('.')) {
          firstDotLine = text.lineNumber();
        }
      }
    }
    return line;
  }

  /** The empty record is named after the one that follows it, the cluster's representative. */
  private boolean opensCluster(String id) {
    String next = text.peek(0);
    return next != null
        && next.startsWith(">")
        && !id.isEmpty()
        && IdMatcher.forms(LineWords.next(next, 1)).contains(id);
  }

  /** A PIR record has a title and then letters that end in a star; FASTA may only borrow its id. */
  private boolean hasPirTitle() {
    String last = "";
    int lines = 0;
    for (String line = text.peek(0);
        line != null && !line.startsWith(">") && lines < 1000;
        line = text.peek(++lines)) {
      last = line.isBlank() ? last : line.strip();
    }
    return lines >= 2 && last.endsWith("*");
  }

  private boolean isComment(String line, int at) {
    return (line.startsWith(";", at) || line.startsWith("#", at) || line.startsWith("//", at))
        && !residues.isLetter(line.charAt(at));
  }

  // The prefix alone would also drop sa_0001, a gene of Staphylococcus aureus.
  private static boolean isStructure(Entry entry) {
    String codes =
        entry.id().startsWith("ss_") ? "BCEGHIST" : entry.id().startsWith("sa_") ? "ABCDEF" : "";
    return !codes.isEmpty() && entry.letters().chars().allMatch(c -> codes.indexOf(c) >= 0);
  }

  /**
   * HH-suite puts a consensus above an alignment's sequences. In a file of nothing but consensus
   * sequences, such as assembled viral genomes, they are the data.
   */
  private void add(Entry entry) {
    long columns = entry.letters().length() + entry.gaps();
    widthsDiffer |= width >= 0 && width != columns;
    width = columns;
    if (first && isConsensus(entry)) {
      leadingConsensus = entry;
    } else {
      if (leadingConsensus != null) {
        if (isConsensus(entry)) {
          sink.add(leadingConsensus);
        } else {
          sink.note(Note.ANNOTATION_RECORDS);
        }
        leadingConsensus = null;
      }
      sink.add(entry);
    }
    first = false;
  }

  private static boolean isConsensus(Entry entry) {
    String id = entry.id().toLowerCase(Locale.ROOT);
    return id.equals("consensus") || id.endsWith("_consensus");
  }
}
