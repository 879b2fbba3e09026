package org.bffs.test.ancestry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bffs.test.words.Words;

/** How many words of one length some sequences share, two by two. */
final class SharedWords {
  /** A word is common if more than so many sequences hold it, and more than one in so many. */
  private static final int COMMON = 16;

  /**
   * What a common word counts beside a rare one. It says less of close kinship, and a difference
   * that recurs would draw its holders together and so hide itself.
   */
  private static final double COMMON_WEIGHT = 0.25;

  // The words that each sequence shares with those before it.
  private final int[][] rare;
  private final int[][] common;
  private final int[] held;
  private final double[] weight;
  private final double share;

  /** Each sequence is compared with the first {@code columns} only. */
  SharedWords(Words words, int columns) {
    share = words.share();
    held = new int[words.members()];
    weight = new double[held.length];
    rare = new int[held.length][];
    Arrays.setAll(rare, row -> new int[Math.min(row, columns)]);
    IntStream.Builder commonWords = IntStream.builder();
    for (int word = 0; word < words.size(); word++) {
      int holders = words.holderCount(word);
      boolean isRare = holders <= Math.max(COMMON, held.length / COMMON);
      if (!isRare) {
        commonWords.add(word);
      }
      for (int i = 0; i < holders; i++) {
        int holder = words.holder(word, i);
        held[holder]++;
        weight[holder] += isRare ? 1 : COMMON_WEIGHT;
        for (int j = 0; isRare && j < i && words.holder(word, j) < columns; j++) {
          rare[holder][words.holder(word, j)]++;
        }
      }
    }
    common = countAsBits(words, commonWords.build().toArray(), columns);
  }

  /** The share of their words that two sequences have in common, by weight. */
  double cosine(int i, int j) {
    double both = cell(rare, i, j) + COMMON_WEIGHT * cell(common, i, j);
    return both == 0 ? 0 : both / Math.sqrt(weight[i] * weight[j]);
  }

  /** The number of different words in a sequence. */
  int held(int sequence) {
    return held[sequence];
  }

  /** Of long sequences only this share of the words is counted, the same words in all. */
  double share() {
    return share;
  }

  int count(int i, int j) {
    return cell(rare, i, j) + cell(common, i, j);
  }

  private static int cell(int[][] counts, int i, int j) {
    return counts[Math.max(i, j)][Math.min(i, j)];
  }

  /** Going through all pairs of a common word's holders would be slow. */
  private static int[][] countAsBits(Words words, int[] chosen, int columns) {
    long[][] bits = new long[words.members()][(chosen.length + Long.SIZE - 1) / Long.SIZE];
    for (int bit = 0; bit < chosen.length; bit++) {
      for (int holder : words.holders(chosen[bit])) {
        bits[holder][bit / Long.SIZE] |= 1L << bit;
      }
    }
    int[][] counts = new int[bits.length][];
    for (int i = 0; i < bits.length; i++) {
      counts[i] = new int[Math.min(i, columns)];
      for (int j = 0; j < counts[i].length; j++) {
        counts[i][j] = inBoth(bits[i], bits[j]);
      }
    }
    return counts;
  }

  private static int inBoth(long[] first, long[] second) {
    int count = 0;
    for (int at = 0; at < first.length; at++) {
      count += Long.bitCount(first[at] & second[at]);
    }
    return count;
  }
}
