package org.bffs.test.ancestry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.resample.Exceedances;
import org.bffs.resample.PValue;
import org.bffs.support.Workers;

/**
 * Two statistics of the contrasts under every pattern of signs, or under random ones: the shift in
 * composition, and the most one-sided word. The smaller of their p-values is calibrated by the same
 * patterns. A statistic over all words would also pick up the kinship that contrasts leave.
 */
final class SignFlips {
  private static final int LANES = 512;

  // Sums that are equal on paper may differ in their last digits.
  private static final double TIE = 1e-9;

  private final double[][] shifts;
  private final List<OneSided> words;
  private final boolean exact;

  // For each pattern; the first is the observed one.
  private final double[] composition;
  private final double[] bestWord;

  /** The contrasts in which only A's member holds a word, and those in which only B's does. */
  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  record Signs(int[] plus, int[] minus) {
    int count() {
      return plus.length + minus.length;
    }
  }

  /** Words that tell the two members apart in equally many contrasts, so one scale serves. */
  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  private record OneSided(List<Signs> words, double[] scores) {}

  /**
   * Evaluates the patterns.
   *
   * @param shifts for each contrast, of which there is at least one, a vector that changes its sign
   *     with the contrast
   * @param random the stream of each batch of patterns
   */
  SignFlips(
      double[][] shifts,
      List<Signs> words,
      int permutations,
      IntFunction<UniformRandomProvider> random,
      int threads) {
    this.shifts = shifts;
    this.words =
        words.stream().collect(Collectors.groupingBy(Signs::count)).values().stream()
            .sorted(Comparator.comparingInt(group -> -group.get(0).count()))
            .map(group -> new OneSided(group, scores(group.get(0).count())))
            .toList();
    // A pattern and its opposite have the same statistics, so the last sign stays.
    exact = shifts.length < Integer.SIZE && 1 << (shifts.length - 1) <= permutations;
    composition = new double[exact ? 1 << (shifts.length - 1) : permutations + 1];
    bestWord = new double[composition.length];
    Workers.map(
        threads,
        (composition.length - 1) / LANES + 1,
        batch -> {
          int[][] signs = signs(batch * LANES, random.apply(batch));
          addComposition(signs, batch * LANES);
          addWords(signs, batch * LANES);
          return batch;
        },
        batch -> {});
  }

  /**
   * Minus the logarithm of a fair coin's chance of a lead at least so large, for each lead that so
   * many tosses can give.
   */
  static double[] scores(int tosses) {
    double[] scores = new double[tosses + 1];
    double logChance = -tosses * StrictMath.log(2);
    double tailOverChance = 1;
    for (int heads = tosses; 2 * heads >= tosses; heads--) {
      scores[2 * heads - tosses] = Math.max(0, -logChance - StrictMath.log(2 * tailOverChance));
      double growth = (double) heads / (tosses - heads + 1);
      logChance += StrictMath.log(growth);
      tailOverChance = 1 + tailOverChance / growth;
    }
    return scores;
  }

  PValue pValue() {
    int[] first = reachedBy(composition);
    int[] second = reachedBy(bestWord);
    double[] firstScores = standardised(composition);
    double[] secondScores = standardised(bestWord);
    int rank = Math.min(first[0], second[0]);
    double score = Math.max(firstScores[0], secondScores[0]) - TIE;
    Exceedances counter = counter();
    for (int i = exact ? 0 : 1; i < first.length; i++) {
      int other = Math.min(first[i], second[i]);
      // Each statistic has a pattern of the first rank, so without scores the least p would double.
      counter.add(
          other < rank || (other == rank && Math.max(firstScores[i], secondScores[i]) >= score));
    }
    return counter.pValue();
  }

  /** The share of the patterns in which some word reaches this score. */
  double adjusted(double score) {
    Exceedances counter = counter();
    for (int pattern = exact ? 0 : 1; pattern < bestWord.length; pattern++) {
      counter.add(bestWord[pattern] >= score * (1 - TIE));
    }
    return counter.pValue().value();
  }

