package org.bffs.test.combined;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.resample.Exceedances;
import org.bffs.resample.Splits;
import org.bffs.support.Shortlist;
import org.bffs.support.Workers;
import org.bffs.test.SamplePair;

/** The words behind the combined test's motif part. */
public final class StrongestWords {
  private static final int MOST = 300;

  /**
   * One word.
   *
   * @param score in standard deviations, allowing for skew; above 0 if sample A of the pair as the
   *     tests get it holds the word more often
   * @param p the share of splits in which any word scores as much, either way
   */
  public record Word(String text, double score, double p) {}

  private record Scored(BestWord.Place place, int steps, double score) {
    String text() {
      return place.words().text(place.word());
    }

    int length() {
      return place.words().spelling().length();
    }
  }

  private StrongestWords() {}

  /** Strongest first; of equally strong words, the longer. */
  public static List<Word> of(SamplePair pair) {
    return pair.shared(StrongestWords.class, () -> find(Pool.of(pair)));
  }

  private static List<Word> find(Pool pool) {
    BestWord best = BestWord.of(pool);
    List<Scored> strongest = strongest(best, pool.pair().a().size());
    Splits splits = pool.pair().splits();
    // Each split is tallied at the first word that it reaches: it reaches all the later ones too.
    int[] firstReached = new int[strongest.size() + 1];
    int[] falling = strongest.stream().mapToInt(word -> -2 * word.steps()).toArray();
    int weakest = strongest.stream().mapToInt(Scored::steps).min().orElse(Integer.MAX_VALUE);
    Workers.map(
        pool.pair().threads(),
        splits.batches(),
        index ->
            Arrays.copyOf(
                best.steps(index, () -> splits.batch(index), weakest), splits.lanes(index)),
        steps -> {
          for (int reached : steps) {
            firstReached[-Arrays.binarySearch(falling, -2 * reached - 1) - 1]++;
          }
        });
    for (int rank = 1; rank < firstReached.length; rank++) {
      firstReached[rank] += firstReached[rank - 1];
    }

    return IntStream.range(0, strongest.size())
        .mapToObj(
            rank ->
                new Word(
                    strongest.get(rank).text(),
                    strongest.get(rank).score(),
                    pValue(splits, firstReached[rank])))
        .toList();
  }

  private static double pValue(Splits splits, int reached) {
    Exceedances counter = splits.counter(0);
    counter.add(splits.count(), reached);
    return counter.pValue().value();
  }

  private static List<Scored> strongest(BestWord best, int sizeOfA) {
    Shortlist<Scored> strongest =
        new Shortlist<>(
            MOST,
            Comparator.comparingInt(Scored::steps)
                .thenComparingInt(Scored::length)
                .reversed()
                .thenComparingInt(word -> word.place().word()));
    for (SetClass<BestWord.Place> words : best.scan().classes()) {
      for (SetClass.Entry<BestWord.Place> entry : words.entries()) {
        int inA = entry.amongFirst(sizeOfA);
        double sign = entry.inverted() ? -1 : 1;
        if (words.squared(inA) > 0) {
          strongest.add(new Scored(entry.meaning(), words.squared(inA), sign * words.law().z(inA)));
        }
      }
    }
    return strongest.items();
  }
}
