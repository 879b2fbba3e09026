package org.bffs.estimate;

import java.math.BigDecimal;
import org.bffs.tree.Constant;
import org.bffs.tree.Tree;
import org.bffs.tree.TreeSpace;

/** The probabilistic suffix tree of Busch et al. 2009, equations 5 to 7, in whole numbers. */
final class PstEstimator implements Estimator {
  private static final long BILLION = 1_000_000_000L;

  private final int maxDepth;
  private final long ratio;
  private final long minWordFrequency;
  private final long minLetterProbability;
  private final WordReader reader;
  private final Tree.Builder tree = new Tree.Builder();
  private int minOccurrences;

  PstEstimator(TreeSpace.Context space) {
    maxDepth = space.depth();
    ratio = billionths(space.ratio());
    minWordFrequency = billionths(space.value(Constant.MIN_WORD_FREQUENCY));
    minLetterProbability = billionths(space.value(Constant.MIN_LETTER_PROBABILITY));
    reader = new WordReader(space);
  }

  @Override
  public Tree estimate(CharSequence sequence, int start, int end) {
    WordCounts words = reader.read(sequence, start, end);
    minOccurrences = (int) ((minWordFrequency * words.occurrences[0] + BILLION - 1) / BILLION);
    tree.truncate(0);
    tree.add(0, 0);
    if (words.isUncertain(0)) {
      addWords(words, 1);
    }
    return tree.build();
  }

  /** Adds the children of the word at {@code depth - 1} that are kept, and what is below them. */
  private void addWords(WordCounts words, int depth) {
    for (long rest = words.children(depth - 1); rest != 0; rest &= rest - 1) {
      int slot = Long.numberOfTrailingZeros(rest);
      words.enter(depth, slot);
      if (words.occurrences[depth] == 1 && minOccurrences <= 1 && minLetterProbability == 0) {
        // The commonest case: the parent has several followers, and this word lacks one of them.
        tree.add(depth, slot);
      } else if (words.occurrences[depth] >= minOccurrences) {
        int before = tree.size();
        tree.add(depth, slot);
        words.countFollowers(depth);
        boolean kept = differsFromParent(words, depth);
        if (depth < maxDepth && words.isUncertain(depth)) {
          addWords(words, depth + 1);
        }
        if (!kept && tree.size() == before + 1) {
          tree.truncate(before);
        }
      }
    }
  }

  /** Equation 7. */
  private boolean differsFromParent(WordCounts words, int depth) {
    long seen = words.followerSet[depth];
    if (seen != words.followerSet[depth - 1] && minLetterProbability == 0) {
      return true;
    }
    long total = words.occurrences[depth];
    for (long rest = seen; rest != 0; rest &= rest - 1) {
      int next = Long.numberOfTrailingZeros(rest);
      long count = words.followers[depth][next];
      long afterWord = count * words.occurrences[depth - 1];
      long afterParent = words.followers[depth - 1][next] * total;
      if (count * BILLION >= minLetterProbability * total
          && reachesRatio(Math.max(afterWord, afterParent), Math.min(afterWord, afterParent))) {
        return true;
      }
    }
    return false;
  }

  // The products need 128 bits for a chromosome.
  private boolean reachesRatio(long larger, long smaller) {
    long left = Math.multiplyHigh(larger, BILLION);
    long right = Math.multiplyHigh(smaller, ratio);
    return left != right
        ? left > right
        : Long.compareUnsigned(larger * BILLION, smaller * ratio) >= 0;
  }

  private static long billionths(BigDecimal value) {
    return value.movePointRight(Constant.MAX_DECIMALS).longValueExact();
  }
}
