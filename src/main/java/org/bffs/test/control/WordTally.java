package org.bffs.test.control;

import java.util.stream.IntStream;
import org.bffs.tree.NodeWeights;

/**
 * Two sums over the words that blocks share, kept by depth, which is a word's length less one: a
 * node of a context tree stands for its word and the letter after it.
 *
 * <p>A window's residual for a word is its count minus the count in its shuffle, so composition
 * cancels. A block's residual is that of side 0 minus that of side 1. The <em>product</em> of two
 * blocks is the inner product of their residuals.
 *
 * <p>The <em>familiarity</em> of a window, or of a shuffle, sums over its words the logarithm of
 * one plus their count in the windows of other blocks. Of any two blocks only one looks at the
 * other: were it mutual, differences in composition would correlate the scores.
 */
final class WordTally {
  private static final double[] LOGS =
      IntStream.range(0, 1024).mapToDouble(StrictMath::log1p).toArray();

  private final int blocks;
  // An array stays empty until its depth has a word.
  private final double[][] products;
  private final double[][] familiarities;

  // The blocks that hold the current word.
  private final int[] holders;
  private final int[] residuals;
  private final int[] realCounts;
  private final double[] familiarityOfBlock;

  WordTally(int depth, int blocks) {
    this.blocks = blocks;
    products = new double[depth + 1][0];
    familiarities = new double[depth + 1][0];
    holders = new int[blocks];
    residuals = new int[blocks];
    realCounts = new int[blocks];
    familiarityOfBlock = new double[blocks];
  }

  /** Adds a word, given as its entries in rising order of block. */
  void add(int depth, int[] entries, int from, int to) {
    if (products[depth].length == 0) {
      products[depth] = new double[blocks * blocks];
      familiarities[depth] = new double[blocks * Entries.TAGS_PER_BLOCK];
    }
    int count = countByBlock(entries, from, to);
    scoreBlocks(count);
    double[] familiarity = familiarities[depth];
    for (int i = from; i < to; i++) {
      familiarity[Entries.tagOf(entries[i])] += familiarityOfBlock[Entries.blockOf(entries[i])];
    }
    multiply(products[depth], count);
  }

  /** The weighted product of blocks i > j, at i * blocks + j. */
  double[] products(NodeWeights weights) {
    return weigh(products, weights, blocks * blocks);
  }

  /** The weighted familiarity of each tag. */
  double[] familiarities(NodeWeights weights) {
    return weigh(familiarities, weights, blocks * Entries.TAGS_PER_BLOCK);
  }

  private int countByBlock(int[] entries, int from, int to) {
    int last = -1;
    int previous = -1;
    int residual = 0;
    int real = 0;
    // Without branches: where a block ends is as good as random.
    for (int i = from; i < to; i++) {
      int block = Entries.blockOf(entries[i]);
      int changed = (previous - block) >> 31;
      last -= changed;
      residual = (residual & ~changed) + Entries.residual(entries[i]);
      real = (real & ~changed) + Entries.realCount(entries[i]);
      holders[last] = block;
      residuals[last] = residual;
      realCounts[last] = real;
      previous = block;
    }
    return last + 1;
  }

  /** A block looks at the later blocks of its own parity and the earlier ones of the other. */
  private void scoreBlocks(int count) {
    // What the next even block sees is in the low half, what the next odd one sees in the high.
    long seenByParity = 0;
    for (int i = 0; i < count; i++) {
      seenByParity += (long) realCounts[i] << (Integer.SIZE * (holders[i] & 1));
    }
    for (int i = 0; i < count; i++) {
      int half = Integer.SIZE * (holders[i] & 1);
      long real = realCounts[i];
      seenByParity += (real << (Integer.SIZE - half)) - (real << half);
      int seen = (int) (seenByParity >>> half);
      familiarityOfBlock[holders[i]] = seen < LOGS.length ? LOGS[seen] : StrictMath.log1p(seen);
    }
  }

  private void multiply(double[] product, int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      holders[kept] = holders[i];
      residuals[kept] = residuals[i];
      kept += (residuals[i] | -residuals[i]) >>> 31;
    }
    for (int i = 1; i < kept; i++) {
      int row = holders[i] * blocks;
      double residual = residuals[i];
      for (int j = 0; j < i; j++) {
        product[row + holders[j]] += residual * residuals[j];
      }
    }
  }

  private static double[] weigh(double[][] byDepth, NodeWeights weights, int size) {
    double[] weight = weights.upTo(byDepth.length - 1);
    double[] sums = new double[size];
    for (int depth = 0; depth < byDepth.length; depth++) {
      for (int i = 0; i < byDepth[depth].length; i++) {
        sums[i] += weight[depth] * byDepth[depth][i];
      }
    }
    return sums;
  }
}
