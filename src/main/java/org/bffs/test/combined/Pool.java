package org.bffs.test.combined;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.bffs.test.PreparedSample;
import org.bffs.test.SamplePair;
import org.bffs.test.copies.Units;
import org.bffs.test.words.Spelling;

/**
 * The sequences that the combined test rearranges: near-copies are collapsed, and a large sample is
 * drawn down. Beyond the samples' sizes in each stratum, nothing here tells a member's sample.
 */
final class Pool {
  static final int MOST_IN_SAMPLE = 2500;

  /** Sequences are compared two by two only within a block, which keeps the cost linear. */
  static final int MOST_IN_BLOCK = 256;

  private final SamplePair pair;
  private final int[] strata;
  private final int[] stratumSizes;
  private final int[] stratumInA;
  private final List<int[]> blocks;
  private final int[][] letters;
  private final double[] letterCounts;
  private final double medianLetters;

  private Pool(SamplePair pair) {
    this.pair = pair;
    int[] given = pair.design().strata();
    strata = given == null ? new int[pair.size()] : given;
    stratumSizes = new int[Arrays.stream(strata).max().orElse(0) + 1];
    stratumInA = new int[stratumSizes.length];
    for (int member = 0; member < strata.length; member++) {
      stratumSizes[strata[member]]++;
      stratumInA[strata[member]] += member < pair.a().size() ? 1 : 0;
    }
    blocks = blocks(strata, pair.random("blocks"));
    Spelling single = new Spelling(pair.space(), 1);
    letters =
        Stream.of(pair.a(), pair.b())
            .flatMap(sample -> letters(sample, single).stream())
            .toArray(int[][]::new);
    letterCounts = Arrays.stream(letters).mapToDouble(row -> Arrays.stream(row).sum()).toArray();
    medianLetters = Math.max(1, Arrays.stream(letterCounts).sorted().toArray()[size() / 2]);
  }

  static Pool of(SamplePair whole) {
    return whole.shared(Pool.class, () -> new Pool(drawnDown(Units.of(whole).pair())));
  }

  private static List<int[]> letters(PreparedSample sample, Spelling single) {
    return sample.shared(
        "letter counts", () -> sample.sequences().stream().map(single::tally).toList());
  }

  private static SamplePair drawnDown(SamplePair pair) {
    UniformRandomProvider random = pair.random("drawn down");
    int[] a = drawn(pair.a().size(), random);
    int[] b = drawn(pair.b().size(), random);
    int[] members =
        IntStream.concat(Arrays.stream(a), Arrays.stream(b).map(i -> i + pair.a().size()))
            .toArray();
    return pair.subset(pair.a().subset(a), pair.b().subset(b), members);
  }

  private static int[] drawn(int size, UniformRandomProvider random) {
    return Arrays.stream(shuffled(size, random)).limit(MOST_IN_SAMPLE).sorted().toArray();
  }

  private static int[] shuffled(int size, UniformRandomProvider random) {
    return ArraySampler.shuffle(random, IntStream.range(0, size).toArray());
  }

  /** Random blocks of equal size, which cut as few strata as they can. */
  private static List<int[]> blocks(int[] strata, UniformRandomProvider random) {
    int[] shuffled = shuffled(strata.length, random);
    Map<Integer, Integer> turn = new HashMap<>();
    Arrays.stream(shuffled).forEach(member -> turn.putIfAbsent(strata[member], turn.size()));
    int[] order =
        Arrays.stream(shuffled)
            .boxed()
            .sorted(Comparator.comparing(member -> turn.get(strata[member])))
            .mapToInt(Integer::intValue)
            .toArray();
    int count = (order.length - 1) / MOST_IN_BLOCK + 1;
    return IntStream.range(0, count)
        .mapToObj(
            i -> Arrays.stream(order, i * order.length / count, (i + 1) * order.length / count))
        .map(IntStream::toArray)
        .toList();
  }

  SamplePair pair() {
    return pair;
  }

  int size() {
    return strata.length;
  }

  int strata() {
    return stratumSizes.length;
  }

  int stratum(int member) {
    return strata[member];
  }

  int stratumSize(int stratum) {
    return stratumSizes[stratum];
  }

  int stratumInA(int stratum) {
    return stratumInA[stratum];
  }

  /** The share of all splits that put the member in A. */
  double chanceOfA(int member) {
    return (double) stratumInA[strata[member]] / stratumSizes[strata[member]];
  }

  /** Each block's members in random order, so a tie that goes by it favours neither sample. */
  List<int[]> blocks() {
    return blocks;
  }

  double medianLetters() {
    return medianLetters;
  }

  /** A member's share of each letter; on both strands, complements have the same. */
  double[] letterShares(int member) {
    double[] shares = new double[pair.space().letters().length()];
    boolean folded = pair.space().bothStrands();
    for (int slot = 0; slot < shares.length; slot++) {
      double count =
          folded ? letters[member][Math.min(slot, 3 - slot)] / 2.0 : letters[member][slot];
      shares[slot] = count / Math.max(1, letterCounts[member]);
    }
    return shares;
  }

  /**
   * The weight of a member's frequencies, up to 1. Those of a short sequence are noisy, but beyond
   * the median length it is the sequences that vary, so a very long one does not outweigh the rest.
   */
  double precision(int member) {
    return Math.min(1, letterCounts[member] / medianLetters);
  }
}
