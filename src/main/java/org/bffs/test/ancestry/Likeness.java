package org.bffs.test.ancestry;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.bffs.test.Letters;
import org.bffs.test.PreparedSample;
import org.bffs.test.SamplePair;
import org.bffs.test.words.Spelling;
import org.bffs.test.words.Words;
import org.jspecify.annotations.Nullable;

/** How alike some sequences are, two by two, in shorter and longer words. For one thread. */
final class Likeness {
  /** Keeps the distance finite where no word is shared. */
  private static final double FLOOR = 0.003;

  /** Unrelated natural sequences match up to so much more often, a letter, than shuffled ones. */
  private static final double STRUCTURE = 1.08;

  private final IntFunction<SharedWords> ofLength;
  private final int shorterLength;
  private final int longerLength;
  private final SharedWords longer;
  // Unrelated samples never need these.
  private @Nullable SharedWords shorter;
  // Chance gives two sequences at most the product of theirs in shared longer words.
  private final double[] luck;

  private Likeness(SamplePair pair, int[] members, IntFunction<Words> words, int columns) {
    ofLength = length -> new SharedWords(words.apply(length), columns);
    int[] lengths = lengths(pair);
    shorterLength = lengths[0];
    longerLength = lengths[lengths.length - 1];
    longer = ofLength.apply(longerLength);
    double[] ofA = matchChances(pair.a());
    double[] ofB = matchChances(pair.b());
    double crowding = (pair.space().bothStrands() ? 2 : 1) / longer.share();
    luck = new double[members.length];
    for (int i = 0; i < members.length; i++) {
      double letter = members[i] < ofA.length ? ofA[members[i]] : ofB[members[i] - ofA.length];
      luck[i] =
          longer.held(i) * Math.sqrt(crowding * StrictMath.pow(STRUCTURE * letter, longerLength));
    }
  }

  /** Of all members of a pair, from the words that its other tests use too. */
  static Likeness of(SamplePair pair) {
    int[] all = IntStream.range(0, pair.size()).toArray();
    return new Likeness(pair, all, length -> Words.of(pair, length), pair.size());
  }

  /** Of some members, numbered by their places; each is compared with the first {@code columns}. */
  static Likeness of(SamplePair pair, int[] members, int columns) {
    List<String> sequences = Arrays.stream(members).mapToObj(pair.sequences()::get).toList();
    return new Likeness(
        pair, members, length -> Words.of(sequences, new Spelling(pair.space(), length)), columns);
  }

  /** For each sequence, the chance that two of its letters are equal. */
  private static double[] matchChances(PreparedSample sample) {
    return sample.shared(
        Likeness.class,
        () -> {
          Letters letters = new Letters(sample.space().letters());
          return sample.sequences().stream()
              .mapToDouble(
                  sequence -> {
                    double length = Math.max(2, sequence.length());
                    return Math.max(0, length / letters.effectiveSize(List.of(sequence)) - 1)
                        / (length - 1);
                  })
              .toArray();
        });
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

  /** Whether they share far more words than chance gives, and more than one short stretch does. */
  boolean related(int i, int j) {
    return longer.count(i, j) > bar(i, j);
  }

  /** The words shared beyond chance, or short of it. A few close relatives cannot add much. */
  double excess(int i, int j) {
    return Math.min(longer.count(i, j), bar(i, j)) - luck[i] * luck[j];
  }

  private double bar(int i, int j) {
    return 2 * luck[i] * luck[j] + longerLength + 1;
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
