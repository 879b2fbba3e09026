package org.bffs.analysis.overall;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ListSampler;
import org.bffs.store.TreeFiles;
import org.bffs.support.Seeds;

/**
 * The members that the overall test takes: all of them, or a seeded draw from a large run. Names
 * have no say in it.
 *
 * @param samples those taken, each with the places of its members that are
 * @param leftOut the members of the run that are not
 */
record Draw(Map<String, List<Integer>> samples, long leftOut) {
  /** The matrix of all against all then takes 72 MB. */
  static final int MOST_TREES = 3000;

  private static final int LEAST_OF_A_SAMPLE = 5;

  static Draw of(List<TreeFiles.Entry> all, long seed) {
    List<TreeFiles.Entry> samples = new ArrayList<>(all);
    samples.sort(
        Comparator.comparingLong(sample -> Seeds.derive(seed, "overall", sample.checksum())));
    int room = MOST_TREES;
    int taken = 0;
    while (taken < samples.size()
        && (room -= Math.min(LEAST_OF_A_SAMPLE, samples.get(taken).size())) >= 0) {
      taken++;
    }
    List<TreeFiles.Entry> chosen = samples.subList(0, taken);
    int each = MOST_TREES;
    while (count(chosen, each) > MOST_TREES) {
      each--;
    }
    Map<String, List<Integer>> members = new LinkedHashMap<>();
    for (TreeFiles.Entry sample : chosen) {
      List<Integer> places = IntStream.range(0, sample.size()).boxed().toList();
      members.put(
          sample.name(),
          sample.size() <= each
              ? places
              : ListSampler.sample(
                  Seeds.stream(seed, "overall members", sample.checksum()), places, each));
    }
    return new Draw(members, count(all, Integer.MAX_VALUE) - count(chosen, each));
  }

  private static long count(List<TreeFiles.Entry> samples, int mostOfEach) {
    return samples.stream().mapToLong(sample -> Math.min(mostOfEach, sample.size())).sum();
  }
}
