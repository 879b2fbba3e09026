package org.bffs.test.ancestry;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.bffs.test.words.Words;

/** How many words of one length some sequences share, two by two. */
final class SharedWords {
  /** A word that more than one sequence in so many holds is cheaper to count as a bit. */
  private static final int COMMON = 16;

  private final int[] held;
  private final int[][] counts;

  /** Each sequence is compared with the first {@code columns} only. */
  SharedWords(Words words, int columns) {
    held = new int[words.members()];
    counts = new int[held.length][];
    Arrays.setAll(counts, row -> new int[Math.min(row, columns)]);
    int mostListed = Math.max(COMMON, held.length / COMMON);
    IntStream.Builder common = IntStream.builder();
    for (int word = 0; word < words.size(); word++) {
      int holders = words.holderCount(word);
      if (holders > mostListed) {
        common.add(word);
      }
      for (int i = 0; i < holders; i++) {
        held[words.holder(word, i)]++;
        for (int j = 0; holders <= mostListed && j < i && words.holder(word, j) < columns; j++) {
          counts[words.holder(word, i)][words.holder(word, j)]++;
        }
      }
    }
    addAsBits(words, common.build().toArray());
  }

  /** The share of their words that two sequences have in common. */
  double cosine(int i, int j) {
    return count(i, j) / Math.sqrt(Math.max(1, (double) held[i] * held[j]));
  }

  /** The number of different words in a sequence. */
  int held(int sequence) {
    return held[sequence];
  }

  int count(int i, int j) {
    return counts[Math.max(i, j)][Math.min(i, j)];
  }

  private void addAsBits(Words words, int[] common) {
    long[][] bits = new long[held.length][(common.length + Long.SIZE - 1) / Long.SIZE];
    for (int bit = 0; bit < common.length; bit++) {
      for (int holder : words.holders(common[bit])) {
        bits[holder][bit / Long.SIZE] |= 1L << bit;
      }
    }
    for (int i = 0; i < held.length; i++) {
      for (int j = 0; j < counts[i].length; j++) {
        counts[i][j] += inBoth(bits[i], bits[j]);
      }
    }
  }

  private static int inBoth(long[] first, long[] second) {
    int count = 0;
    for (int at = 0; at < first.length; at++) {
      count += Long.bitCount(first[at] & second[at]);
    }
    return count;
  }
}
