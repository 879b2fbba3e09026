package org.bffs.tree;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Groups of sequences, such as taxa or batches, within which labels may be permuted. */
@FunctionalInterface
public interface Strata {
  Strata NONE = sample -> null;

  /** The stratum of each member; null without strata. */
  String @Nullable [] of(Sample sample);

  /** The strata of a pair as a permutation test takes them: a number for each tree, A's first. */
  static int @Nullable [] numbers(String @Nullable [] a, String @Nullable [] b) {
    if (a == null || b == null) {
      return null;
    }
    Map<String, Integer> numbers = new HashMap<>();
    return Stream.concat(Arrays.stream(a), Arrays.stream(b))
        .mapToInt(stratum -> numbers.computeIfAbsent(stratum, name -> numbers.size()))
        .toArray();
  }
}
