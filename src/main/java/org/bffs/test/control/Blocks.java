package org.bffs.test.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.jspecify.annotations.Nullable;

/**
 * What changes labels in the test of order, whose cost grows with the square of their number.
 *
 * @param windows those of each block; the blocks of A come first
 * @param strata a number for each block, or null
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
record Blocks(List<List<Window>> windows, int inA, int @Nullable [] strata) {

  /**
   * Each window is a block of its own. If they are too many, each of A gets an opposite from its
   * stratum in B, and whole blocks change places with those of their opposites.
   */
  static Blocks of(Matching matching, UniformRandomProvider random) {
    int n = matching.a().size();
    if (n + matching.b().size() <= Matching.ENOUGH) {
      return new Blocks(matching.windows().stream().map(List::of).toList(), n, matching.strata());
    }
    int half = Matching.ENOUGH / 2;
    List<List<Window>> blocks = new ArrayList<>();
    for (List<Window> sample : List.of(matching.a(), matching.b())) {
      // Not by length: if chance gave one sample more of a long subfamily, many would lean one way.
      List<Window> dealt = new ArrayList<>(sample);
      ListSampler.shuffle(random, dealt);
      dealt.sort(Comparator.comparingInt(Window::stratum));
      IntStream.range(0, half).forEach(block -> blocks.add(Matching.slice(dealt, block, half)));
    }
    return new Blocks(blocks, half, IntStream.range(0, 2 * half).map(i -> i % half).toArray());
  }

  /** For each block, the share of A in its stratum. */
  double[] sharesOfA() {
    int[] numbers = strata == null ? new int[windows.size()] : strata;
    return Arrays.stream(numbers)
        .mapToDouble(
            stratum ->
                (double) Arrays.stream(numbers, 0, inA).filter(s -> s == stratum).count()
                    / (double) Arrays.stream(numbers).filter(s -> s == stratum).count())
        .toArray();
  }
}
