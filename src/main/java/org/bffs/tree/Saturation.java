package org.bffs.tree;

import java.util.Arrays;
import java.util.Locale;

/** Whether a sample's context trees have room to differ from another's. W sees only presence. */
public enum Saturation {
  INFORMATIVE,
  /** The median tree holds nine in ten of the possible words, or more. */
  FULL,
  /** The median tree holds at most one word. */
  BARE;

  private static final double FULL_SHARE = 0.9;
  private static final int BARE_NODES = 2;

  /** Judges by the median number of nodes, root included. Other than context trees always pass. */
  public static Saturation of(TreeSpace space, double medianNodes) {
    if (!(space instanceof TreeSpace.Context)) {
      return INFORMATIVE;
    }
    double possible = 0;
    for (int depth = 0; depth <= space.depth(); depth++) {
      possible = possible * space.letters().length() + 1;
    }
    if (medianNodes >= FULL_SHARE * possible) {
      return FULL;
    }
    return medianNodes <= BARE_NODES ? BARE : INFORMATIVE;
  }

  /** The median of one or more node counts; of two middle ones, the larger. */
  public static int median(int[] nodes) {
    int[] sorted = nodes.clone();
    Arrays.sort(sorted);
    return sorted[sorted.length / 2];
  }

  /**
   * Says what is wrong with full or bare trees, and which options would help.
   *
   * @param samples the samples concerned, in words
   */
  public String warning(TreeSpace.Context space, String samples) {
    boolean pst = space.constants().containsKey(Constant.RATIO);
    String constant = space.constants().keySet().iterator().next().option();
    String advice =
        this == FULL
            ? (pst ? "--estimator bic, " : "") + "a larger --depth or a larger " + constant
            : "a smaller " + constant + " or --estimator " + (pst ? "bic" : "pst");
    return "the trees of "
        + samples
        + " are nearly "
        + name().toLowerCase(Locale.ROOT)
        + (this == FULL ? " (they hold almost every possible word)" : " (they hold hardly a word)")
        + ", so p_value is blind to differences between such samples; try "
        + advice;
  }
}
