package org.bffs.test.ancestry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bffs.test.SamplePair;
import org.bffs.tree.Strands;

/**
 * Two relatives without the ends that only one of them has. A fragment lacks words and letters for
 * no reason but its length, and would lack the same ones in every contrast.
 */
record Overlap(String a, String b) {
  /** Of longer sequences, only about so many words are looked up. */
  private static final int MOST_WORDS = 4096;

  private static final long BASE = 0x9E3779B97F4A7C15L;
  private static final int REPEATED = -1;

  /** A word that each sequence has once, at these places, as the end of a chain of such words. */
  private record Anchor(int inA, int inB, int firstInA, int firstInB) {}

  static Overlap of(SamplePair pair, Contrast contrast) {
    return pair.shared(
        contrast,
        () -> {
          int[] lengths = Likeness.lengths(pair);
          return of(
              pair.sequences().get(contrast.a()),
              pair.sequences().get(contrast.b()),
              lengths[lengths.length - 1],
              pair.space().bothStrands());
        });
  }

  boolean differs() {
    return !a.equals(b);
  }

  /** Sequences that share no word stay whole. On both strands, B is turned to match A. */
  static Overlap of(String a, String b, int wordLength, boolean bothStrands) {
    int step = Math.min(a.length(), b.length()) / MOST_WORDS + 1;
    Map<Long, Integer> wordsOfA = places(a, wordLength, step);
    List<Anchor> chains = chains(wordsOfA, places(b, wordLength, step));
    String facing = b;
    if (bothStrands) {
      String turned = Strands.reverseComplement(b);
      List<Anchor> other = chains(wordsOfA, places(turned, wordLength, step));
      if (other.size() > chains.size()) {
        chains = other;
        facing = turned;
      }
    }
    if (chains.isEmpty()) {
      return new Overlap(a, b);
    }
    Anchor chain = chains.get(chains.size() - 1);
    int before = Math.min(chain.firstInA(), chain.firstInB());
    int after = Math.min(a.length() - chain.inA(), b.length() - chain.inB());
    return new Overlap(
        a.substring(chain.firstInA() - before, chain.inA() + after),
        facing.substring(chain.firstInB() - before, chain.inB() + after));
  }

  /** For each length, a chain of shared words that come in the same order in both sequences. */
  private static List<Anchor> chains(Map<Long, Integer> ofA, Map<Long, Integer> ofB) {
    long[] shared =
        ofA.entrySet().stream()
            .filter(word -> word.getValue() != REPEATED)
            .filter(word -> ofB.getOrDefault(word.getKey(), REPEATED) != REPEATED)
            .mapToLong(word -> (long) word.getValue() << 32 | ofB.getOrDefault(word.getKey(), 0))
            .sorted()
            .toArray();
    List<Anchor> chains = new ArrayList<>();
    int[] ends = new int[shared.length];
    for (long places : shared) {
      int inA = (int) (places >> 32);
      int inB = (int) places;
      int length = -Arrays.binarySearch(ends, 0, chains.size(), inB) - 1;
      Anchor start = length == 0 ? new Anchor(inA, inB, inA, inB) : chains.get(length - 1);
      Anchor anchor = new Anchor(inA, inB, start.firstInA(), start.firstInB());
      ends[length] = inB;
      if (length == chains.size()) {
        chains.add(anchor);
      } else {
        chains.set(length, anchor);
      }
    }
    return chains;
  }

  /** Where each word starts, by its hash; of one word in {@code step}. */
  private static Map<Long, Integer> places(String sequence, int wordLength, int step) {
    Map<Long, Integer> places = new HashMap<>();
    long leaving = 1;
    for (int i = 0; i < wordLength; i++) {
      leaving *= BASE;
    }
    long limit = Long.MAX_VALUE / step;
    long hash = 0;
    for (int at = 0; at < sequence.length(); at++) {
      long gone = at < wordLength ? 0 : leaving * sequence.charAt(at - wordLength);
      hash = (hash + sequence.charAt(at) - gone) * BASE;
      if (at >= wordLength - 1 && hash >>> 1 <= limit) {
        places.merge(hash, at - wordLength + 1, (first, second) -> REPEATED);
      }
    }
    return places;
  }
}
