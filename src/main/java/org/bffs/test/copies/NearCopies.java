package org.bffs.test.copies;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.test.Letters;
import org.bffs.tree.TreeSpace;

/**
 * Finds near-copies among some sequences without aligning them, in near-linear time. Two sequences
 * of identity t share about t^k of their words of k letters.
 */
final class NearCopies {
  private static final int MAX_WORD_LENGTH = 32;
  // Chance must be this many times too weak to make a copy.
  private static final double MARGIN = 100;

  private final List<String> sequences;
  private final WordHasher words;
  private final long indexed;
  private final int leastShared;
  private final double leastShare;

  /** The threshold is the identity from which sequences are copies. */
  NearCopies(List<String> sequences, TreeSpace.Context space, double threshold) {
    this.sequences = sequences;
    Letters letters = new Letters(space.letters());
    double longest = Math.max(1, sequences.stream().mapToInt(String::length).max().orElse(0));
    double variety = letters.effectiveSize(sequences);
    indexed = sequences.stream().mapToLong(s -> Math.min(s.length(), Sketch.SAMPLE_SIZE)).sum();
    // A word must be rare in one sequence, and chance must not fill the index with its holders.
    int wordLength =
        Math.max(
            lettersToExceed(MARGIN * longest, threshold * variety),
            lettersToExceed((double) indexed, variety));
    words = new WordHasher(letters, wordLength, space.bothStrands());
    // One short common stretch, which chance gives in a large sample, must not be enough.
    leastShared =
        lettersToExceed(MARGIN * longest * longest * sequences.size(), variety) - wordLength + 1;
    leastShare = StrictMath.pow(threshold, wordLength);
  }

  /**
   * Each sequence's group of copies; they are numbered from 0 without gaps. From the longest down,
   * a sequence joins a group whose founder holds enough of its words, or founds one; so a fragment
   * joins the sequence that it came from.
   */
  int[] groupOfEach() {
    List<Sketch> samples = sequences.stream().map(s -> Sketch.sample(s, words)).toList();
    // A long founder must hold each of its words that a fragment may ask for.
    WordFilter asked =
        new WordFilter(samples.stream().allMatch(Sketch::isWhole) ? List.of() : samples, letters());
    SketchIndex founders = new SketchIndex(sequences.size(), indexed);
    int[] groups = new int[sequences.size()];
    int previous = -1;
    for (int member : longestFirst()) {
      String sequence = sequences.get(member);
      Sketch sample = samples.get(member);
      groups[member] =
          previous >= 0 && sequence.equals(sequences.get(previous))
              ? groups[previous]
              : Arrays.stream(founders.candidates(sample))
                  .filter(id -> share(sample, sample.sharedWith(founders.get(id))) >= leastShare)
                  .findFirst()
                  .orElseGet(
                      () ->
                          founders.add(
                              sample.isWhole() ? sample : Sketch.of(sequence, words, asked)));
      previous = member;
    }
    return groups;
  }

  /**
   * For each of a few other sequences, its identity with the nearest of these; 0 if none is a copy.
   */
  double[] nearestIdentities(List<String> others) {
    List<Sketch> samples = others.stream().map(s -> Sketch.sample(s, words)).toList();
    WordFilter asked = new WordFilter(samples, letters());
    int fewest = samples.stream().mapToInt(Sketch::size).min().orElse(0);
    double[] shares = new double[others.size()];
    for (String sequence : sequences) {
      Sketch held = Sketch.of(sequence, words, asked);
      for (int i = 0; i < shares.length && held.size() >= leastShare * fewest; i++) {
        Sketch sample = samples.get(i);
        if (held.size() >= Math.max(leastShare, shares[i]) * sample.size()) {
          shares[i] = Math.max(shares[i], share(sample, sample.sharedWith(held)));
        }
      }
    }
    return Arrays.stream(shares)
        .map(share -> share < leastShare ? 0 : StrictMath.pow(share, 1.0 / words.length()))
        .toArray();
  }

  private double share(Sketch sample, int shared) {
    return shared < Math.min(leastShared, sample.size()) ? 0 : (double) shared / sample.size();
  }

  private long letters() {
    return sequences.stream().mapToLong(String::length).sum();
  }

  /** The shortest word length that gives so many different words. */
  private static int lettersToExceed(double words, double choicesPerLetter) {
    int length = 1;
    for (double reached = choicesPerLetter; reached < words && length < MAX_WORD_LENGTH; length++) {
      reached *= choicesPerLetter;
    }
    return length;
  }

  // Ties go by the letters, so that the groups do not depend on the order of the records.
  private List<Integer> longestFirst() {
    Comparator<String> order =
        Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder());
    return IntStream.range(0, sequences.size())
        .boxed()
        .sorted(Comparator.comparing(sequences::get, order))
        .toList();
  }
}
