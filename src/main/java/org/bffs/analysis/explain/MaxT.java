package org.bffs.analysis.explain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.resample.Exceedances;
import org.bffs.resample.Splits;
import org.bffs.statistic.LabelBatch;
import org.bffs.statistic.TreePair;
import org.bffs.tree.Forest;

/**
 * Single-step max-T: the adjusted p-value of a score is the share of splits in which any node's
 * absolute score reaches it.
 */
final class MaxT {
  /** Scores that differ by less are equal. */
  static final double ROUNDING = 1e-9;

  private static final int LANES = 256;

  private final Forest forest;
  private final NodeScores scores;
  private final int[] contenders;

  private MaxT(TreePair pair, NodeScores scores, double lowestBar) {
    forest = pair.forest();
    this.scores = scores;
    // Most nodes are too rare to reach any bar, however the trees are split.
    contenders =
        IntStream.range(0, forest.size())
            .filter(node -> largestScore(pair, node) >= lowestBar - ROUNDING)
            .toArray();
  }

  /** The adjusted p-value of each of these absolute scores. */
  static double[] pValues(TreePair pair, NodeScores scores, double[] bars, Splits splits) {
    if (bars.length == 0) {
      return bars;
    }
    MaxT test = new MaxT(pair, scores, Arrays.stream(bars).min().orElseThrow());
    List<Exceedances> counters = Arrays.stream(bars).mapToObj(bar -> splits.counter(0)).toList();
    for (int batch = 0; batch < splits.batches(); batch++) {
      LabelBatch labels = splits.batch(batch);
      for (int first = 0; first < labels.lanes(); first += LANES) {
        for (double maximum : test.maxima(labels, first)) {
          for (int i = 0; i < bars.length; i++) {
            counters.get(i).add(maximum >= bars[i] - ROUNDING);
          }
        }
      }
    }
    return counters.stream().mapToDouble(counter -> counter.pValue().value()).toArray();
  }

  private double largestScore(TreePair pair, int node) {
    int holders = forest.holderCount(node);
    return Math.max(
        scores.z(node, Math.min(holders, pair.n())),
        -scores.z(node, Math.max(0, holders - pair.m())));
  }

  /** The largest absolute score under each split, for some lanes from the first on. */
  private double[] maxima(LabelBatch labels, int firstLane) {
    int lanes = Math.min(LANES, labels.lanes() - firstLane);
    int[][] inA = new int[forest.trees()][lanes];
    for (int tree = 0; tree < inA.length; tree++) {
      for (int lane = 0; lane < lanes; lane++) {
        inA[tree][lane] = labels.isInA(tree, firstLane + lane) ? 1 : 0;
      }
    }
    double[] maxima = new double[lanes];
    int[] counts = new int[lanes];
    for (int node : contenders) {
      Arrays.fill(counts, 0);
      for (int rank = 0; rank < forest.holderCount(node); rank++) {
        add(counts, inA[forest.holder(node, rank)]);
      }
      raise(maxima, node, counts);
    }
    return maxima;
  }

  /** The lanes have few different counts, so each is scored once. */
  private void raise(double[] maxima, int node, int[] counts) {
    int least = counts[0];
    int most = counts[0];
    for (int count : counts) {
      least = Math.min(least, count);
      most = Math.max(most, count);
    }
    double[] scoreOfCount = new double[most - least + 1];
    for (int count = least; count <= most; count++) {
      scoreOfCount[count - least] = Math.abs(scores.z(node, count));
    }
    for (int lane = 0; lane < counts.length; lane++) {
      if (scoreOfCount[counts[lane] - least] > maxima[lane]) {
        maxima[lane] = scoreOfCount[counts[lane] - least];
      }
    }
  }

  private static void add(int[] counts, int[] row) {
    for (int lane = 0; lane < counts.length; lane++) {
      counts[lane] += row[lane];
    }
  }
}
