package org.bffs.test.combined;

import java.util.Arrays;
import java.util.function.Supplier;
import org.bffs.statistic.LabelBatch;
import org.bffs.support.Memo;
import org.bffs.test.words.Words;

/** The scan over the holders of each word, which the test and the list of words share. */
final class BestWord {
  private static final int KEPT_BATCHES = 64;

  /** About as many words as overlap a motif of eight letters, or two substitutions. */
  private static final int FEW_WORDS = 20;

  private final int sizeOfA;
  private final Scan<Place> scan;
  private final Memo batches = new Memo();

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

  double[] values(Lanes lanes) {
    return Scan.values(steps(lanes.index(), lanes::labels));
  }

  /** The scan of a batch. Those of the pair's first splits are kept. */
  int[] steps(int index, Supplier<LabelBatch> labels) {
    return index >= 0 && index < KEPT_BATCHES
        ? batches.get(index, () -> scan.steps(labels.get()))
        : scan.steps(labels.get());
  }
}
