package org.bffs.test.combined;

import java.util.Arrays;
import org.bffs.test.words.Words;

/**
 * How close each sequence's nearest relatives are. A block would lack most of them, so they are
 * sought in the whole pool, by the words that few sequences hold: that keeps the cost linear.
 */
final class Relatives {
  private static final int NEAREST = 3;

  private Relatives() {}

  /** Each member's likeness to its nearest, as far as words of at most so many holders show it. */
  static double[] nearness(Words words, int mostHolders) {
    int[] held = new int[words.members()];
    for (int word = 0; word < words.size(); word++) {
      for (int rank = 0; rank < words.holderCount(word); rank++) {
        held[words.holder(word, rank)]++;
      }
    }
    int[][] wordsOf = Arrays.stream(held).mapToObj(int[]::new).toArray(int[][]::new);
    int[] listed = new int[held.length];
    for (int word = 0; word < words.size(); word++) {
      if (words.holderCount(word) > 1 && words.holderCount(word) <= mostHolders) {
        for (int member : words.holders(word)) {
          wordsOf[member][listed[member]++] = word;
        }
      }
    }
    double[] perWord = Arrays.stream(held).mapToDouble(count -> 1.0 / Math.max(1, count)).toArray();
    double[] nearness = new double[held.length];
    double[] shared = new double[held.length];
    for (int member = 0; member < held.length; member++) {
      Arrays.fill(shared, 0);
      for (int i = 0; i < listed[member]; i++) {
        int word = wordsOf[member][i];
        for (int rank = 0; rank < words.holderCount(word); rank++) {
          int other = words.holder(word, rank);
          shared[other] += perWord[other];
        }
      }
      shared[member] = 0;
      nearness[member] = nearest(shared) * perWord[member] * words.share();
    }
    return nearness;
  }

  /** The mean of the largest values, none counting as below zero. */
  static double nearest(double[] likeness) {
    double[] largest = new double[NEAREST];
    for (double value : likeness) {
      for (int rank = 0; rank < NEAREST && value > largest[rank]; rank++) {
        if (rank > 0) {
          largest[rank - 1] = largest[rank];
        }
        largest[rank] = value;
      }
    }
    return Arrays.stream(largest).sum() / NEAREST;
  }
}
