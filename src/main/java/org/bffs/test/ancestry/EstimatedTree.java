package org.bffs.test.ancestry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.support.Workers;
import org.bffs.test.SamplePair;
import org.bffs.test.Topology;

/**
 * A tree of a pair's sequences from the words that they share. Where they are too many to compare
 * all with all, each goes to the most similar of a few drawn at random; the parts get trees of
 * their own and are joined as those few are.
 */
final class EstimatedTree {
  /** The most sequences that are compared all with all. */
  static final int BLOCK = 2048;

  /** The mean size of a part, and the most parts into which one set is split. */
  private static final int PART = 256;

  private final SamplePair pair;
  private final int block;

  private EstimatedTree(SamplePair pair, int block) {
    this.pair = pair;
    this.block = block;
  }

  /**
   * Builds it by parts.
   *
   * @param shuffled all members in a random order, which settles ties without regard to samples
   */
  static Topology byParts(SamplePair pair, int[] shuffled, int block) {
    return new EstimatedTree(pair, block).build(shuffled, pair.threads()).topology();
  }

  /** Builds it at once, from the likeness of all members. */
  static Topology atOnce(Likeness likeness, int[] shuffled) {
    return join(Clade.tips(shuffled), likeness.distances(shuffled)).topology();
  }

  private Clade build(int[] members, int threads) {
    if (Arrays.stream(members).allMatch(i -> i < pair.a().size() == members[0] < pair.a().size())) {
      // No contrast lies within one sample, so two families cost little.
      return Clade.unresolved(members);
    }
    int[] centres =
        members.length <= block
            ? members
            : Arrays.copyOf(members, Math.min(PART, members.length / Math.min(PART, block / 2)));
    float[][] distances =
        Likeness.of(pair, centres, centres.length)
            .distances(IntStream.range(0, centres.length).toArray());
    if (members.length <= block) {
      return join(Clade.tips(members), distances);
    }
    int[][] parts = split(members, centres, threads);
    List<Clade> clades = new ArrayList<>();
    Workers.map(threads, parts.length, part -> build(parts[part], 1), clades::add);
    return join(clades, distances);
  }

  /** The members that are most like each centre; the centres are the first of them. */
  private int[][] split(int[] members, int[] centres, int threads) {
    List<IntStream.Builder> parts = new ArrayList<>();
    Arrays.stream(centres).forEach(centre -> parts.add(IntStream.builder().add(centre)));
    int[] next = {centres.length};
    Workers.map(
        threads,
        (members.length - centres.length - 1) / block + 1,
        chunk -> {
          int from = centres.length + chunk * block;
          return nearest(
              centres, Arrays.copyOfRange(members, from, Math.min(members.length, from + block)));
        },
        chosen -> Arrays.stream(chosen).forEach(part -> parts.get(part).add(members[next[0]++])));
    return parts.stream().map(part -> part.build().toArray()).toArray(int[][]::new);
  }

  private int[] nearest(int[] centres, int[] others) {
    int[] both = IntStream.concat(Arrays.stream(centres), Arrays.stream(others)).toArray();
    Likeness likeness = Likeness.of(pair, both, centres.length);
    int[] chosen = new int[others.length];
    for (int i = centres.length; i < both.length; i++) {
      // Ties go round, or all copies of one sequence would make one part again.
      int best = i % centres.length;
      double most = likeness.roughSimilarity(i, best);
      for (int centre = 0; centre < centres.length; centre++) {
        double similarity = likeness.roughSimilarity(i, centre);
        if (similarity > most) {
          most = similarity;
          best = centre;
        }
      }
      chosen[i - centres.length] = best;
    }
    return chosen;
  }

  /**
   * As in neighbour joining, each one's mean distance is taken off first, so that a fast lineage or
   * a fragment is not pushed away from its relatives.
   */
  private static Clade join(List<Clade> clades, float[][] distances) {
    double[] means = new double[distances.length];
    for (int i = 0; i < means.length; i++) {
      for (float distance : distances[i]) {
        means[i] += distance / Math.max(1.0, means.length - 1);
      }
    }
    for (int i = 0; i < means.length; i++) {
      for (int j = 0; j < means.length; j++) {
        distances[i][j] = (float) (distances[i][j] - (means[i] + means[j]));
      }
    }
    return Clade.joined(clades, distances);
  }
}
