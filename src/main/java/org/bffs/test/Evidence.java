package org.bffs.test;

/**
 * One test of one pair, after the correction for multiple testing.
 *
 * @param p NaN if the test was not made
 * @param couldReject false if even its least p-value would not have been significant
 */
public record Evidence(
    PairTest test, double p, double adjusted, boolean rejects, boolean couldReject) {
  public boolean wasMade() {
    return !Double.isNaN(p);
  }
}
