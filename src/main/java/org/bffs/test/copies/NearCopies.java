package org.bffs.test.copies;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.test.Letters;

/**
 * Groups near-copies into units without aligning them, in near-linear time.
 *
 * <p>Two sequences of identity t share about t^k of their words of k letters. From the longest
 * down, a sequence joins a unit whose founder holds that share of its words, or founds a new one;
 * so a fragment joins the sequence that it came from.
 */
public final class NearCopies {
  public static final double DEFAULT_THRESHOLD = 0.8;
  public static final double MIN_THRESHOLD = 0.5;

  private static final int MAX_WORD_LENGTH = 32;
  // Chance must be this many times too weak to make a copy.
  private static final double MARGIN = 100;

  private final Letters letters;
  private final double threshold;

  /** The threshold is the identity from which sequences are copies. */
  public NearCopies(String alphabet, double threshold) {
    if (!(threshold >= MIN_THRESHOLD && threshold <= 1)) {
      throw new IllegalArgumentException("the copy threshold must be from 0.5 to 1");
    }
    this.letters = new Letters(alphabet);
    this.threshold = threshold;
  }

  /** Each sequence's unit; they are numbered from 0 without gaps. */
  public int[] unitOfEach(List<String> sequences) {
    double longest = Math.max(1, sequences.stream().mapToInt(String::length).max().orElse(0));
    double variety = letters.effectiveSize(sequences);
    int wordLength = lettersToExceed(MARGIN * longest, threshold * variety);
    // One short common stretch, which chance gives in a large sample, must not be enough.
    int leastShared =
        lettersToExceed(MARGIN * longest * longest * sequences.size(), variety) - wordLength + 1;
    double leastShare = StrictMath.pow(threshold, wordLength);

    long words = sequences.stream().mapToLong(s -> Math.min(s.length(), Sketch.MAX_SIZE)).sum();
    SketchIndex founders = new SketchIndex(sequences.size(), words);
    int[] units = new int[sequences.size()];
    for (int member : longestFirst(sequences)) {
      Sketch sketch = new Sketch(sequences.get(member), wordLength, letters);
      units[member] =
          founders.candidates(sketch).stream()
              .filter(unit -> isCopy(sketch, founders.get(unit), leastShare, leastShared))
              .findFirst()
              .orElseGet(() -> founders.add(sketch));
    }
    return units;
  }

  private static boolean isCopy(Sketch sketch, Sketch founder, double leastShare, int leastShared) {
    int shared = sketch.sharedWith(founder);
    return shared >= Math.min(leastShared, sketch.size())
        && shared >= leastShare * sketch.comparableWith(founder);
  }

  /** The shortest word length that gives so many different words. */
  private static int lettersToExceed(double words, double choicesPerLetter) {
    int length = 1;
    for (double reached = choicesPerLetter; reached < words && length < MAX_WORD_LENGTH; length++) {
      reached *= choicesPerLetter;
    }
    return length;
  }

  // Ties go by the letters, so that the units do not depend on the order of the records.
  private static List<Integer> longestFirst(List<String> sequences) {
    Comparator<String> order =
        Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder());
    return IntStream.range(0, sequences.size())
        .boxed()
        .sorted(Comparator.comparing(sequences::get, order))
        .toList();
  }
}
