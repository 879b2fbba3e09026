package org.bffs.resample;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.statistic.LabelBatch;
import org.bffs.support.Seeds;
import org.jspecify.annotations.Nullable;

/**
 * The splits of n + m trees that a test evaluates, in batches: all of them if they number no more
 * than the permutations asked for, else that many drawn at random. They depend on the seed, the
 * sizes and the strata alone, so pairs of the same sizes share them.
 */
public final class Splits {
  // Fixed for good, since p-values depend on it; the size of a batch may be any multiple.
  private static final int SPLITS_PER_STREAM = 1024;

  /** Multiplying by this moves each of four bits to the bottom of its own byte. */
  private static final int BIT_TO_BYTE = 1 | 1 << 7 | 1 << 14 | 1 << 21;

  // Drawing costs about as much as evaluating. Small pairs share whole batches; a large pair's
  // tests share theirs as bits, an eighth of the size.
  private static final long HEAP = Runtime.getRuntime().maxMemory();
  private static final BatchCache<Key, LabelBatch> BATCHES =
      new BatchCache<>(Math.min(64L << 20, HEAP / 16));
  private static final BatchCache<Key, long[][]> PACKED =
      new BatchCache<>(Math.min(256L << 20, HEAP / 7));

  private final int n;
  private final int m;
  private final long seed;
  private final boolean stratified;
  private final List<Stratum> strata;
  private final int count;
  private final boolean exact;

  /** Trees that may change places; {@code inA} of them are in A under every split. */
  private record Stratum(List<Integer> trees, int inA) {}

  private record Key(long seed, int n, int m, boolean exact, int index, int lanes) {}

  /**
   * Splits of the first n trees against the other m.
   *
   * @param stratumOfTree if given, trees change places only with those of the same number
   */
  public Splits(int n, int m, int @Nullable [] stratumOfTree, int permutations, long seed) {
    this.n = n;
    this.m = m;
    this.seed = seed;
    stratified = stratumOfTree != null;
    strata = group(n, stratumOfTree == null ? new int[n + m] : stratumOfTree);
    double all = 1;
    for (Stratum stratum : strata) {
      all *= choose(stratum.trees().size(), stratum.inA());
    }
    exact = all <= permutations;
    count = exact ? (int) all : permutations;
  }

  /** The least p-value that samples of these sizes can give, with any number of permutations. */
  public static double smallestP(int n, int m) {
    // With equal sizes a split and its mirror image have the same W.
    return Math.min(1, (n == m ? 2 : 1) / choose(n + m, n));
  }

  public int count() {
    return count;
  }

  /** Whether these are all the splits, the observed one among them. */
  public boolean exact() {
    return exact;
  }

  /**
   * A counter for a statistic of these splits that does not care which sample is called A.
   *
   * @param stopAfter stop once this many have reached the observed value; 0 never stops
   */
  public Exceedances counter(int stopAfter) {
    boolean mirrored = strata.stream().allMatch(one -> 2 * one.inA() == one.trees().size());
    return exact ? Exceedances.ofAll(count, mirrored) : Exceedances.ofRandom(count, stopAfter);
  }

  public int batches() {
    return (count - 1) / LabelBatch.MAX_LANES + 1;
  }

  /** One batch, which may be shared: do not change it. */
  public LabelBatch batch(int index) {
    int lanes = Math.min(LabelBatch.MAX_LANES, count - index * LabelBatch.MAX_LANES);
    Key key = new Key(seed, n, m, exact, index, lanes);
    // Splits that would not all fit in a cache would be gone before their next use.
    long labels = (long) count * (n + m);
    if (!stratified && labels <= BATCHES.budget() / 2) {
      return BATCHES.get(key, (n + m) * (lanes + 24L), () -> unpacked(make(index, lanes), lanes));
    }
    if (!stratified && labels / Byte.SIZE <= PACKED.budget()) {
      long bytes = (long) (n + m) * lanes / Byte.SIZE;
      return unpacked(PACKED.get(key, bytes, () -> make(index, lanes)), lanes);
    }
    return unpacked(make(index, lanes), lanes);
  }

