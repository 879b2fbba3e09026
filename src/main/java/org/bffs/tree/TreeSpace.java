package org.bffs.tree;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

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
   * @param estimator the estimator's name
   * @param constants all of that estimator's, in its order
   * @param bothStrands whether a word and its reverse complement count as one
   */
  record Context(
      String letters,
      int depth,
      String estimator,
      Map<Constant, BigDecimal> constants,
      boolean bothStrands)
      implements TreeSpace {
    public static final int MAX_DEPTH = 100;
    public static final String PROTEIN = "ACDEFGHIKLMNPQRSTVWY";
    private static final String PAPERS_ESTIMATOR = "pst";

    /** An IllegalArgumentException names the parameter that is out of range. */
    public Context {
      require(
          letters.length() >= 2
              && letters.chars().distinct().count() == letters.length()
              && letters.chars().allMatch(Context::isLetter),
          "an alphabet is two or more different ASCII letters, digits or signs other than ( ) , - . ~ *");
      require(depth >= 1 && depth <= MAX_DEPTH, "depth must be from 1 to " + MAX_DEPTH);
      require(
          !bothStrands || letters.equals(Strands.LETTERS),
          "--both-strands needs DNA or RNA, but the alphabet is " + letters);
      Map<Constant, BigDecimal> checked = new LinkedHashMap<>(constants);
      checked.replaceAll(Constant::checked);
      constants = Collections.unmodifiableMap(checked);
    }

    /** The paper's estimator, equation 7, with neither of Bejerano's minima. */
    public Context(String letters, int depth, BigDecimal ratio) {
      this(letters, depth, PAPERS_ESTIMATOR, withoutMinima(ratio), false);
    }

    public Context withLetters(String other) {
      return new Context(other, depth, estimator, constants, bothStrands);
    }

    public Context withDepth(int other) {
      return new Context(letters, other, estimator, constants, bothStrands);
    }

    /** A constant's value; its default if it belongs to another estimator. */
    public BigDecimal value(Constant constant) {
      return constants.getOrDefault(constant, constant.usual());
    }

    public BigDecimal ratio() {
      return value(Constant.RATIO);
    }

    /** Whether the trees come from the paper's estimator on the sequences as given. */
    public boolean isPapers() {
      return estimator.equals(PAPERS_ESTIMATOR) && !bothStrands;
    }

    /**
     * A sequence as it is stored. With both strands that is the same text for either, so no later
     * step can depend on which was given.
     */
    public String oriented(String sequence) {
      return bothStrands ? Strands.canonical(sequence) : sequence;
    }

    @Override
    public String describe() {
      StringBuilder text = new StringBuilder("alphabet " + letters + ", depth " + depth);
      text.append(estimator.equals(PAPERS_ESTIMATOR) ? "" : ", estimator " + estimator);
      constants.forEach(
          (constant, value) ->
              text.append(
                  value.signum() == 0 ? "" : ", " + constant + " " + value.toPlainString()));
      return text.append(bothStrands ? ", both strands" : "").toString();
    }

    private static Map<Constant, BigDecimal> withoutMinima(BigDecimal ratio) {
      Map<Constant, BigDecimal> constants = new LinkedHashMap<>();
      constants.put(Constant.RATIO, ratio);
      constants.put(Constant.MIN_WORD_FREQUENCY, BigDecimal.ZERO);
      constants.put(Constant.MIN_LETTER_PROBABILITY, BigDecimal.ZERO);
      return constants;
    }

    private static boolean isLetter(int c) {
      return c > ' ' && c < 127 && !Character.isLowerCase(c) && "(),-.~*".indexOf(c) < 0;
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
