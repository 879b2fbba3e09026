package org.bffs.test.combined;

import static org.bffs.statistic.InnerProducts.dot;

import java.util.Arrays;
import org.bffs.statistic.WeightedSums;

/** Arithmetic on columns, which have a value for each member of a pool. */
final class Columns {
  /**
   * Variation below this is rounding. It follows the members' order, so it must not be scaled up.
   */
  static final double NOTHING = 1e-9;

  /** The largest weight of a member, so that a block's sum fits in a lane. */
  static final int MOST_STEPS = WeightedSums.MOST_WEIGHT / Pool.MOST_IN_BLOCK;

  private Columns() {}

  /** With mean 0 in each stratum and variance 1; all zeros if it varies in none. */
  static double[] standardised(Pool pool, double[] column) {
    double[] means = new double[pool.strata()];
    for (int member = 0; member < column.length; member++) {
      means[pool.stratum(member)] += column[member] / pool.stratumSize(pool.stratum(member));
    }
    double[] centred = new double[column.length];
    for (int member = 0; member < column.length; member++) {
      double chance = pool.chanceOfA(member);
      // A member that never changes sides tells nothing.
      centred[member] =
          chance == 0 || chance == 1 ? 0 : column[member] - means[pool.stratum(member)];
    }
    double deviation = Math.sqrt(dot(centred, centred) / column.length);
    for (int member = 0; member < column.length; member++) {
      centred[member] = deviation < NOTHING ? 0 : centred[member] / deviation;
    }
    return centred;
  }

  /**
   * Frequencies, given by member, as standardised columns of weighted differences from their mean.
   * If only the lengths differ, both samples' differences are zero on average.
   */
  static double[][] residuals(Pool pool, double[][] frequencies) {
    double[] weights = new double[pool.size()];
    Arrays.setAll(weights, pool::precision);
    double total = Math.max(NOTHING, Arrays.stream(weights).sum());
    double[][] columns = new double[frequencies[0].length][];
    double[] column = new double[pool.size()];
    for (int feature = 0; feature < columns.length; feature++) {
      for (int member = 0; member < column.length; member++) {
        column[member] = frequencies[member][feature];
      }
      double mean = dot(column, weights) / total;
      for (int member = 0; member < column.length; member++) {
        column[member] = (column[member] - mean) * Math.sqrt(weights[member]);
      }
      columns[feature] = standardised(pool, column);
    }
    return columns;
  }

  /**
   * Twice the ranks of whole numbers, up to a constant. Equal ones share the mean of their ranks.
   */
  static double[] ranks(double[] column) {
    double[] sorted = column.clone();
    Arrays.sort(sorted);
    // No value lies half a step away, so each search gives a place of insertion.
    return Arrays.stream(column)
        .map(x -> -Arrays.binarySearch(sorted, x - 0.5) - Arrays.binarySearch(sorted, x + 0.5))
        .toArray();
  }

  /**
   * The nearest whole number. A half is rounded up even if the order of a sum left it a bit short.
   */
  static double nearest(double value) {
    return Math.floor(value + 0.500001);
  }

  /** The nearest weight that the lanes can take. */
  static int rounded(double value) {
    return Math.max(-MOST_STEPS, Math.min(MOST_STEPS, (int) nearest(value)));
  }
}
