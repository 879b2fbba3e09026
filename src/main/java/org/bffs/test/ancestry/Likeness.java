package org.bffs.test.ancestry;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.bffs.test.SamplePair;
import org.bffs.test.words.Spelling;
import org.bffs.test.words.Words;
import org.jspecify.annotations.Nullable;

/** How alike some sequences are, two by two, in shorter and longer words. For one thread. */
final class Likeness {
  /** Keeps the distance finite where no word is shared. */
  private static final double FLOOR = 0.003;

  private final IntFunction<SharedWords> ofLength;
  private final int shorterLength;
  private final SharedWords longer;
  // Unrelated samples never need these.
  private @Nullable SharedWords shorter;

  private Likeness(SamplePair pair, IntFunction<Words> words, int columns) {
    ofLength =
        length -> new SharedWords(words.apply(length), columns, pair.space().letters().length());
    int[] lengths = lengths(pair);
    shorterLength = lengths[0];
    longer = ofLength.apply(lengths[lengths.length - 1]);
  }

  /** Of all members of a pair, from the words that its other tests use too. */
  static Likeness of(SamplePair pair) {
    return new Likeness(pair, length -> Words.of(pair, length), pair.size());
  }

  /** Of some members, numbered by their places; each is compared with the first {@code columns}. */
  static Likeness of(SamplePair pair, int[] members, int columns) {
    List<String> sequences = Arrays.stream(members).mapToObj(pair.sequences()::get).toList();
    return new Likeness(
        pair, length -> Words.of(sequences, new Spelling(pair.space(), length)), columns);
  }

  /** The word lengths at which sequences share little by chance: 3 and 4 for proteins. */
  static int[] lengths(SamplePair pair) {
    return pair.shared(
        Likeness.class,
        () -> {
          int[] all = Words.lengths(pair);
          return Arrays.copyOfRange(all, Math.max(0, all.length - 2), all.length);
        });
  }

  boolean related(int i, int j) {
    return longer.beyondChance(i, j);
  }

  /** From 0 to 1, by the longer words alone. */
  double roughSimilarity(int i, int j) {
    return longer.cosine(i, j);
  }

  /**
   * It grows about in step with the changes between two sequences. Cutting one of them adds the
   * same to all its distances, and so leaves it among its relatives.
   */
  double distance(int i, int j) {
    if (shorter == null) {
      shorter = ofLength.apply(shorterLength);
    }
    double similarity = (shorter.cosine(i, j) + longer.cosine(i, j)) / 2;
    return StrictMath.log((1 + FLOOR) / (similarity + FLOOR));
  }

  /** About the distance that one changed letter makes in this sequence. */
  double resolution(int sequence) {
    return (double) shorterLength / Math.max(1, longer.held(sequence));
  }

  /** The distances of these sequences, numbered by their places in the array. */
  float[][] distances(int[] sequences) {
    float[][] distances = new float[sequences.length][sequences.length];
    for (int i = 0; i < sequences.length; i++) {
      for (int j = 0; j < i; j++) {
        distances[i][j] = (float) distance(sequences[i], sequences[j]);
        distances[j][i] = distances[i][j];
      }
    }
    return distances;
  }
}
