package org.bffs.resample;

/**
 * The permutation test of one pair under one weighting.
 *
 * @param critical the null quantile at 1 - alpha: p is at most alpha when W is above it; NaN if no
 *     W could have been
 * @param z W in standard deviations above the null mean; NaN if every split gives the same W
 * @param nullValues W under the splits, or under the first of very many
 */
@SuppressWarnings("ArrayRecordComponent") // never changed
public record TestResult(double w, double critical, double z, PValue p, double[] nullValues) {
  static final int MOST_NULL_VALUES = 9999;

  public double pValue() {
    return p.value();
  }
}
