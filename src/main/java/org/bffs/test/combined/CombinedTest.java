package org.bffs.test.combined;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.bffs.resample.Exceedances;
import org.bffs.resample.PValue;
import org.bffs.resample.Splits;
import org.bffs.support.Column;
import org.bffs.support.Workers;
import org.bffs.test.Finding;
import org.bffs.test.PairTest;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;

/**
 * One p-value for any difference at all: the share of splits whose best {@linkplain Scores score}
 * reaches that of the samples as given. Held against each part's own score, the same splits give
 * its p-value adjusted over the parts (Westfall and Young's single-step method).
 */
public final class CombinedTest extends PairTest {
  /** Such as {@code motif=0.001;words=0.2}, from which {@code differs_in} is read. */
  public static final Column PARTS =
      new Column(
          "p_parts",
          Column.Kind.CODE,
          "The parts of the combined test, strongest first, each with its p-value adjusted over the parts");

  /** Scores this close are equal but for rounding, and ties count. */
  private static final double TIE = 1e-7;

  /** A difference of scores that no rounding reaches. */
  private static final double WELL_BELOW = 0.01;

  /** Rounding up keeps a p-value on its side of every alpha that has no more digits. */
  private static final MathContext DIGITS = new MathContext(4, RoundingMode.CEILING);

  /** A part's observed score, and the splits in which any part reaches it. */
  private record PartCounter(Part part, double score, Exceedances counter) {
    void add(double[] best) {
      for (double value : best) {
        counter.add(value >= score - TIE);
      }
    }

    double p() {
      return counter.pValue().value();
    }

    String text() {
      return part
          + "="
          + BigDecimal.valueOf(p()).round(DIGITS).stripTrailingZeros().toPlainString();
    }
  }

  public CombinedTest() {
    super(
        "p_combined",
        "the combined test",
        "Do the samples differ in anything, with near-copies collapsed?",
        PARTS);
  }

  @Override
  public List<Finding> run(SamplePair pair) {
    Pool pool = Pool.of(pair);
    Splits splits = pool.pair().splits();
    if (pool.size() == 2) {
      return List.of(new Finding(PValue.ONE));
    }
    Scores scores = new Scores(pool);

    int stopAfter = pair.settings().get(Settings.STOP_AFTER);
    List<PartCounter> counters =
        scores.of(Lanes.observed(pool)).entrySet().stream()
            .map(
                part ->
                    new PartCounter(part.getKey(), part.getValue()[0], splits.counter(stopAfter)))
            .sorted(Comparator.comparingDouble(PartCounter::score).reversed())
            .toList();
    Exceedances strongest = counters.get(0).counter();
    // No counter tells one score from another below this.
    double floor = counters.get(counters.size() - 1).score() - WELL_BELOW;
    try (Workers<double[]> workers =
        new Workers<>(
            Math.min(pair.threads(), splits.batches()),
            best -> counters.forEach(part -> part.add(best)))) {
      for (int i = 0; i < splits.batches() && !strongest.stopped(); i++) {
        int index = i;
        workers.submit(() -> scores.best(new Lanes(splits.batch(index), index), floor));
      }
      if (!strongest.stopped()) {
        workers.finish();
      }
    }
    String parts =
        inOrder(counters, scores, pool).stream()
            .map(PartCounter::text)
            .collect(Collectors.joining(";"));
    return List.of(new Finding(strongest.pValue(), Map.of(PARTS, parts)));
  }

  /**
   * The parts by p-value and then by score, with two allowances for words. Blocks lower their score
   * by the root of their number. And a strong motif also makes its holders alike, so at the same
   * p-value it goes before them if it explains them.
   */
  private static List<PartCounter> inOrder(List<PartCounter> counters, Scores scores, Pool pool) {
    List<PartCounter> ordered = new ArrayList<>(counters);
    if (pool.blocks().size() > 1) {
      Map<Part, double[]> unblocked =
          scores.of(Lanes.observed(pool), Math.sqrt(pool.blocks().size()));
      ordered.sort(
          Comparator.comparingDouble(PartCounter::p)
              .thenComparingDouble(one -> -Objects.requireNonNull(unblocked.get(one.part()))[0]));
    }
    List<Part> parts = ordered.stream().map(PartCounter::part).toList();
    int words = parts.indexOf(Part.WORDS);
    int motif = parts.indexOf(Part.MOTIF);
    if (words < motif
        && ordered.get(words).p() == ordered.get(motif).p()
        && BestWord.of(pool).fewWordsDiffer()) {
      ordered.add(words, ordered.remove(motif));
    }
    return ordered;
  }

  @Override
  public String method(Settings settings) {
    return "With near-copies collapsed, and at most "
        + Pool.MOST_IN_SAMPLE
        + " sequences drawn from a sample, statistics of length, composition, shared words, the"
        + " single best word and spread were put on one scale; the largest was compared with the"
        + " largest under each permutation (Westfall and Young 1993), which gives one p-value and an"
        + " adjusted one for each part.";
  }
}
