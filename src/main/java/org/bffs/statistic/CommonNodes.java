package org.bffs.statistic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bffs.tree.Forest;

/**
 * Counts, by bit sets, the holders in A of the nodes that many trees of a very large pair hold and
 * many lack. Adding those trees' rows would read the whole batch from memory for each such node.
 */
public final class CommonNodes {
  /** The batch of a smaller pair stays in the processor's cache, where rows are faster. */
  private static final int LEAST_TREES = 8192;

  private static final int ONE_TREE_IN = 16;
  private static final int WORDS_AT_ONCE = 4;

  private final int trees;
  private final int[] nodes;
  private final long[][] holders;

  public CommonNodes(Forest forest) {
    trees = forest.trees();
    nodes =
        IntStream.range(0, trees < LEAST_TREES ? 0 : forest.size())
            .filter(
                node ->
                    Math.min(forest.holderCount(node), trees - forest.holderCount(node))
                        > trees / ONE_TREE_IN)
            .toArray();
    holders =
        new long[nodes.length][((trees - 1) / (WORDS_AT_ONCE * Long.SIZE) + 1) * WORDS_AT_ONCE];
    for (int place = 0; place < nodes.length; place++) {
      for (int rank = 0; rank < forest.holderCount(nodes[place]); rank++) {
        int tree = forest.holder(nodes[place], rank);
        holders[place][tree / Long.SIZE] |= 1L << (tree % Long.SIZE);
      }
    }
  }

  /** A node's row in {@link #count}; negative if it is not among these. */
  public int place(int node) {
    return Arrays.binarySearch(nodes, node);
  }

  /** The holders in A, by place and lane. Thread-safe. */
  public int[][] count(LabelBatch labels) {
    if (nodes.length == 0) {
      return new int[0][];
    }
    int[][] counts = new int[nodes.length][4 * labels.width()];
    long[][] inA = new long[WORDS_AT_ONCE][4 * labels.width()];
    for (int word = 0; word < holders[0].length; word += WORDS_AT_ONCE) {
      for (int i = 0; i < WORDS_AT_ONCE; i++) {
        gather(labels, (word + i) * Long.SIZE, inA[i]);
      }
      for (int place = 0; place < nodes.length; place++) {
        long[] held = holders[place];
        add(
            counts[place],
            inA[0],
            inA[1],
            inA[2],
            inA[3],
            held[word],
            held[word + 1],
            held[word + 2],
            held[word + 3]);
      }
    }
    return counts;
  }

  /** For each lane, a bit for each of the 64 trees from the first on that it puts in A. */
  private void gather(LabelBatch labels, int first, long[] inA) {
    Arrays.fill(inA, 0);
    int[] eight = new int[labels.width()];
    for (int offset = 0; offset < Long.SIZE; offset += Byte.SIZE) {
      Arrays.fill(eight, 0);
      for (int bit = 0; bit < Byte.SIZE && first + offset + bit < trees; bit++) {
        int[] row = labels.row(first + offset + bit);
        for (int i = 0; i < eight.length; i++) {
          eight[i] |= row[i] << bit;
        }
      }
      for (int lane = 0; lane < inA.length; lane++) {
        inA[lane] |= (eight[lane >> 2] >>> (Byte.SIZE * (lane & 3)) & 0xFFL) << offset;
      }
    }
  }

  private static void add(
      int[] counts, long[] a, long[] b, long[] c, long[] d, long p, long q, long r, long s) {
    for (int lane = 0; lane < counts.length; lane++) {
      counts[lane] +=
          Long.bitCount(a[lane] & p)
              + Long.bitCount(b[lane] & q)
              + Long.bitCount(c[lane] & r)
              + Long.bitCount(d[lane] & s);
    }
  }
}
