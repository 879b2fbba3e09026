package org.bffs.test.combined;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.test.words.Spelling;

/**
 * The frequencies of words so short that a sequence holds most of them, each less what the
 * sequence's own letter frequencies would give it.
 */
final class Spectrum {
  /** So few words are summed one by one; more are cheaper as a kernel. */
  private static final int FEW_WORDS = 64;

  private static final int MOST_WORDS = 4096;

  private Spectrum() {}

  /** For the longest words that number at most 64, and the longest that a sequence has room for. */
  static List<Term> terms(Pool pool) {
    List<Term> terms = new ArrayList<>();
    int few = longest(pool, FEW_WORDS);
    if (few > 1) {
      terms.add(Term.single(Part.WORDS, 0.5, new Sums(pool, columns(pool, few))::squares));
    }
    int many = longest(pool, Math.min(MOST_WORDS, pool.medianLetters()));
    if (many > Math.max(1, few)) {
      double[][] columns = columns(pool, many);
      PairSum sum = new PairSum(pool, block -> products(columns, pool.blocks().get(block)));
      terms.add(Term.words(0.25, sum));
    }
    return terms;
  }

  private static int longest(Pool pool, double mostWords) {
    int letters = pool.pair().space().letters().length();
    int length = 0;
    for (int words = letters; words <= mostWords; words *= letters) {
      length++;
    }
    return length;
  }

  private static double[][] columns(Pool pool, int length) {
    Spelling spelling = new Spelling(pool.pair().space(), length);
    List<String> words = List.of("");
    String letters = pool.pair().space().letters();
    for (int i = 0; i < length; i++) {
      words =
          words.stream().flatMap(word -> letters.chars().mapToObj(c -> word + (char) c)).toList();
    }
    int[] codes = words.stream().mapToInt(spelling::code).toArray();
    int[] distinct = IntStream.of(codes).distinct().toArray();
    double[][] excess = new double[pool.size()][distinct.length];
    for (int member = 0; member < excess.length; member++) {
      int[] counts = spelling.tally(pool.pair().sequences().get(member));
      double total = IntStream.of(counts).sum();
      double[] chances = chances(pool.letterShares(member), length);
      double[] expected = new double[counts.length];
      for (int word = 0; word < codes.length; word++) {
        expected[codes[word]] += chances[word];
      }
      for (int i = 0; i < distinct.length && total > 0; i++) {
        excess[member][i] = counts[distinct[i]] / total - expected[distinct[i]];
      }
    }
    return Columns.residuals(pool, excess);
  }

  /** Of each word in the order of the alphabet, if letters were independent. */
  private static double[] chances(double[] shares, int length) {
    if (length == 1) {
      return shares;
    }
    double[] shorter = chances(shares, length - 1);
    double[] chances = new double[shorter.length * shares.length];
    for (int word = 0; word < shorter.length; word++) {
      for (int slot = 0; slot < shares.length; slot++) {
        chances[word * shares.length + slot] = shorter[word] * shares[slot];
      }
    }
    return chances;
  }

  private static double[][] products(double[][] columns, int[] members) {
    double[][] products = new double[members.length][members.length];
    double[] values = new double[members.length];
    for (double[] column : columns) {
      for (int i = 0; i < values.length; i++) {
        values[i] = column[members[i]];
      }
      for (int i = 0; i < values.length; i++) {
        double value = values[i];
        double[] row = products[i];
        for (int j = 0; j < row.length; j++) {
          row[j] += value * values[j];
        }
      }
    }
    return products;
  }
}
