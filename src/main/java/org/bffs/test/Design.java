package org.bffs.test;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user said of a pair's members beyond their samples. It travels in the pair's row.
 *
 * @param strata a number for each member, by first appearance: only members of one stratum change
 *     places
 * @param phylogeny null if kinship is to be estimated
 */
@SuppressWarnings("ArrayRecordComponent") // never changed
public record Design(int @Nullable [] strata, @Nullable Topology phylogeny) {
  public static final Design NONE = new Design(null, null);

  /** The design of these members, numbered by their places in the array. */
  Design select(int[] members) {
    return new Design(
        strata == null ? null : renumbered(strata, members),
        phylogeny == null ? null : phylogeny.select(members));
  }

  private static int[] renumbered(int[] strata, int[] members) {
    Map<Integer, Integer> numbers = new HashMap<>();
    return Arrays.stream(members)
        .map(member -> numbers.computeIfAbsent(strata[member], key -> numbers.size()))
        .toArray();
  }
}
