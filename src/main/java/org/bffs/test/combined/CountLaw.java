package org.bffs.test.combined;

/**
 * The first three moments, over all splits, of how many of some members are in sample A. With
 * strata they are sums over the strata, as in the Mantel-Haenszel test.
 */
public record CountLaw(double mean, double variance, double thirdMoment) {
  public static final CountLaw NONE = new CountLaw(0, 0, 0);

  private static final double NO_SKEW = 1e-4;

  /** The hypergeometric law of the marked among those drawn. */
  public static CountLaw of(double size, double drawn, double marked) {
    double variance =
        size < 2
            ? 0
            : drawn * (size - drawn) * (marked * (size - marked)) / (size * size * (size - 1));
    return new CountLaw(
        drawn * marked / size,
        variance,
        size < 3 ? 0 : variance * (size - 2 * drawn) * (size - 2 * marked) / (size * (size - 2)));
  }

  public CountLaw plus(CountLaw other) {
    return new CountLaw(
        mean + other.mean, variance + other.variance, thirdMoment + other.thirdMoment);
  }

  /**
   * The score of a count; 0 if it cannot vary. It is the signed root of the deviance of a Poisson
   * law with the same moments. Plain standard scores would put first the rare words that chance
   * gave to the smaller of two unequal samples.
   */
  public double z(int count) {
    if (variance == 0) {
      return 0;
    }
    double deviation = Math.sqrt(variance);
    double skew = thirdMoment / variance / deviation;
    double plain = (count - mean) / deviation;
    double tilt = skew * plain;
    if (Math.abs(tilt) < NO_SKEW) {
      return plain * (1 - tilt / 6);
    }
    double deviance = tilt <= -1 ? -tilt : (1 + tilt) * StrictMath.log1p(tilt) - tilt;
    return Math.copySign(Math.sqrt(2 * deviance) / skew, plain);
  }
}
