package org.bffs.test.combined;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.bffs.resample.Selection;
import org.bffs.resample.Splits;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;

/**
 * Puts all statistics on one scale, about minus the logarithm of their p-values, and gives each
 * part its best. The scale comes from splits of its own, so a score is a fixed function of a split
 * and the test is valid however rough the scale is. Unlike ranks it goes on beyond the last split,
 * so it also orders parts that no split reaches.
 */
final class Scores {
  private static final int FEWEST_TRIALS = 256;
  private static final int MOST_TRIALS = 1024;

  /** The share of the trial splits to whose values an exponential tail is fitted. */
  private static final double TAIL = 0.1;

  /** Differences below this share of a statistic are rounding. */
  private static final double RESOLUTION = 1e-6;

  private final List<Term> terms;
  private final List<List<Line>> lines = new ArrayList<>();

  private record Line(double intercept, double slope) {
    /** The value that gives this score. */
    double valueOf(double score) {
      return (score - intercept) / slope;
    }
  }

  Scores(Pool pool) {
    terms = Terms.of(pool);
    SamplePair pair = pool.pair();
    // Not the run's seed, whose splits the test itself uses.
    long seed = ~pair.settings().get(Settings.SEED);
    int permutations = pair.settings().get(Settings.PERMUTATIONS);
    int trials = Math.min(MOST_TRIALS, FEWEST_TRIALS + permutations);
    Splits trial =
        new Splits(pair.a().size(), pair.b().size(), pair.design().strata(), trials, seed);
    Lanes lanes = new Lanes(trial.batch(0), -1);
    for (Term term : terms) {
      lines.add(
          Arrays.stream(term.values().of(lanes, statistic -> Double.NEGATIVE_INFINITY))
              .map(values -> fit(Arrays.copyOf(values, lanes.count()), term.weight()))
              .toList());
    }
  }

  private static Line fit(double[] values, double weight) {
    int count = values.length;
    int tail = count - (int) ((count - 1) * (1 - TAIL));
    double start = Selection.largest(values.clone(), tail);
    double mean = 0;
    double largest = 1e-3;
    for (double value : values) {
      mean += value / count;
      largest = Math.max(largest, Math.abs(value));
    }
    double rounding = RESOLUTION * largest;
    double variance = 0;
    double excess = 0;
    double reaching = 0;
    for (double value : values) {
      variance += (value - mean) * (value - mean) / count;
      excess += Math.max(0, value - start) / tail;
      reaching += value >= start - rounding ? 1 : 0;
    }
    // The tail of a statistic with few values may be flat.
    double slope = 1 / Math.max(rounding, Math.max(excess, Math.sqrt(variance) / 2));
    return new Line(StrictMath.log(weight * count / reaching) - slope * start, slope);
  }

  /** Each part's scores by lane. Thread-safe. */
  Map<Part, double[]> of(Lanes lanes) {
    return of(lanes, 1);
  }

  /** The same, with the scores of blocked statistics multiplied by a factor. */
  Map<Part, double[]> of(Lanes lanes, double unblocking) {
    return of(lanes, unblocking, Double.NEGATIVE_INFINITY);
  }

  private Map<Part, double[]> of(Lanes lanes, double unblocking, double floor) {
    Map<Part, double[]> scores = new EnumMap<>(Part.class);
    for (int term = 0; term < terms.size(); term++) {
      double[] best = scores.computeIfAbsent(terms.get(term).part(), part -> lowest(lanes));
      double factor = terms.get(term).blocked() ? unblocking : 1;
      List<Line> own = lines.get(term);
      double[][] values =
          terms.get(term).values().of(lanes, statistic -> own.get(statistic).valueOf(floor));
      for (int statistic = 0; statistic < values.length; statistic++) {
        double intercept = factor * own.get(statistic).intercept();
        double slope = factor * own.get(statistic).slope();
        double[] row = values[statistic];
        for (int lane = 0; lane < best.length; lane++) {
          best[lane] = Math.max(best[lane], intercept + slope * row[lane]);
        }
      }
    }
    return scores;
  }

  /** Each lane's best score over the parts; one below the floor may be given too low. */
  double[] best(Lanes lanes, double floor) {
    double[] best = lowest(lanes);
    for (double[] part : of(lanes, 1, floor).values()) {
      for (int lane = 0; lane < best.length; lane++) {
        best[lane] = Math.max(best[lane], part[lane]);
      }
    }
    return best;
  }

  private static double[] lowest(Lanes lanes) {
    double[] scores = new double[lanes.count()];
    Arrays.fill(scores, Double.NEGATIVE_INFINITY);
    return scores;
  }
}
