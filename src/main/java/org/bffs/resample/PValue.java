package org.bffs.resample;

/**
 * A p-value with what its test knew.
 *
 * @param draws the rearrangements that it rests on
 * @param exact whether those were all that there are
 * @param least the smallest value that the sizes, strata and permutations allowed
 */
public record PValue(double value, int draws, boolean exact, double least) {
  /** No test was made; it is left out of the correction. */
  public static final PValue NONE = new PValue(Double.NaN, 0, false, Double.NaN);

  /** Nothing was left to rearrange. */
  public static final PValue ONE = new PValue(1, 1, true, 1);

  public PValue {
    least = Math.min(least, value);
  }
}
