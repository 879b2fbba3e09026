package org.bffs.test.combined;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/**
 * Statistics of one part. Each grows with the difference, is the same for a split and its mirror
 * image, and is defined by the pooled sequences without regard to their samples.
 *
 * @param weight of each in the combination: at half the weight it needs half the p-value
 * @param blocked whether it compares sequences only within blocks
 */
record Term(Part part, double weight, boolean blocked, Values values) {
  interface Values {
    /**
     * By statistic and lane. A value below its statistic's floor may be given as any other below
     * it, which saves most of the work where the samples are far apart.
     */
    double[][] of(Lanes lanes, IntToDoubleFunction floors);
  }

  static Term single(Part part, double weight, Function<Lanes, double[]> values) {
    return new Term(part, weight, false, (lanes, floors) -> new double[][] {values.apply(lanes)});
  }

  static Term scan(Part part, double weight, BiFunction<Lanes, Double, double[]> values) {
    return new Term(
        part,
        weight,
        false,
        (lanes, floors) -> new double[][] {values.apply(lanes, floors.applyAsDouble(0))});
  }

  static Term words(double weight, PairSum sum) {
    return new Term(
        Part.WORDS,
        weight,
        true,
        (lanes, floors) -> new double[][] {sum.values(lanes, floors.applyAsDouble(0))});
  }
}
