package org.bffs.tree;

import java.math.BigDecimal;

/**
 * A tuning constant of an estimator. Its option and its field in the tree file follow from this.
 *
 * @param name as in the tree file; the option has hyphens for the underscores
 * @param usual the default
 * @param leastAllowed whether a value may equal {@code least}
 * @param meaning one sentence for the help
 */
public record Constant(
    String name, BigDecimal usual, int least, boolean leastAllowed, int most, String meaning) {
  public static final int MAX_DECIMALS = 9;

  // The paper's estimator is the default of every space, so its constants stand here.
  public static final Constant RATIO =
      above(
          "ratio",
          "1.05",
          1,
          "pst: keep a word if it changes the frequency of a next letter by this factor.");
  public static final Constant MIN_WORD_FREQUENCY =
      share(
          "min_word_frequency",
          "pst: keep only words with at least this frequency in the sequence.");
  public static final Constant MIN_LETTER_PROBABILITY =
      share(
          "min_letter_probability",
          "pst: let only next letters with at least this probability keep a word.");

  /** A constant above {@code least} and at most a million. */
  public static Constant above(String name, String usual, int least, String meaning) {
    return new Constant(name, new BigDecimal(usual), least, false, 1_000_000, meaning);
  }

  private static Constant share(String name, String meaning) {
    return new Constant(name, BigDecimal.ZERO, 0, true, 1, meaning);
  }

  public String option() {
    return "--" + name.replace('_', '-');
  }

  /** The value without trailing zeros; an IllegalArgumentException if it is out of range. */
  BigDecimal checked(BigDecimal value) {
    BigDecimal plain = value.stripTrailingZeros();
    if (plain.compareTo(BigDecimal.valueOf(least)) < (leastAllowed ? 0 : 1)
        || plain.compareTo(BigDecimal.valueOf(most)) > 0
        || plain.scale() > MAX_DECIMALS) {
      String range = leastAllowed ? "from " + least + " to " : "above " + least + " and at most ";
      throw new IllegalArgumentException(
          this + " must be " + range + most + ", with at most " + MAX_DECIMALS + " decimals");
    }
    return plain;
  }

  @Override
  public String toString() {
    return name.replace('_', ' ');
  }
}
