package org.bffs.input;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.bffs.input.format.Entry;
import org.bffs.input.format.Note;

/** What was read, skipped and altered in one file or one sample. */
final class ReadCounts {
  private final Map<Note, Long> notes = new EnumMap<>(Note.class);
  private final LetterCounts letters = new LetterCounts();
  private final Set<Note> origins = EnumSet.noneOf(Note.class);
  private long sequences;

  void add(Note note, long count) {
    if (note.isOrigin()) {
      origins.add(note);
    } else if (count > 0) {
      notes.merge(note, count, Long::sum);
    }
  }

  /** Counts a record, and returns whether it holds a sequence. */
  boolean count(Entry entry) {
    add(Note.GAPS_REMOVED, entry.gaps());
    if (!entry.hasResidues()) {
      add(Note.EMPTY_RECORDS, 1);
      return false;
    }
    letters.add(entry.letters());
    sequences++;
    return true;
  }

  void add(ReadCounts other) {
    other.notes.forEach(this::add);
    origins.addAll(other.origins);
    letters.add(other.letters);
    sequences += other.sequences;
  }

  Set<Note> origins() {
    return origins;
  }

  long sequences() {
    return sequences;
  }

  /** The counts above zero. Some depend on the alphabet, which is known only after the reading. */
  Map<Note, Long> notes(Alphabet alphabet) {
    Map<Note, Long> all = new EnumMap<>(Note.class);
    all.putAll(notes);
    long stops = letters.of("*");
    long uracils = alphabet.isNucleotide() ? letters.of("U") : 0;
    all.put(Note.STOPS, stops);
    all.put(Note.U_READ_AS_T, uracils);
    all.put(
        Note.LETTERS_OUTSIDE_ALPHABET,
        letters.total() - letters.of(alphabet.letters()) - stops - uracils);
    all.values().removeIf(count -> count == 0);
    return all;
  }

  LetterCounts letters() {
    return letters;
  }
}
