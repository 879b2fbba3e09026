package org.bffs.test.combined;

import java.util.function.Function;

/**
 * Statistics of one part. Each grows with the difference, is the same for a split and its mirror
 * image, and is defined by the pooled sequences without regard to their samples.
 *
 * @param weight of each in the combination: at half the weight it needs half the p-value
 * @param blocked whether it compares sequences only within blocks
 * @param values by statistic and lane
 */
record Term(Part part, double weight, boolean blocked, Function<Lanes, double[][]> values) {
  static Term single(Part part, double weight, Function<Lanes, double[]> values) {
    return new Term(part, weight, false, lanes -> new double[][] {values.apply(lanes)});
  }

  static Term words(double weight, PairSum sum) {
    return new Term(Part.WORDS, weight, true, lanes -> new double[][] {sum.values(lanes)});
  }
}
