package org.bffs.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.input.format.Entry;
import org.bffs.input.format.EntrySpool;
import org.bffs.input.format.Note;
import org.bffs.input.ids.UniqueIds;
import org.bffs.support.Seeds;
import org.jspecify.annotations.Nullable;

/**
 * Collects one sample in a spool. A draw is made by reservoir sampling, so that only the drawn
 * sequences are held, and depends on nothing but the seed, the sample's name and its sequences.
 */
final class SampleBuilder {
  private final String name;
  private final String place;
  private final EntrySpool spool;
  private final long start;
  private final int sampleSize;
  private final @Nullable UniformRandomProvider random;
  private final List<Drawn> reservoir = new ArrayList<>();
  private final UniqueIds ids = new UniqueIds();
  private final ReadCounts counts = new ReadCounts();
  private int size;

  private record Drawn(long number, Entry entry) {}

  /**
   * A sample in a spool.
   *
   * @param place where it comes from, for messages
   * @param size its sequences after the draw
   */
  record Built(
      String name,
      @Nullable String accession,
      String place,
      ReadCounts counts,
      int size,
      long start,
      long end) {}

  SampleBuilder(String name, String place, EntrySpool spool, ReadOptions options) {
    this.name = name;
    this.place = place;
    this.spool = spool;
    this.start = spool.position();
    this.sampleSize = options.sampleSize();
    this.random =
        sampleSize == Integer.MAX_VALUE ? null : Seeds.stream(options.seed(), "sample-size", name);
  }

  ReadCounts counts() {
    return counts;
  }

  void add(Entry entry) {
    long number = counts.sequences();
    if (!counts.count(entry)) {
      return;
    }
    if (random == null) {
      keep(entry);
    } else if (number < sampleSize) {
      reservoir.add(new Drawn(number, entry));
    } else {
      long slot = random.nextLong(number + 1);
      if (slot < sampleSize) {
        reservoir.set((int) slot, new Drawn(number, entry));
      }
    }
  }

  Built build(@Nullable String accession) {
    reservoir.sort(Comparator.comparingLong(Drawn::number));
    reservoir.forEach(drawn -> keep(drawn.entry()));
    counts.add(Note.RECORDS_NOT_DRAWN, counts.sequences() - size);
    return new Built(name, accession, place, counts, size, start, spool.position());
  }

  private void keep(Entry entry) {
    String id = ids.claim(entry.id());
    counts.add(Note.REPEATED_IDS, id.equals(entry.id()) ? 0 : 1);
    spool.add(new Entry(id, entry.letters(), 0, 0));
    size++;
  }
}
