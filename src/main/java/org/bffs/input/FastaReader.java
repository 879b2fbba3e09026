package org.bffs.input;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.bffs.io.TextInput;
import org.jspecify.annotations.Nullable;

/**
 * Reads FASTA, aligned or not, and its dialects: A2M and A3M, whose insertions are residues, and
 * PIR, which has a title below each header.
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

  private FastaReader(TextInput text, Residues residues, EntrySink sink) {
    this.text = text;
    this.residues = residues;
    this.sink = sink;
  }

  /** The next line must be the first header. */
  static void read(TextInput text, Residues residues, EntrySink sink) {
    FastaReader reader = new FastaReader(text, residues, sink);
    for (String header = text.readLine(); header != null; ) {
      header = reader.readRecord(header);
    }
    if (reader.leadingConsensus != null) {
      sink.add(reader.leadingConsensus);
    }
  }

  /** Returns the next record's header. */
  private @Nullable String readRecord(String header) {
    long start = text.lineNumber();
    String id = Words.next(header, header.indexOf('>') + 1);
    boolean annotation = ANNOTATION_IDS.contains(id);
    if (id.startsWith(";", 2) && PIR_ID.matcher(id).matches() && hasPirTitle()) {
      id = id.substring(3);
      text.readLine();
    }
    String line = text.readLine();
    for (; line != null; line = text.readLine()) {
      int at = Words.start(line, 0);
      if (line.startsWith(">", at)) {
        break;
      }
      if (!annotation && !isComment(line, at)) {
        residues.append(line, at);
      }
    }
    Entry entry = residues.take(id, start);
    if (annotation || isStructure(entry)) {
      sink.note(Note.ANNOTATION_RECORDS);
    } else {
      add(entry);
    }
    return line;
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
