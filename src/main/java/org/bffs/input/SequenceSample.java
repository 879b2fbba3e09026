package org.bffs.input;

import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import org.bffs.input.format.Entry;
import org.bffs.input.format.EntrySpool;
import org.jspecify.annotations.Nullable;

/** A named sample of sequences, which are read back from a spool when they are wanted. */
public final class SequenceSample {
  private final SampleBuilder.Built built;
  private final EntrySpool spool;
  private final Alphabet alphabet;

  SequenceSample(SampleBuilder.Built built, EntrySpool spool, Alphabet alphabet) {
    this.built = built;
    this.spool = spool;
    this.alphabet = alphabet;
  }

  public String name() {
    return built.name();
  }

  /** That of a Stockholm alignment, such as PF00069.28. */
  public @Nullable String accession() {
    return built.accession();
  }

  public int size() {
    return built.size();
  }

  /** What was skipped or altered, and where the sequences come from, by kind. */
  public Map<String, Long> counts() {
    Map<String, Long> counts = new TreeMap<>();
    built.counts().notes(alphabet).forEach((note, count) -> counts.put(note.key(), count));
    built.counts().origins().forEach(origin -> counts.put(origin.key(), (long) size()));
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
