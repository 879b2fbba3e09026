package org.bffs.estimate;

import java.util.Arrays;
import org.bffs.tree.Constant;
import org.bffs.tree.Tree;
import org.bffs.tree.TreeSpace;

/**
 * Prunes the tree of all words from the leaves up. A word's gain is the log-likelihood ratio of its
 * own law of next letters to its parent's, over its occurrences. Its price is a constant times the
 * free parameters of a law times the logarithm of the number of letters, so that chance gains fall
 * ever further below it and real ones rise ever further above.
 */
abstract class LikelihoodPruning implements Estimator {
  private static final double[] LOGS = new double[1 << 12];

  static {
    Arrays.setAll(LOGS, StrictMath::log);
  }

  private final int maxDepth;
  private final double pricePerLog;
  private final WordReader reader;
  private final Tree.Builder tree = new Tree.Builder();
  private double price;

  LikelihoodPruning(TreeSpace.Context space, Constant constant) {
    maxDepth = space.depth();
    pricePerLog = space.value(constant).doubleValue() * (space.letters().length() - 1);
    reader = new WordReader(space);
  }

  /**
   * What a word is worth with all that is kept below it; it stays if that is above 0.
   *
   * @param surplus its gain minus its price
   * @param below the worth of its children that stay; 0 if none does
   */
  abstract double worth(double surplus, double below, int occurrences);

  @Override
  public final Tree estimate(CharSequence sequence, int start, int end) {
    WordCounts words = reader.read(sequence, start, end);
    price = pricePerLog * log(Math.max(1, words.occurrences[0]));
    tree.truncate(0);
    tree.add(0, 0);
    addChildren(words, 0);
    return tree.build();
  }

  /** Adds what stays below the word at this depth, and returns its worth. */
  private double addChildren(WordCounts words, int depth) {
    // All longer words together cannot gain more than this one leaves unexplained.
    if (depth == maxDepth || -logLikelihood(words, depth, depth) <= price) {
      return 0;
    }
    double total = 0;
    int child = depth + 1;
    for (long rest = words.children(depth); rest != 0; rest &= rest - 1) {
      int slot = Long.numberOfTrailingZeros(rest);
      int before = tree.size();
      tree.add(child, slot);
      words.enter(child, slot);
      words.countFollowers(child);
      double gain = logLikelihood(words, child, child) - logLikelihood(words, child, depth);
      double worth = worth(gain - price, addChildren(words, child), words.occurrences[child]);
      // Short sequences have gains that equal the price exactly, and rounding must not keep those.
      if (worth > 1e-9 * price) {
        total += worth;
      } else {
        tree.truncate(before);
      }
    }
    return total;
  }

  /** Of the followers of the word at one depth, under the law of the word at another. */
  private static double logLikelihood(WordCounts words, int depth, int lawDepth) {
    double logTotal = log(words.occurrences[lawDepth]);
    double sum = 0;
    for (long rest = words.followerSet[depth]; rest != 0; rest &= rest - 1) {
      int next = Long.numberOfTrailingZeros(rest);
      sum += words.followers[depth][next] * (log(words.followers[lawDepth][next]) - logTotal);
    }
    return sum;
  }

  private static double log(int count) {
    return count < LOGS.length ? LOGS[count] : StrictMath.log(count);
  }
}
