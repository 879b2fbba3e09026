package org.bffs.analysis;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.bffs.tree.Sample;
import org.jspecify.annotations.Nullable;

/**
 * The prepared samples of a plan. Each is loaded when first wanted and dropped after its last pair.
 * What does not fit in the heap is loaded again for each pair, which costs time and changes
 * nothing.
 */
final class SampleCache<S> {
  // What the tests keep of a sample, measured on proteins.
  private static final long BYTES_PER_NODE = 20;
  private static final long BYTES_PER_LETTER = 48;
  private static final double SHARE_OF_HEAP = 0.45;

  private final IntFunction<Sample> load;
  private final Function<Sample, S> prepare;
  private final List<Slot> slots;
  private final AtomicLong room =
      new AtomicLong((long) (SHARE_OF_HEAP * (double) Runtime.getRuntime().maxMemory()));

  private final class Slot {
    long pairsLeft;
    long bytes;
    @Nullable S kept;
  }

  SampleCache(int samples, PairPlan plan, IntFunction<Sample> load, Function<Sample, S> prepare) {
    this.load = load;
    this.prepare = prepare;
    slots = Stream.generate(Slot::new).limit(samples).toList();
    plan.forEach(
        (a, b) -> {
          slots.get(a).pairsLeft++;
          slots.get(b).pairsLeft++;
        });
  }

  /**
   * A sample for one of its pairs. Thread-safe.
   *
   * @param soonAgain whether the next pairs need it too, so that it is kept even without room
   */
  S take(int place, boolean soonAgain) {
    Slot slot = slots.get(place);
    synchronized (slot) {
      S prepared = slot.kept;
      if (prepared == null) {
        Sample sample = load.apply(place);
        prepared = prepare.apply(sample);
        slot.bytes =
            sample.members().stream()
                .mapToLong(
                    member ->
                        BYTES_PER_NODE * member.tree().size()
                            + BYTES_PER_LETTER * Math.max(0, member.length()))
                .sum();
        slot.kept = prepared;
        if (room.addAndGet(-slot.bytes) < 0 && !soonAgain) {
          drop(slot);
        }
      }
      if (--slot.pairsLeft == 0 && slot.kept != null) {
        drop(slot);
      }
      return prepared;
    }
  }

  private void drop(Slot slot) {
    slot.kept = null;
    room.addAndGet(slot.bytes);
  }
}
