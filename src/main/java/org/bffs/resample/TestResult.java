package org.bffs.resample;

/**
 * The permutation test of one pair under one weighting.
 *
 * @param critical the null quantile at 1 - alpha: p is at most alpha when W is above it
 * @param z W in standard deviations above the null mean; NaN if every split gives the same W
 * @param permutations the splits that the p-value rests on
 * @param exact whether those were all of them
 */
public record TestResult(
    double w, double critical, double z, int permutations, boolean exact, double pValue) {}
