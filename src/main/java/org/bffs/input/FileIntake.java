package org.bffs.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bffs.io.InputException;
import org.bffs.io.UserText;
import org.jspecify.annotations.Nullable;

/** Takes the records of one file to their samples, and keeps that file's summary. */
final class FileIntake implements EntrySink {
  private static final int MAX_ID_LENGTH = 5_000;

  private final SequenceFile file;
  private final String label;
  private final ReadOptions options;
  private final AlphabetEvidence evidence;
  private final Destination destination;
  private final Tally tally = new Tally();
  private String format = "";
  private @Nullable String place;
  private int parts;
  private long records;

  /** Where records go. A part is a file, or one alignment of a Stockholm file. */
  interface Destination {
    void startPart(String name, String place);

    void add(Entry entry);

    void note(Note note);

    /** Returns what was counted in the part. */
    Tally endPart();
  }

  FileIntake(
      SequenceFile file, ReadOptions options, AlphabetEvidence evidence, Destination destination) {
    this.file = file;
    this.label = file.source().label();
    this.options = options;
    this.evidence = evidence;
    this.destination = destination;
  }

  void read() {
    format = Formats.read(file.source(), options, this);
    endPart();
  }

  @Override
  public void startAlignment(@Nullable String name, int number, long line) {
    endPart();
    place = Phrases.place(label, number == 0 ? 0 : line);
    parts++;
    records = 0;
    destination.startPart(file.sampleName(name, number), place);
  }

  @Override
  public void add(Entry entry) {
    requirePart();
    evidence.addRecord(label, entry);
    GeneticCode code = options.translation();
    if (code != null && entry.letters().length() % 3 != 0) {
      note(Note.PARTIAL_CODONS);
    }
    pass(entry, code == null ? entry.letters() : code.translate(entry.letters()));
  }

  @Override
  public void addTranslated(Entry protein) {
    requirePart();
    pass(protein, protein.letters());
  }

  @Override
  public void note(Note note) {
    requirePart();
    destination.note(note);
  }

  Tally tally() {
    return tally;
  }

  String label() {
    return label;
  }

  /** One line on the file; null if nothing in it was skipped or altered. */
  @Nullable String summary(Alphabet alphabet) {
    Map<Note, Long> notes = tally.notes(alphabet);
    if (notes.isEmpty()) {
      return null;
    }
    List<String> phrases = new ArrayList<>();
    notes.forEach((note, count) -> phrases.add(note.describe(count)));
    return label
        + ": "
        + format
        + ", "
        + Phrases.count(tally.sequences(), "sequence")
        + (parts > 1 ? " in " + parts + " alignments" : "")
        + "; "
        + String.join("; ", phrases);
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
      id = "record-" + records;
      note(Note.MISSING_IDS);
    }
    destination.add(new Entry(id, letters, entry.gaps(), entry.line()));
  }

  private void requirePart() {
    if (place == null) {
      startAlignment(null, 0, 0);
    }
  }

  private void endPart() {
    if (place != null) {
      evidence.endSample(place);
      tally.add(destination.endPart());
    }
  }
}
