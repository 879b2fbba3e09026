package org.bffs.test.combined;

import static org.bffs.statistic.InnerProducts.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.statistic.AverageLinkage;
import org.bffs.support.Workers;
import org.bffs.test.SamplePair;
import org.bffs.test.words.Spelling;
import org.bffs.test.words.Words;
import org.jspecify.annotations.Nullable;

/**
 * How alike the members of each block are: the chance that a rare word of one is a given word of
 * the other. It does not grow with their lengths, and what their own letter frequencies would give
 * by chance is replaced by what the block's would.
 */
final class BlockLikeness {
  /** The share of the mean likeness that is added before dividing: some sequences share no word. */
  private static final double FLOOR = 0.05;

  private final Pool pool;
  private final List<Block> blocks = new ArrayList<>();
  private final double[] typicality;
  private final double[] clumping;
  private final double @Nullable [] poolNearness;

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Block(double[][] kernel, List<int[]> clusters) {}

  BlockLikeness(Pool pool) {
    this.pool = pool;
    typicality = new double[pool.size()];
    clumping = new double[pool.size()];
    int[] all = Words.lengths(pool.pair());
    int[] rare = Arrays.copyOfRange(all, Math.max(0, all.length - 2), all.length);
    poolNearness =
        pool.blocks().size() == 1
            ? null
            : Relatives.nearness(Words.of(pool.pair(), all[all.length - 1]), Pool.MOST_IN_BLOCK);
    Workers.map(
        pool.pair().threads(),
        pool.blocks().size(),
        block -> describe(pool.blocks().get(block), rare),
        blocks::add);
  }

  /** Likeness over both members' mean likeness, so a few strangers that are alike stand out. */
  double[][] kernel(int block) {
    return blocks.get(block).kernel();
  }

  /** The scan over all clusters of like members, which finds a subfamily that one sample lacks. */
  Scan<Part> clusters() {
    Scan<Part> scan = new Scan<>(pool);
    blocks.forEach(block -> block.clusters().forEach(members -> scan.add(Part.WORDS, members)));
    return scan;
  }

  /** The logarithm of each member's mean likeness to the others: low in a wide sample. */
  double[] typicality() {
    return Columns.standardised(pool, typicality);
  }

  /** The same for its nearest neighbours, less that: high in a sample of small families. */
  double[] clumping() {
    return Columns.standardised(pool, clumping);
  }

  /** Also fills the members' two columns. */
  private Block describe(int[] members, int[] lengths) {
    int size = members.length;
    double[][] likeness = new double[size][size];
    double[][] letterMatches = letterMatches(members);
    for (int length : lengths) {
      add(words(members, length), members, letterMatches, likeness);
    }
    double[] weights = Arrays.stream(members).mapToDouble(pool::precision).toArray();
    double[] means = new double[size];
    double total = Arrays.stream(weights).sum();
    for (int i = 0; i < size; i++) {
      means[i] = dot(likeness[i], weights) / Math.max(Columns.NOTHING, total - weights[i]);
    }
    double mean = dot(means, weights) / total;
    if (!(mean > 0)) {
      return new Block(new double[size][size], List.of());
    }
    List<int[]> clusters = clusters(members, likeness, mean);
    double[] typical = new double[size];
    for (int i = 0; i < size; i++) {
      typical[i] = Math.max(0, means[i]) / mean + FLOOR;
      typicality[members[i]] = StrictMath.log(typical[i]);
      double near =
          poolNearness == null
              ? Relatives.nearest(likeness[i])
              : Math.max(0, means[i]) + poolNearness[members[i]];
      clumping[members[i]] = StrictMath.log((near / mean + FLOOR) / typical[i]);
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double relative = (likeness[i][j] / mean + FLOOR) / (typical[i] * typical[j]);
        likeness[i][j] = (relative - 1 / (1 + FLOOR)) * Math.sqrt(weights[i] * weights[j]);
      }
    }
    return new Block(likeness, clusters);
  }

  private static List<int[]> clusters(int[] members, double[][] likeness, double mean) {
    float[][] distances = new float[members.length][members.length];
    for (int i = 0; i < members.length; i++) {
      for (int j = 0; j < i; j++) {
        // The fourth root is near enough to a logarithm, and faster.
        distances[i][j] = (float) -Math.sqrt(Math.sqrt(Math.max(0, likeness[i][j]) / mean + FLOOR));
        distances[j][i] = distances[i][j];
      }
    }
    List<int[]> clusters = new ArrayList<>();
    AverageLinkage.join(
        Arrays.stream(members).mapToObj(member -> new int[] {member}).toList(),
        distances,
        (a, b) -> {
          int[] both = Arrays.copyOf(a, a.length + b.length);
          System.arraycopy(b, 0, both, a.length, b.length);
          Arrays.sort(both);
          clusters.add(both);
          return both;
        });
    return clusters;
  }

  /** Those of a pool of one block are shared with other tests, and numbered as in the pair. */
  private Words words(int[] members, int length) {
    SamplePair pair = pool.pair();
    return members.length == pair.size()
        ? Words.of(pair, length)
        : Words.of(
            Arrays.stream(members).mapToObj(pair.sequences()::get).toList(),
            new Spelling(pair.space(), length));
  }

  /** For each member and those before it, the chance that a letter of each is the same. */
  private double[][] letterMatches(int[] members) {
    double[][] shares =
        Arrays.stream(members).mapToObj(pool::letterShares).toArray(double[][]::new);
    double[][] matches = new double[members.length][];
    for (int i = 0; i < members.length; i++) {
      matches[i] = new double[i];
      for (int j = 0; j < i; j++) {
        matches[i][j] = dot(shares[i], shares[j]);
      }
    }
    return matches;
  }

  private void add(Words words, int[] members, double[][] letterMatches, double[][] likeness) {
    int size = likeness.length;
    int[][] shared = shared(words);
    int[] place = size == pool.size() ? members : IntStream.range(0, size).toArray();
    double strands = pool.pair().space().bothStrands() ? 2 : 1;
    double meanChance = 0;
    double[][] chance = new double[size][];
    for (int i = 0; i < size; i++) {
      chance[i] = new double[i];
      for (int j = 0; j < i; j++) {
        chance[i][j] = strands;
        for (int letter = 0; letter < words.spelling().length(); letter++) {
          chance[i][j] *= letterMatches[i][j];
        }
        meanChance += 2 * chance[i][j] / (size * (size - 1));
      }
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        int later = Math.max(place[i], place[j]);
        int earlier = Math.min(place[i], place[j]);
        double meetings = (double) shared[later][later] * shared[earlier][earlier] / words.share();
        likeness[i][j] +=
            meetings == 0 ? 0 : shared[later][earlier] / meetings - chance[i][j] + meanChance;
        likeness[j][i] = likeness[i][j];
      }
    }
  }

  /** The words that each member shares with those before it, and with itself. */
  private static int[][] shared(Words words) {
    int[][] shared = new int[words.members()][words.members()];
    for (int word = 0; word < words.size(); word++) {
      int holders = words.holderCount(word);
      for (int rank = 0; rank < holders; rank++) {
        int[] row = shared[words.holder(word, rank)];
        for (int other = 0; other <= rank; other++) {
          row[words.holder(word, other)]++;
        }
      }
    }
    return shared;
  }
}
