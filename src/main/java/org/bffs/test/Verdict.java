package org.bffs.test;

import java.util.Locale;
import org.bffs.resample.Splits;

/** How far a difference survives the controls. */
public enum Verdict {
  DISTINCT,
  NOT_BEYOND_COMPOSITION,
  NOT_BEYOND_LENGTH,
  NOT_BEYOND_COPIES,
  NOT_DISTINCT,
  TOO_FEW;

  /** The corrected p-values of a pair, each control on top of the one before. */
  public record Evidence(double plain, double copies, double length, double composition) {}

  /** The sizes of the samples as given, and after near-copies are collapsed. */
  public record Sizes(int n, int m, int unitsA, int unitsB) {
    /** To match lengths the larger sample is drawn down to the smaller, but not below this. */
    public static final int ENOUGH_COUPLES = 20;

    private double smallestMatchedP() {
      int most = Math.max(Math.min(unitsA, unitsB), ENOUGH_COUPLES);
      return Splits.smallestP(Math.min(unitsA, most), Math.min(unitsB, most));
    }
  }

  /**
   * The first step that is not significant gives the verdict, unless it never could have been.
   *
   * @param smallestP the least p-value that the plain test could have given this pair
   */
  public static Verdict of(Evidence p, Sizes sizes, double smallestP, double alpha) {
    if (!(p.plain() <= alpha)) {
      return smallestP > alpha ? TOO_FEW : NOT_DISTINCT;
    }
    if (!(p.copies() <= alpha)) {
      return Splits.smallestP(sizes.unitsA(), sizes.unitsB()) > alpha ? TOO_FEW : NOT_BEYOND_COPIES;
    }
    if (!(p.length() <= alpha)) {
      return sizes.smallestMatchedP() > alpha ? TOO_FEW : NOT_BEYOND_LENGTH;
    }
    return p.composition() <= alpha ? DISTINCT : NOT_BEYOND_COMPOSITION;
  }

  /** The name in tables. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
