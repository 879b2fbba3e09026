package org.bffs.resample;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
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
  // Fixed for good, since p-values depend on it. A batch is this times a power of two.
  private static final int SPLITS_PER_STREAM = 1024;

  // Every test reads a batch many times over, and every thread holds one, so large pairs get
  // narrower ones.
  private static final int BATCH_BYTES = 24 << 20;
  private static final int LEAST_LANES = 256;

  /** Multiplying by this moves each of four bits to the bottom of its own byte. */
  private static final int BIT_TO_BYTE = 1 | 1 << 7 | 1 << 14 | 1 << 21;

  // Drawing costs about as much as evaluating. Small pairs share whole batches; a large pair's
  // tests share theirs as bits, an eighth of the size.
  private static final long HEAP = Runtime.getRuntime().maxMemory();
  private static final BatchCache<Key, LabelBatch> BATCHES =
      new BatchCache<>(Math.min(256L << 20, HEAP / 8));
  private static final BatchCache<Key, byte[][]> BLOCKS =
      new BatchCache<>(Math.min(256L << 20, HEAP / 7));

  private final int n;
  private final int m;
  private final long seed;
  private final boolean stratified;
  private final List<Stratum> strata;
  private final int count;
  private final boolean exact;
  private final int width;

  /** Trees that may change places; {@code inA} of them are in A under every split. */
  private record Stratum(List<Integer> trees, int inA) {}

  private record Key(
      long seed, int n, int m, List<Stratum> strata, boolean exact, int first, int lanes) {}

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
    width =
        Math.max(
            LEAST_LANES,
            Math.min(LabelBatch.MAX_LANES, Integer.highestOneBit(BATCH_BYTES / (n + m))));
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
    return (count - 1) / width + 1;
  }

  /** The splits in one batch. */
  public int lanes(int index) {
    return Math.min(width, count - index * width);
  }

  /** One batch, which may be shared: do not change it. */
  public LabelBatch batch(int index) {
    int first = index * width;
    int lanes = lanes(index);
    // Batches that would not all fit in their cache would be gone before their next use.
    if (width == LabelBatch.MAX_LANES && (long) count * (n + m) <= BATCHES.budget() / 4) {
      Supplier<LabelBatch> maker = () -> unpacked(first, lanes, this::block);
      return stratified
          ? maker.get()
          : BATCHES.get(key(first, lanes), 2L * (n + m) * (lanes + 24L), maker);
    }
    return unpacked(first, lanes, this::sharedBlock);
  }

  private Key key(int first, int lanes) {
    return new Key(seed, n, m, stratified ? strata : List.of(), exact, first, lanes);
  }

  private byte[][] sharedBlock(int first) {
    int lanes = Math.min(SPLITS_PER_STREAM, count - first);
    long bytes = (n + m) * (lanes / Byte.SIZE + (stratified ? 32L : 1L));
    return BLOCKS.get(key(first, lanes), bytes, () -> block(first));
  }

  /**
   * The splits of one stream as bits: for each eight of them, a byte for each tree. A split's
   * scattered writes then stay in the processor's cache.
   */
  private byte[][] block(int first) {
    int lanes = Math.min(SPLITS_PER_STREAM, count - first);
    byte[][] bits = new byte[(lanes - 1) / Byte.SIZE + 1][n + m];
    for (int lane = 0; exact && lane < lanes; lane++) {
      enumerate(first + lane, bits[lane / Byte.SIZE], (byte) (1 << (lane % Byte.SIZE)));
    }
    for (int i = 0; !exact && i < strata.size(); i++) {
      draw(
          strata.get(i),
          Seeds.stream(seed, "splits", n, m, first / SPLITS_PER_STREAM, i),
          bits,
          lanes);
    }
    return bits;
  }

  /** Fills the rows four lanes at a time, while nobody else has the batch. */
  private LabelBatch unpacked(int first, int lanes, IntFunction<byte[][]> blocks) {
    LabelBatch batch = new LabelBatch(n + m, lanes);
    int skipped = first % SPLITS_PER_STREAM;
    for (int from = 0; from < lanes; from += SPLITS_PER_STREAM) {
      byte[][] bits = blocks.apply(first - skipped + from);
      int ints = Math.min(SPLITS_PER_STREAM / 4, batch.width() - from / 4);
      for (int tree = 0; tree < n + m; tree++) {
        unpack(bits, skipped / Byte.SIZE, tree, batch.row(tree), from / 4, ints);
      }
    }
    return batch;
  }

  private static void unpack(byte[][] bits, int skipped, int tree, int[] row, int from, int ints) {
    for (int at = 0; at < ints; at += 2) {
      int eight = bits[skipped + (at >> 1)][tree];
      // The last byte may have no second half, so that is written first, and overwritten if so.
      row[from + Math.min(at + 1, ints - 1)] = ((eight >> 4 & 15) * BIT_TO_BYTE) & 0x01010101;
      row[from + at] = ((eight & 15) * BIT_TO_BYTE) & 0x01010101;
    }
  }

  /** A partial shuffle for each lane. It is uniform from any order, so the order is not reset. */
  private static void draw(
      Stratum stratum, UniformRandomProvider random, byte[][] bits, int lanes) {
    int[] trees = stratum.trees().stream().mapToInt(Integer::intValue).toArray();
    Picks picks = new Picks(random, stratum.inA());
    for (int lane = 0; lane < lanes; lane++) {
      picks.shuffle(trees, stratum.inA(), bits[lane / Byte.SIZE], (byte) (1 << (lane % Byte.SIZE)));
    }
  }

  /** The split of this rank: one digit for each stratum, read as a combination. */
  private void enumerate(long rank, byte[] inA, byte bit) {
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
