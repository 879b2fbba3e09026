package org.bffs.analysis.explain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.resample.Exceedances;
import org.bffs.resample.Splits;
import org.bffs.statistic.CommonNodes;
import org.bffs.statistic.LabelBatch;
import org.bffs.statistic.TreePair;
import org.bffs.support.Workers;
import org.bffs.tree.Forest;

/**
 * Single-step max-T: the adjusted p-value of a score is the share of splits in which any node's
 * absolute score reaches it.
 */
final class MaxT {
  /** Scores that differ by less are equal. */
  static final double ROUNDING = 1e-9;

  

  private final Forest forest;
  private final int sizeOfA;
  private final NodeScores scores;
  private final CommonNodes common;
  private final int[] contenders;

  private MaxT(TreePair pair, NodeScores scores, double lowestBar) {
    forest = pair.forest();
    sizeOfA = pair.n();
    this.scores = scores;
    common = new CommonNodes(forest);
    // Most nodes are too rare to reach any bar, however the trees are split.
    contenders =
        IntStream.range(0, forest.size())
            .filter(node -> largestScore(pair, node) >= lowestBar - ROUNDING)
            .toArray();
  }

  /** The adjusted p-value of each of these absolute scores. */
  static double[] pValues(
      TreePair pair, NodeScores scores, double[] bars, Splits splits, int threads) {
    if (bars.length == 0) {
      return bars;
    }
    MaxT test = new MaxT(pair, scores, Arrays.stream(bars).min().orElseThrow());
    List<Exceedances> counters = Arrays.stream(bars).mapToObj(bar -> splits.counter(0)).toList();
    Workers.map(
        threads,
        splits.batches(),
        batch -> test.maxima(splits.batch(batch)),
        maxima -> {
          for (int i = 0; i < bars.length; i++) {
            for (double maximum : maxima) {
              counters.get(i).add(maximum >= bars[i] - ROUNDING);
            }
          }
        });
    return counters.stream().mapToDouble(counter -> counter.pValue().value()).toArray();
  }

  private double largestScore(TreePair pair, int node) {
    int holders = forest.holderCount(node);
    return Math.max(
        scores.z(node, Math.min(holders, pair.n())),
        -scores.z(node, Math.max(0, holders - pair.m())));
  }

  /** The largest absolute score under each split. */
  private double[] maxima(LabelBatch labels) {
    double[] maxima = new double[labels.lanes()];
    int[] trees = new int[forest.listRoom()];
    int[] buffer = new int[labels.width()];
    int[][] counts = new int[Integer.BYTES][labels.width()];
    // The lanes have few different counts, so each is scored once, when it first occurs.
    double[] scoreOfCount = new double[forest.trees() + 1];
    int[][] commonCounts = common.count(labels);
    for (int node : contenders) {
      int holders = forest.holderCount(node);
      int place = common.place(node);
      boolean byAbsence = place < 0 && forest.isCommon(node);
      int size = byAbsence ? forest.trees() - holders : holders;
      if (place < 0) {
        labels.countMany(trees, forest.rarerSide(node, trees), buffer, counts);
      }
      Arrays.fill(scoreOfCount, 0, size + 1, -1);
      for (int lane = 0; lane < maxima.length; lane++) {
        int count = place < 0 ? counts[lane & 3][lane >> 2] : commonCounts[place][lane];
        if (scoreOfCount[count] < 0) {
          scoreOfCount[count] = Math.abs(scores.z(node, byAbsence ? sizeOfA - count : count));
        }
        if (scoreOfCount[count] > maxima[lane]) {
          maxima[lane] = scoreOfCount[count];
        }
      }
    }
    return maxima;
  }

  
}
