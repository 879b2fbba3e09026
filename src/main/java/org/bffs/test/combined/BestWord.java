package org.bffs.test.combined;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.bffs.statistic.LabelBatch;
import org.bffs.test.words.Words;

/** The scan over the holders of each word, which the test and the list of words share. */
final class BestWord {
  private static final int KEPT_BATCHES = 64;

  /** About as many words as overlap a motif of eight letters, or two substitutions. */
  private static final int FEW_WORDS = 20;

  private final int sizeOfA;
  private final Scan<Place> scan;
  private final Map<Integer, Scanned> batches = new ConcurrentHashMap<>();

  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  private record Scanned(int[] steps, double floor) {}

  record Place(Words words, int word) {}

  private BestWord(Pool pool) {
    sizeOfA = pool.pair().a().size();
    scan = new Scan<>(pool);
    for (int length : Words.lengths(pool.pair())) {
      Words words = Words.of(pool.pair(), length);
      for (int word = 0; word < words.size(); word++) {
        if (scan.wants(words.holderCount(word))) {
          scan.add(new Place(words, word), words.holders(word));
        }
      }
    }
  }

  static BestWord of(Pool pool) {
    return pool.pair().shared(BestWord.class, () -> new BestWord(pool));
  }

  Scan<Place> scan() {
    return scan;
  }

  /** Whether a few words hold half of what all words' squared scores have beyond chance. */
  boolean fewWordsDiffer() {
    double[] excess =
        scan.classes().stream()
            .flatMapToDouble(
                words ->
                    words.entries().stream()
                        .mapToDouble(
                            word -> words.squared(word.amongFirst(sizeOfA)) / SetClass.STEPS - 1))
            .sorted()
            .toArray();
    double few = Arrays.stream(excess).skip(Math.max(0, excess.length - FEW_WORDS)).sum();
    return 2 * few > Arrays.stream(excess).sum();
  }

  double[] values(Lanes lanes, double floor) {
    return Scan.values(steps(lanes.index(), lanes::labels, floor * SetClass.STEPS));
  }

  /** The scan of a batch, right from the floor up. Those of the pair's first splits are kept. */
  int[] steps(int index, Supplier<LabelBatch> labels, double floor) {
    Scanned known = batches.get(index);
    if (known == null || known.floor() > floor) {
      known = new Scanned(scan.steps(labels.get(), floor), floor);
      if (index >= 0 && index < KEPT_BATCHES) {
        batches.put(index, known);
      }
    }
    return known.steps();
  }
}
