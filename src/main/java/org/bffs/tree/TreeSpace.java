package org.bffs.tree;

import java.math.BigDecimal;

/** How the trees of a file were made. Only trees of equal spaces can be compared. */
public sealed interface TreeSpace {
  /** No node lies deeper than this. */
  int depth();

  /** The letters that name the child slots; empty where slots are numbered. */
  String letters();

  /** The parameters in words, for messages. */
  String describe();

  /**
   * Context trees estimated from sequences.
   *
   * @param letters the alphabet in upper case and in slot order
   */
  record Context(
      String letters,
      int depth,
      BigDecimal ratio,
      BigDecimal minWordFrequency,
      BigDecimal minLetterProbability)
      implements TreeSpace {
    public static final int MAX_DEPTH = 100;
    public static final String PROTEIN = "ACDEFGHIKLMNPQRSTVWY";
    private static final int MAX_DECIMALS = 9;
    private static final BigDecimal MAX_RATIO = BigDecimal.valueOf(1_000_000);

    /** An IllegalArgumentException names the parameter that is out of range. */
    public Context {
      ratio = ratio.stripTrailingZeros();
      minWordFrequency = minWordFrequency.stripTrailingZeros();
      minLetterProbability = minLetterProbability.stripTrailingZeros();
      require(
          letters.length() >= 2
              && letters.chars().distinct().count() == letters.length()
              && letters.chars().allMatch(Context::isLetter),
          "an alphabet is two or more different ASCII letters, digits or signs other than ( ) , - . ~ *");
      require(depth >= 1 && depth <= MAX_DEPTH, "depth must be from 1 to " + MAX_DEPTH);
      require(
          ratio.compareTo(BigDecimal.ONE) > 0
              && ratio.compareTo(MAX_RATIO) <= 0
              && ratio.scale() <= MAX_DECIMALS,
          "ratio must be above 1 and at most 1000000, with at most 9 decimals");
      require(
          isShare(minWordFrequency) && isShare(minLetterProbability),
          "a minimum must be from 0 to 1, with at most 9 decimals");
    }

    /** The paper's estimator, equation 7, with neither of Bejerano's minima. */
    public Context(String letters, int depth, BigDecimal ratio) {
      this(letters, depth, ratio, BigDecimal.ZERO, BigDecimal.ZERO);
    }

    /** Whether a word and its reverse complement count as one. */
    public boolean bothStrands() {
      return false;
    }

    @Override
    public String describe() {
      String minima =
          minWordFrequency.signum() == 0 && minLetterProbability.signum() == 0
              ? ""
              : ", minimum word frequency "
                  + minWordFrequency.toPlainString()
                  + ", minimum letter probability "
                  + minLetterProbability.toPlainString();
      return "alphabet "
          + letters
          + ", depth "
          + depth
          + ", ratio "
          + ratio.toPlainString()
          + minima;
    }

    private static boolean isLetter(int c) {
      return c > ' ' && c < 127 && !Character.isLowerCase(c) && "(),-.~*".indexOf(c) < 0;
    }

    private static boolean isShare(BigDecimal value) {
      return value.signum() >= 0
          && value.compareTo(BigDecimal.ONE) <= 0
          && value.scale() <= MAX_DECIMALS;
    }
  }

  /**
   * General rooted trees, simulated or imported.
   *
   * @param canonical whether children were ordered by shape; otherwise they stand as given
   */
  record Rooted(int depth, boolean canonical) implements TreeSpace {
    public Rooted {
      require(depth >= 1 && depth <= Tree.MAX_DEPTH, "depth must be from 1 to " + Tree.MAX_DEPTH);
    }

    @Override
    public String letters() {
      return "";
    }

    @Override
    public String describe() {
      return "rooted trees, depth " + depth + ", children " + (canonical ? "by shape" : "as given");
    }
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
