package org.bffs.test.control;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.support.Seeds;
import org.bffs.test.Letters;
import org.bffs.tree.Strands;
import org.bffs.tree.TreeSpace;

/**
 * Chooses where to cut a sequence down to the length of a shorter partner: where their common words
 * say that the partner lies. A cut at a random place would set a sample of truncated sequences
 * against motifs from the part that it lacks.
 */
final class WindowPlacer {
  private static final int LEAST_WORDS = 256;
  private static final int MAX_VOTES_PER_WORD = 16;

  private final Letters letters;
  private final boolean bothStrands;

  WindowPlacer(TreeSpace.Context space) {
    letters = new Letters(space.letters());
    bothStrands = space.bothStrands();
  }

  /**
   * Where the window starts in the longer sequence. The letters, not the seed, draw among equal
   * places.
   */
  int start(String longer, String partner) {
    int slack = longer.length() - partner.length();
    if (slack == 0) {
      return 0;
    }
    // Insertions can put the partner's best place a little beyond either end.
    int overhang = partner.length() / 10;
    int[] votes = votes(longer, partner, overhang);
    if (bothStrands) {
      int[] reversed = votes(longer, Strands.reverseComplement(partner), overhang);
      Arrays.setAll(votes, place -> Math.max(votes[place], reversed[place]));
    }
    UniformRandomProvider random =
        Seeds.stream((long) longer.hashCode() << 32 ^ partner.hashCode());
    int best = 0;
    for (int place = 1, ties = 1; place < votes.length; place++) {
      if (votes[place] > votes[best]) {
        best = place;
        ties = 1;
      } else if (votes[place] == votes[best] && random.nextInt(++ties) == 0) {
        best = place;
      }
    }
    return Math.max(0, Math.min(slack, best - overhang));
  }

  /** For each start from -overhang on, the words that then coincide in both sequences. */
  private int[] votes(String longer, String partner, int overhang) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(letters.size() - 1);
    int wordLength = 1;
    while (1L << (bits * wordLength) < Math.max(LEAST_WORDS, Math.min(partner.length(), 1 << 20))) {
      wordLength++;
    }
    int mask = (1 << (bits * wordLength)) - 1;
    // Chains of the partner's positions by the word that ends there, latest first.
    int[] latest = new int[mask + 1];
    int[] earlier = new int[partner.length()];
    Arrays.fill(latest, -1);
    int[] votes = new int[longer.length() - partner.length() + 2 * overhang + 1];
    for (int at = -overhang, word = 0, partnerWord = 0; at < longer.length(); at++) {
      int ahead = at + overhang;
      if (ahead < partner.length()) {
        partnerWord = (partnerWord << bits | letters.slot(partner.charAt(ahead))) & mask;
        earlier[ahead] = latest[partnerWord];
        latest[partnerWord] = ahead;
      }
      if (at >= 0) {
        word = (word << bits | letters.slot(longer.charAt(at))) & mask;
        int first = Math.max(wordLength - 1, ahead - votes.length + 1);
        for (int same = latest[word], n = 0; same >= first && n < MAX_VOTES_PER_WORD; n++) {
          votes[ahead - same]++;
          same = earlier[same];
        }
      }
    }
    return votes;
  }
}
