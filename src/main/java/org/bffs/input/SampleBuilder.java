package org.bffs.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.support.Seeds;
import org.jspecify.annotations.Nullable;

/**
 * Collects one sample in a spool. A draw is made by reservoir sampling, so that only the drawn
 * sequences are held, and depends on nothing but the seed, the sample's name and its sequences.
 */
final class SampleBuilder {
  private final String name;
  private final String place;
  private final SequenceSpool spool;
  private final long start;
  private final int sampleSize;
  private final @Nullable UniformRandomProvider random;
  private final List<Drawn> reservoir = new ArrayList<>();
  private final Ids ids = new Ids();
  private final Tally tally = new Tally();
  private int size;

  private record Drawn(long number, Entry entry) {}

  /**
   * A sample in a spool.
   *
   * @param place where it comes from, for messages
   * @param size its sequences after the draw
   */
  record Built(String name, String place, Tally tally, int size, long start, long end) {}

  SampleBuilder(String name, String place, SequenceSpool spool, ReadOptions options) {
    this.name = name;
    this.place = place;
    this.spool = spool;
    this.start = spool.position();
    this.sampleSize = options.sampleSize();
    this.random =
        sampleSize == Integer.MAX_VALUE ? null : Seeds.stream(options.seed(), "sample-size", name);
  }

  Tally tally() {
    return tally;
  }

  void add(Entry entry) {
    long number = tally.sequences();
    if (!tally.count(entry)) {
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

  Built build() {
    reservoir.sort(Comparator.comparingLong(Drawn::number));
    reservoir.forEach(drawn -> keep(drawn.entry()));
    tally.add(Note.RECORDS_NOT_DRAWN, tally.sequences() - size);
    return new Built(name, place, tally, size, start, spool.position());
  }

  private void keep(Entry entry) {
    String id = ids.claim(entry.id());
    tally.add(Note.REPEATED_IDS, id.equals(entry.id()) ? 0 : 1);
    spool.add(new Entry(id, entry.letters(), 0, 0));
    size++;
  }
}
