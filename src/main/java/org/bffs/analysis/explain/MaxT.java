package org.bffs.analysis.explain;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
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
  private final List<Contender> contenders;

  /** A node, and the counts in A between which, exclusive, its score stays below every bar. */
  private record Contender(int node, int low, int high) {}

  private MaxT(TreePair pair, NodeScores scores, double lowestBar) {
    forest = pair.forest();
    sizeOfA = pair.n();
    this.scores = scores;
    common = new CommonNodes(forest);
    // Most nodes are too rare to reach any bar, however the trees are split.
    contenders =
        IntStream.range(0, forest.size())
            .filter(node -> largestScore(pair, node) >= lowestBar - ROUNDING)
            .mapToObj(node -> contender(pair, node, lowestBar - ROUNDING))
            .toList();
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
          double[] reaching = Arrays.stream(maxima).filter(maximum -> maximum > 0).toArray();
          for (int i = 0; i < bars.length; i++) {
            counters.get(i).add(maxima.length, atLeast(reaching, bars[i] - ROUNDING));
          }
        });
    return counters.stream().mapToDouble(counter -> counter.pValue().value()).toArray();
  }

  private static int atLeast(double[] values, double bar) {
    int count = 0;
    for (double value : values) {
      count += value >= bar ? 1 : 0;
    }
    return count;
  }

  private double largestScore(TreePair pair, int node) {
    int holders = forest.holderCount(node);
    return Math.max(
        scores.z(node, Math.min(holders, pair.n())),
        -scores.z(node, Math.max(0, holders - pair.m())));
  }

  /** Scores rise with the count, so each end is found by bisection. */
  private Contender contender(TreePair pair, int node, double bar) {
    int fewest = Math.max(0, forest.holderCount(node) - pair.m());
    int most = Math.min(forest.holderCount(node), pair.n());
    return new Contender(
        node,
        first(fewest, most, count -> scores.z(node, count) > -bar) - 1,
        first(fewest, most, count -> scores.z(node, count) >= bar));
  }

  private static int first(int fewest, int most, IntPredicate holds) {
    int end = most + 1;
    while (fewest < end) {
      int middle = (fewest + end) >>> 1;
      if (holds.test(middle)) {
        end = middle;
      } else {
        fewest = middle + 1;
      }
    }
    return fewest;
  }

  /** The largest absolute score under each split; 0 where it reaches no bar. */
  private double[] maxima(LabelBatch labels) {
    double[] maxima = new double[labels.lanes()];
    int[] trees = new int[forest.listRoom()];
    int[] buffer = new int[labels.width()];
    int[][] counts = new int[Integer.BYTES][labels.width()];
    int[][] commonCounts = common.count(labels);
    for (Contender contender : contenders) {
      int place = common.place(contender.node());
      if (place >= 0) {
        raise(maxima, 0, 1, contender, commonCounts[place], false);
      } else {
        labels.countMany(trees, forest.rarerSide(contender.node(), trees), buffer, counts);
        for (int quarter = 0; quarter < counts.length; quarter++) {
          raise(
              maxima,
              quarter,
              counts.length,
              contender,
              counts[quarter],
              forest.isCommon(contender.node()));
        }
      }
    }
    return maxima;
  }

  /** For the lanes from the first on at this stride, whose counts may be of the node's absence. */
  private void raise(
      double[] maxima, int first, int stride, Contender of, int[] counts, boolean byAbsence) {
    int low = byAbsence ? sizeOfA - of.high() : of.low();
    int high = byAbsence ? sizeOfA - of.low() : of.high();
    int lanes = (maxima.length - first + stride - 1) / stride;
    for (int i = 0; i < lanes; i++) {
      if (counts[i] <= low || counts[i] >= high) {
        double score = Math.abs(scores.z(of.node(), byAbsence ? sizeOfA - counts[i] : counts[i]));
        maxima[first + i * stride] = Math.max(maxima[first + i * stride], score);
      }
    }
  }
}
