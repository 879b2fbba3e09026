package org.bffs.analysis.nearest;

import java.util.Arrays;
import java.util.List;
import org.bffs.tree.NodeIndex;

/**
 * The mean trees of a few hundred samples, stored by node, which multiplies another sample's with
 * all of them at once. A common node is a full row, which the processor adds several columns at a
 * time; a rare one lists the samples that hold it. An instance serves one thread.
 */
final class MeanTreeBlock {
  /** Long enough to hide the cost of starting a row; short enough to stay in the caches. */
  static final int MOST_SAMPLES = 512;

  private static final int COMMON_ONE_IN = 4;
  private static final int ROWS_AT_ONCE = 4;

  private final List<MeanTree> samples;
  private final NodeIndex index;
  private final double[] weights;
  private final double[][] rows;
  private final int[] listStart;
  private final char[] listedColumn;
  private final int[] listedHolders;
  private final double[] products;
  private final double[][] waitingRows = new double[ROWS_AT_ONCE][];
  private final double[] waitingFactors = new double[ROWS_AT_ONCE];

  MeanTreeBlock(List<MeanTree> samples, NodeIndex index, double[] weights) {
    this.samples = samples;
    this.index = index;
    this.weights = weights;
    products = new double[samples.size()];
    Arrays.fill(waitingRows, new double[samples.size()]);
    rows = new double[index.size()][];
    listStart = new int[index.size() + 1];
    for (MeanTree sample : samples) {
      for (int node : sample.nodes) {
        listStart[node]++;
      }
    }
    // Each entry becomes its list's end, and goes back to the start as the list is filled.
    int listed = 0;
    for (int node = 0; node < listStart.length; node++) {
      if (listStart[node] * COMMON_ONE_IN > samples.size()) {
        rows[node] = new double[samples.size()];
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
    int waiting = 0;
    for (int at = 0; at < other.nodes.length; at++) {
      int node = other.nodes[at];
      double factor = weights[index.depth(node)] * other.holders[at];
      if (rows[node] == null) {
        addList(listStart[node], listStart[node + 1], factor);
      } else {
        waitingRows[waiting] = rows[node];
        waitingFactors[waiting++] = factor;
        if (waiting == ROWS_AT_ONCE) {
          addWaitingRows();
          waiting = 0;
        }
      }
    }
    Arrays.fill(waitingFactors, waiting, ROWS_AT_ONCE, 0);
    addWaitingRows();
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
        rows[node][column] = sample.holders[at];
      }
    }
  }

  private void addList(int from, int to, double factor) {
    for (int at = from; at < to; at++) {
      products[listedColumn[at]] += factor * listedHolders[at];
    }
  }

  private void addWaitingRows() {
    double[] sums = products;
    double[] a = waitingRows[0];
    double[] b = waitingRows[1];
    double[] c = waitingRows[2];
    double[] d = waitingRows[3];
    double timesA = waitingFactors[0];
    double timesB = waitingFactors[1];
    double timesC = waitingFactors[2];
    double timesD = waitingFactors[3];
    for (int i = 0; i < sums.length; i++) {
      sums[i] += timesA * a[i] + timesB * b[i] + (timesC * c[i] + timesD * d[i]);
    }
  }
}
