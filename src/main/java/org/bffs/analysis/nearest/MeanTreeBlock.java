package org.bffs.analysis.nearest;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.tree.NodeIndex;

/**
 * The mean trees of some hundreds of samples, stored by node, which multiplies another sample's
 * with all of them at once. A common node is a full row, which the processor adds several columns
 * at a time; a rare one lists the samples that hold it. An instance serves one thread.
 */
final class MeanTreeBlock {
  /** Long enough to hide the cost of starting a row; short enough to stay in the caches. */
  static final int MOST_SAMPLES = 512;

  private static final int COMMON_ONE_IN = 16;

  private final List<MeanTree> samples;
  private final NodeIndex index;
  private final double[] weights;
  private final short[][] rows;
  private final int[] largestCount;
  private final int[] listStart;
  private final char[] listedColumn;
  private final int[] listedHolders;
  private final double[] products;
  private final RowSums[] sumsByDepth;

  MeanTreeBlock(List<MeanTree> samples, NodeIndex index, double[] weights) {
    this.samples = samples;
    this.index = index;
    this.weights = weights;
    products = new double[samples.size()];
    sumsByDepth =
        new RowSums[IntStream.range(0, index.size()).map(index::depth).max().orElse(0) + 1];
    Arrays.setAll(sumsByDepth, depth -> new RowSums(weights[depth], products));
    rows = new short[index.size()][];
    largestCount = new int[index.size()];
    listStart = new int[index.size() + 1];
    for (MeanTree sample : samples) {
      for (int at = 0; at < sample.nodes.length; at++) {
        int node = sample.nodes[at];
        listStart[node]++;
        largestCount[node] = Math.max(largestCount[node], sample.holders[at]);
      }
    }
    // Each entry becomes its list's end, and goes back to the start as the list is filled.
    int listed = 0;
    for (int node = 0; node < listStart.length; node++) {
      if (listStart[node] * COMMON_ONE_IN > samples.size() && largestCount[node] <= RowSums.MOST) {
        rows[node] = new short[samples.size()];
      } else {
        listed += listStart[node];
      }
      listStart[node] = listed;
    }
    listedColumn = new char[listed];
    listedHolders = new int[listed];
    for (int column = samples.size() - 1; column >= 0; column--) {
      store(samples.get(column), column);
    }
  }

  /** The product of this mean tree with each of the block's. The next call reuses the array. */
  double[] products(MeanTree other) {
    Arrays.fill(products, 0);
    for (int at = 0; at < other.nodes.length; at++) {
      int node = other.nodes[at];
      int depth = index.depth(node);
      if (rows[node] == null) {
        addList(listStart[node], listStart[node + 1], weights[depth] * other.holders[at]);
      } else {
        sumsByDepth[depth].add(rows[node], largestCount[node], other.holders[at]);
      }
    }
    for (RowSums sums : sumsByDepth) {
      sums.flush();
    }
    for (int column = 0; column < products.length; column++) {
      products[column] /= (double) other.trees * samples.get(column).trees;
    }
    return products;
  }

  private void store(MeanTree sample, int column) {
    for (int at = 0; at < sample.nodes.length; at++) {
      int node = sample.nodes[at];
      if (rows[node] == null) {
        listedColumn[--listStart[node]] = (char) column;
        listedHolders[listStart[node]] = sample.holders[at];
      } else {
        rows[node][column] = (short) sample.holders[at];
      }
    }
  }

  private void addList(int from, int to, double factor) {
    for (int at = from; at < to; at++) {
      products[listedColumn[at]] += factor * listedHolders[at];
    }
  }
}
