package org.bffs.input;

import java.util.Map;
import java.util.function.Consumer;
import org.bffs.input.format.Entry;
import org.bffs.input.format.EntrySink;
import org.bffs.input.format.Formats;
import org.bffs.input.format.Note;
import org.bffs.input.ids.UniqueIds;
import org.bffs.io.InputException;
import org.bffs.io.Phrases;
import org.bffs.io.UserText;
import org.jspecify.annotations.Nullable;

/** Takes the records of one file to their samples, and keeps that file's summary. */
final class FileIntake implements EntrySink {
  private static final int MAX_ID_LENGTH = 5_000;

  private final String label;
  private final String name;
  private final boolean namedByUser;
  private final @Nullable GeneticCode translation;
  private final AlphabetEvidence evidence;
  private final SampleSorter sorter;
  private final Consumer<String> say;
  private final ReadCounts counts = new ReadCounts();
  private String format = "";
  private @Nullable String place;
  private int parts;
  private long records;

  /** A name that the user gave also beats that of the file's only alignment. */
  FileIntake(
      String label,
      String name,
      boolean namedByUser,
      @Nullable GeneticCode translation,
      AlphabetEvidence evidence,
      SampleSorter sorter,
      Consumer<String> say) {
    this.label = label;
    this.name = name;
    this.namedByUser = namedByUser;
    this.translation = translation;
    this.evidence = evidence;
    this.sorter = sorter;
    this.say = say;
  }

  @Override
  public void startPart(Part part) {
    endPart();
    place = Phrases.place(label, part.number() == 0 ? 0 : part.line());
    parts++;
    records = 0;
    String own = part.name();
    boolean numbered = part.number() > 0;
    sorter.startPart(
        own != null && (numbered || !namedByUser)
            ? own
            : name + (numbered ? "-" + part.number() : ""),
        part.accession(),
        place);
  }

  @Override
  public void add(Entry entry) {
    requirePart();
    evidence.addRecord(label, entry);
    if (translation != null && entry.letters().length() % 3 != 0) {
      note(Note.PARTIAL_CODONS);
    }
    pass(entry, translation == null ? entry.letters() : translation.translate(entry.letters()));
  }

  @Override
  public void addTranslated(Entry protein) {
    requirePart();
    pass(protein, protein.letters());
  }

  @Override
  public void note(Note note) {
    requirePart();
    sorter.note(note);
  }

  @Override
  public void say(String message) {
    say.accept(message);
  }

  void end(String format) {
    this.format = format;
    endPart();
    if (counts.sequences() == 0) {
      throw new InputException(label, "the file holds no sequences");
    }
  }

  ReadCounts counts() {
    return counts;
  }

  String label() {
    return label;
  }

  boolean isTable() {
    return format.equals(Formats.TABLE);
  }

  /** One line on the file; null if nothing in it was skipped or altered, or taken for clusters. */
  @Nullable String summary(Alphabet alphabet) {
    Map<Note, Long> notes = counts.notes(alphabet);
    boolean clusters = counts.origins().contains(Note.CLUSTERED_RECORDS);
    if (notes.isEmpty() && !clusters) {
      return null;
    }
    StringBuilder line = new StringBuilder(label + ": " + format + (format.isEmpty() ? "" : ", "));
    line.append(Phrases.count(counts.sequences(), "sequence"));
    if (parts > 1) {
      line.append(" in ").append(Phrases.count(parts, clusters ? "cluster" : "alignment"));
    }
    notes.forEach((note, count) -> line.append("; ").append(note.describe(count)));
    return line.toString();
  }

  private void pass(Entry entry, String letters) {
    records++;
    if (entry.id().length() > MAX_ID_LENGTH) {
      throw new InputException(
          Phrases.place(label, entry.line()),
          "the id is longer than the limit of " + MAX_ID_LENGTH + " characters");
    }
    String id = UserText.name(entry.id());
    if (id.isEmpty()) {
      id = UniqueIds.numbered(records);
      note(Note.MISSING_IDS);
    }
    sorter.add(new Entry(id, letters, entry.gaps(), entry.line(), entry.header(), entry.group()));
  }

  private void requirePart() {
    if (place == null) {
      startPart(new Part(null, null, 0, 0));
    }
  }

  private void endPart() {
    if (place != null) {
      evidence.endSample(place);
      counts.add(sorter.endPart());
    }
  }
}
