package org.bffs.input;

import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;

/** A named sample of sequences, which are read back from a spool when they are wanted. */
public final class SequenceSample {
  private final SampleBuilder.Built built;
  private final SequenceSpool spool;
  private final Alphabet alphabet;

  SequenceSample(SampleBuilder.Built built, SequenceSpool spool, Alphabet alphabet) {
    this.built = built;
    this.spool = spool;
    this.alphabet = alphabet;
  }

  public String name() {
    return built.name();
  }

  public int size() {
    return built.size();
  }

  /** What was skipped or altered, by kind. */
  public Map<String, Long> counts() {
    Map<String, Long> counts = new TreeMap<>();
    built.tally().notes(alphabet).forEach((note, count) -> counts.put(note.key(), count));
    return counts;
  }

  public Iterator<Sequence> sequences() {
    Iterator<Entry> entries = spool.read(built.start(), built.end(), built.size());
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return entries.hasNext();
      }

      @Override
      public Sequence next() {
        Entry entry = entries.next();
        return new Sequence(entry.id(), alphabet.spell(entry.letters()));
      }
    };
  }
}