  private Exceedances counter() {
    return exact
        ? Exceedances.ofAll(composition.length, false)
        : Exceedances.ofRandom(composition.length - 1, 0);
  }

  private int[][] signs(int from, UniformRandomProvider random) {
    int[][] signs = new int[shifts.length][Math.min(LANES, composition.length - from)];
    for (int contrast = 0; contrast < signs.length; contrast++) {
      for (int lane = 0; lane < signs[contrast].length; lane++) {
        int pattern = from + lane;
        boolean flipped =
            exact ? (pattern >> contrast & 1) == 1 : pattern > 0 && random.nextBoolean();
        signs[contrast][lane] = flipped ? -1 : 1;
      }
    }
    return signs;
  }

  private void addComposition(int[][] signs, int from) {
    double[][] sums = new double[shifts[0].length][signs[0].length];
    double[] factors = new double[signs[0].length];
    for (int contrast = 0; contrast < shifts.length; contrast++) {
      int[] row = signs[contrast];
      Arrays.setAll(factors, lane -> row[lane]);
      for (int letter = 0; letter < sums.length; letter++) {
        double shift = shifts[contrast][letter];
        double[] sum = sums[letter];
        for (int lane = 0; lane < sum.length; lane++) {
          sum[lane] += shift * factors[lane];
        }
      }
    }
    for (double[] sum : sums) {
      for (int lane = 0; lane < sum.length; lane++) {
        composition[from + lane] += sum[lane] * sum[lane];
      }
    }
  }

  private void addWords(int[][] signs, int from) {
    int[] lead = new int[signs[0].length];
    int[] most = new int[lead.length];
    for (OneSided group : words) {
      double ceiling = group.scores()[group.scores().length - 1];
      if (Arrays.stream(bestWord, from, from + lead.length).allMatch(best -> best >= ceiling)) {
        return; // The groups that follow have fewer signs still.
      }
      Arrays.fill(most, 0);
      for (Signs word : group.words()) {
        lead(word, signs, lead);
        for (int lane = 0; lane < lead.length; lane++) {
          most[lane] = Math.max(most[lane], Math.abs(lead[lane]));
        }
      }
      for (int lane = 0; lane < lead.length; lane++) {
        bestWord[from + lane] = Math.max(bestWord[from + lane], group.scores()[most[lane]]);
      }
    }
  }

  private static void lead(Signs word, int[][] signs, int[] lead) {
    Arrays.fill(lead, 0);
    add(word.minus(), signs, lead);
    for (int lane = 0; lane < lead.length; lane++) {
      lead[lane] = -lead[lane];
    }
    add(word.plus(), signs, lead);
  }

  /** Four rows at a time, since the sums are then read and written less often. */
  private static void add(int[] contrasts, int[][] signs, int[] sums) {
    int next = 0;
    for (; next + 4 <= contrasts.length; next += 4) {
      add(
          sums,
          signs[contrasts[next]],
          signs[contrasts[next + 1]],
          signs[contrasts[next + 2]],
          signs[contrasts[next + 3]]);
    }
    for (; next < contrasts.length; next++) {
      int[] row = signs[contrasts[next]];
      for (int lane = 0; lane < sums.length; lane++) {
        sums[lane] += row[lane];
      }
    }
  }

  private static void add(int[] sums, int[] first, int[] second, int[] third, int[] fourth) {
    for (int lane = 0; lane < sums.length; lane++) {
      sums[lane] += first[lane] + second[lane] + third[lane] + fourth[lane];
    }
  }

  private static double[] standardised(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    double variance = Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum() / values.length;
    double deviation = Math.sqrt(variance);
    return Arrays.stream(values).map(x -> deviation < TIE ? 0 : (x - mean) / deviation).toArray();
  }

  /** For each value, how many are at least as large. */
  private static int[] reachedBy(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int[] reached = new int[values.length];
    for (int i = 0; i < values.length; i++) {
      double bar = values[i] - TIE * (1 + values[i]);
      int found = Arrays.binarySearch(sorted, bar);
      reached[i] = values.length - (found < 0 ? -found - 1 : found);
    }
    return reached;
  }
}
