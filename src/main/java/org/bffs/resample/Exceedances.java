package org.bffs.resample;

/** Counts the rearrangements whose statistic is at or above the observed one. Ties count. */
public final class Exceedances {
  private final boolean exact;
  private final double least;
  private final int stopAfter;
  private int draws;
  private int reached;

  private Exceedances(boolean exact, double least, int stopAfter) {
    this.exact = exact;
    this.least = least;
    this.stopAfter = stopAfter;
  }

  /**
   * For so many random rearrangements.
   *
   * @param stopAfter stop once this many have reached the observed value; 0 never stops
   */
  public static Exceedances ofRandom(int planned, int stopAfter) {
    return new Exceedances(false, 1 / (planned + 1.0), stopAfter);
  }

  /**
   * For all the rearrangements, the observed one among them. They come in a fixed order, so
   * stopping among them would be biased.
   *
   * @param mirrored whether each has a mirror image with the same statistic
   */
  public static Exceedances ofAll(long count, boolean mirrored) {
    return new Exceedances(true, Math.min(1, (mirrored ? 2.0 : 1.0) / (double) count), 0);
  }

  /** Counts one rearrangement, unless the test has stopped. */
  public void add(boolean reaches) {
    if (!stopped()) {
      draws++;
      reached += reaches ? 1 : 0;
    }
  }

  /** Counts many at once, for a test that never stops. */
  public void add(int moreDraws, int moreReached) {
    draws += moreDraws;
    reached += moreReached;
  }

  public boolean stopped() {
    return stopAfter > 0 && reached == stopAfter;
  }

  public PValue pValue() {
    // After a stop this is the p-value of Besag and Clifford 1991, Biometrika 78:301.
    double observed = exact || stopped() ? 0 : 1;
    return new PValue((reached + observed) / (draws + observed), draws, exact, least);
  }
}
