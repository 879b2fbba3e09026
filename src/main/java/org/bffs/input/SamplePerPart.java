package org.bffs.input;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes a sample of each file, or of each alignment of a Stockholm file. */
final class SamplePerPart implements FileIntake.Destination {
  private final SequenceSpool spool;
  private final ReadOptions options;
  private final Consumer<SampleBuilder.Built> sink;
  private @Nullable SampleBuilder current;

  SamplePerPart(SequenceSpool spool, ReadOptions options, Consumer<SampleBuilder.Built> sink) {
    this.spool = spool;
    this.options = options;
    this.sink = sink;
  }

  @Override
  public void startPart(String name, String place) {
    current = new SampleBuilder(name, place, spool, options);
  }

  @Override
  public void add(Entry entry) {
    Objects.requireNonNull(current).add(entry);
  }

  @Override
  public void note(Note note) {
    Objects.requireNonNull(current).tally().add(note, 1);
  }

  @Override
  public Tally endPart() {
    SampleBuilder.Built sample = Objects.requireNonNull(current).build();
    sink.accept(sample);
    return sample.tally();
  }
}
