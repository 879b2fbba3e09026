package org.bffs.analysis.motif;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.analysis.motif.Texts.Place;

/** A motif with its flanks, by which its site is found in sequences that lack the motif. */
final class Site {
  private static final int FLANK = 8;

  /** Of what the motif's own holders score beyond chance, a match must score this share. */
  private static final double LEAST_SCORE = 0.6;

  /** In a genome, some place would match by chance. */
  private static final int LONGEST_SEARCHED = 100_000;

  private final String motif;

  // For each column from the start of the flank, the share of the holders with each letter.
  private final double[][] shares;
  private final double leastScore;

  Site(Joiner.Stretch stretch, Texts holders) {
    motif = stretch.text();
    shares = new double[motif.length() + 2 * FLANK][128];
    List<Place> places = Texts.firstOfEach(stretch.places());
    double score = 0;
    for (int column = 0; column < shares.length; column++) {
      for (Place place : places) {
        shares[column][holders.letter(place, column - FLANK) & 127] += 1.0 / places.size();
      }
      shares[column][0] = 0;
      score += Arrays.stream(shares[column]).map(share -> share * share).sum();
    }
    double chance =
        IntStream.range(0, 128)
            .mapToDouble(
                letter -> Arrays.stream(shares).mapToDouble(column -> column[letter]).sum())
            .map(sum -> sum * sum / shares.length)
            .sum();
    leastScore = chance + LEAST_SCORE * (score - chance);
  }

  /** The best match in each member that has a good one. */
  List<Place> in(Texts texts) {
    List<Place> places = new ArrayList<>();
    for (int member = 0; member < texts.size(); member++) {
      Place best = null;
      double bestScore = leastScore;
      for (Place first : texts.strands(member)) {
        double[] scores = scores(texts.strand(first));
        for (int at = 0; at < scores.length; at++) {
          if (scores[at] > bestScore) {
            best = first.shifted(at);
            bestScore = scores[at];
          }
        }
      }
      if (best != null) {
        places.add(best);
      }
    }
    return places;
  }

  /** For each place where the motif could start. */
  private double[] scores(String strand) {
    if (strand.length() > LONGEST_SEARCHED || strand.length() < motif.length()) {
      return new double[0];
    }
    double[] scores = new double[strand.length() - motif.length() + 1];
    char[] letters = new char[strand.length() + 2 * FLANK];
    strand.getChars(0, strand.length(), letters, FLANK);
    for (int column = 0; column < shares.length; column++) {
      add(shares[column], letters, column, scores);
    }
    return scores;
  }

  private static void add(double[] shares, char[] letters, int column, double[] scores) {
    for (int at = 0; at < scores.length; at++) {
      scores[at] += shares[letters[at + column] & 127];
    }
  }
}