  /**
   * A batch as bits: for each 64 lanes, a long for each tree. A lane's scattered writes then stay
   * in the processor's cache.
   */
  private long[][] make(int index, int lanes) {
    long[][] bits = new long[(lanes - 1) / Long.SIZE + 1][n + m];
    if (exact) {
      for (int lane = 0; lane < lanes; lane++) {
        enumerate(
            (long) index * LabelBatch.MAX_LANES + lane,
            bits[lane / Long.SIZE],
            1L << (lane % Long.SIZE));
      }
    } else {
      for (int from = 0; from < lanes; from += SPLITS_PER_STREAM) {
        int block = (index * LabelBatch.MAX_LANES + from) / SPLITS_PER_STREAM;
        int to = Math.min(lanes, from + SPLITS_PER_STREAM);
        for (int i = 0; i < strata.size(); i++) {
          draw(strata.get(i), Seeds.stream(seed, "splits", n, m, block, i), bits, from, to);
        }
      }
    }
    return bits;
  }

  /** Fills the rows four lanes at a time, while nobody else has the batch. */
  private LabelBatch unpacked(long[][] bits, int lanes) {
    LabelBatch batch = new LabelBatch(n + m, lanes);
    for (int tree = 0; tree < n + m; tree++) {
      int[] row = batch.row(tree);
      for (int at = 0; at < row.length; at++) {
        int four = (int) (bits[at >> 4][tree] >>> (4 * (at & 15))) & 15;
        row[at] = (four * BIT_TO_BYTE) & 0x01010101;
      }
    }
    return batch;
  }

  /** A partial shuffle for each lane. It is uniform from any order, so the order is not reset. */
  private static void draw(
      Stratum stratum, UniformRandomProvider random, long[][] bits, int from, int to) {
    int[] trees = stratum.trees().stream().mapToInt(Integer::intValue).toArray();
    for (int lane = from; lane < to; lane++) {
      long[] inA = bits[lane / Long.SIZE];
      long bit = 1L << (lane % Long.SIZE);
      for (int i = 0; i < stratum.inA(); i++) {
        int pick = i + random.nextInt(trees.length - i);
        int tree = trees[pick];
        trees[pick] = trees[i];
        trees[i] = tree;
        inA[tree] |= bit;
      }
    }
  }

  /** The split of this rank: one digit for each stratum, read as a combination. */
  private void enumerate(long rank, long[] inA, long bit) {
    for (Stratum stratum : strata) {
      int left = stratum.trees().size();
      int wanted = stratum.inA();
      long ways = (long) choose(left, wanted);
      long digit = rank % ways;
      rank /= ways;
      for (int tree : stratum.trees()) {
        long waysWithTree = ways * wanted / left--;
        if (digit < waysWithTree) {
          inA[tree] |= bit;
          wanted--;
          ways = waysWithTree;
        } else {
          digit -= waysWithTree;
          ways -= waysWithTree;
        }
      }
    }
  }

  private static List<Stratum> group(int n, int[] stratumOfTree) {
    Map<Integer, List<Integer>> members = new LinkedHashMap<>();
    for (int tree = 0; tree < stratumOfTree.length; tree++) {
      members.computeIfAbsent(stratumOfTree[tree], stratum -> new ArrayList<>()).add(tree);
    }
    List<Stratum> strata = new ArrayList<>();
    for (List<Integer> trees : members.values()) {
      int inA = 0;
      while (inA < trees.size() && trees.get(inA) < n) {
        inA++;
      }
      strata.add(new Stratum(trees, inA));
    }
    return strata;
  }

  /** Exact for any count that could be enumerated; larger ones round, up to infinity. */
  private static double choose(int total, int chosen) {
    double ways = 1;
    for (int i = 1; i <= Math.min(chosen, total - chosen) && Double.isFinite(ways); i++) {
      ways = ways * (total - i + 1) / i;
    }
    return ways;
  }
}
