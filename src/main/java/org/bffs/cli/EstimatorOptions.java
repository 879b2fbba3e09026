package org.bffs.cli;

import java.math.BigDecimal;
import org.bffs.input.Alphabet;
import org.bffs.io.UsageException;
import org.bffs.tree.TreeSpace;
import picocli.CommandLine.Option;

/** How a sequence becomes a context tree. */
final class EstimatorOptions {
  @Option(
      names = "--depth",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "The longest word that a tree may hold.")
  int depth = 4;

  @Option(
      names = "--ratio",
      paramLabel = "X",
      converter = Converters.Decimal.class,
      description = "Keep a word if it changes the frequency of a next letter by this factor.")
  BigDecimal ratio = new BigDecimal("1.05");

  @Option(
      names = "--min-word-frequency",
      paramLabel = "X",
      converter = Converters.Decimal.class,
      description = "Keep only words with at least this frequency in the sequence.")
  BigDecimal minWordFrequency = BigDecimal.ZERO;

  @Option(
      names = "--min-letter-probability",
      paramLabel = "X",
      converter = Converters.Decimal.class,
      description = "Let only next letters with at least this probability keep a word.")
  BigDecimal minLetterProbability = BigDecimal.ZERO;

  TreeSpace.Context space(Alphabet alphabet) {
    try {
      return new TreeSpace.Context(
          alphabet.letters(), depth, ratio, minWordFrequency, minLetterProbability);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }
}
