package org.bffs.test.ancestry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bffs.resample.PValue;
import org.bffs.support.Workers;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;
import org.bffs.test.ancestry.SignFlips.Signs;
import org.bffs.test.words.Spelling;
import org.bffs.test.words.Words;
import org.bffs.tree.Strands;
import org.jspecify.annotations.Nullable;

/**
 * Whether a difference recurs across a pair's contrasts. If the label does nothing, the two members
 * of a contrast could have changed places. Nothing but the signs may depend on which is which.
 */
public final class Recurrence {
  /** Fewer cannot give a p-value below 0.05. */
  static final int LEAST_CONTRASTS = 6;

  /** A word that tells the members of fewer contrasts apart is not tested. */
  private static final int LEAST_SIGNS = 5;

  private static final int MOST_LISTED = 300;

  private final boolean bothStrands;
  private final List<Overlap> overlaps;
  private final List<WordContrasts> tallies = new ArrayList<>();
  private final @Nullable SignFlips flips;
  private final PValue p;

  Recurrence(SamplePair pair, List<Contrast> contrasts) {
    bothStrands = pair.space().bothStrands();
    overlaps = overlaps(pair, contrasts);
    if (overlaps.size() < LEAST_CONTRASTS) {
      flips = null;
      p = PValue.NONE;
      return;
    }
    List<String> stretches = overlaps.stream().flatMap(o -> Stream.of(o.a(), o.b())).toList();
    List<Signs> words = new ArrayList<>();
    for (int length : Likeness.lengths(pair)) {
      collect(Words.of(stretches, new Spelling(pair.space(), length)), words);
    }
    Spelling letters = new Spelling(pair.space(), 1);
    flips =
        new SignFlips(
            overlaps.stream().map(overlap -> shift(overlap, letters)).toArray(double[][]::new),
            words,
            pair.settings().get(Settings.PERMUTATIONS),
            batch -> pair.random("signs of contrasts " + batch),
            pair.threads());
    p = flips.pValue();
  }

  public static Recurrence of(SamplePair pair) {
    return pair.shared(Recurrence.class, () -> new Recurrence(pair, Kinship.of(pair).contrasts()));
  }

  public PValue p() {
    return p;
  }

  /** The most one-sided words, the strongest first; none if the contrasts are too few. */
  public List<WordContrasts> strongest() {
    Map<Integer, double[]> scores = new HashMap<>();
    Comparator<WordContrasts> byScore =
        Comparator.comparingDouble(
            word ->
                -scores
                    .computeIfAbsent(word.onlyInA() + word.onlyInB(), SignFlips::scores)[
                    Math.abs(word.onlyInA() - word.onlyInB())]);
    return tallies.stream().sorted(byScore).limit(MOST_LISTED).toList();
  }

  /** Counts any motif as the test counts words: where the two of a contrast overlap. */
  public WordContrasts tally(String motif) {
    String turned = bothStrands ? Strands.reverseComplement(motif) : motif;
    int onlyInA = 0;
    int onlyInB = 0;
    for (Overlap overlap : overlaps) {
      boolean inA = overlap.a().contains(motif) || (bothStrands && overlap.a().contains(turned));
      boolean inB = overlap.b().contains(motif) || (bothStrands && overlap.b().contains(turned));
      onlyInA += inA && !inB ? 1 : 0;
      onlyInB += inB && !inA ? 1 : 0;
    }
    return new WordContrasts(motif, onlyInA, onlyInB);
  }

  /** Two-sided, and adjusted over all words; NaN if the contrasts are too few for a test. */
  public double pValue(int countFor, int countAgainst) {
    if (flips == null) {
      return Double.NaN;
    }
    int signs = countFor + countAgainst;
    if (signs < LEAST_SIGNS) {
      return 1;
    }
    double score = SignFlips.scores(signs)[Math.abs(countFor - countAgainst)];
    // A motif need not be one of the words, and must not gain by its adjustment.
    return Math.max(StrictMath.exp(-score), flips.adjusted(score));
  }

  /** Those of the contrasts whose members differ; the others have no sign. */
  private static List<Overlap> overlaps(SamplePair pair, List<Contrast> contrasts) {
    List<Overlap> overlaps = new ArrayList<>();
    Workers.map(
        contrasts.size() < LEAST_CONTRASTS ? 1 : pair.threads(),
        contrasts.size(),
        contrast -> Overlap.of(pair, contrasts.get(contrast)),
        overlaps::add);
    overlaps.removeIf(overlap -> !overlap.differs());
    return overlaps;
  }

  /** Members 2c and 2c + 1 of the words are A's and B's of contrast c. */
  private void collect(Words words, List<Signs> tested) {
    int[] plus = new int[overlaps.size()];
    int[] minus = new int[overlaps.size()];
    for (int word = 0; word < words.size(); word++) {
      int onlyInA = 0;
      int onlyInB = 0;
      for (int rank = 0, holders = words.holderCount(word); rank < holders; rank++) {
        int holder = words.holder(word, rank);
        if (holder % 2 == 1) {
          minus[onlyInB++] = holder / 2;
        } else if (rank + 1 < holders && words.holder(word, rank + 1) == holder + 1) {
          rank++;
        } else {
          plus[onlyInA++] = holder / 2;
        }
      }
      if (onlyInA + onlyInB >= LEAST_SIGNS) {
        tested.add(new Signs(Arrays.copyOf(plus, onlyInA), Arrays.copyOf(minus, onlyInB)));
        tallies.add(new WordContrasts(words.text(word), onlyInA, onlyInB));
      }
    }
  }

  /**
   * The direction in which the shares of the letters differ. All have one length, so that a distant
   * pair cannot drown the close ones.
   */
  private static double[] shift(Overlap overlap, Spelling letters) {
    double[] inA = shares(overlap.a(), letters);
    double[] inB = shares(overlap.b(), letters);
    double[] shift = new double[inA.length];
    Arrays.setAll(shift, letter -> inA[letter] - inB[letter]);
    double length = Math.sqrt(Arrays.stream(shift).map(part -> part * part).sum());
    return length == 0 ? shift : Arrays.stream(shift).map(part -> part / length).toArray();
  }

  private static double[] shares(String sequence, Spelling letters) {
    int[] counts = new int[letters.codes()];
    letters.read(sequence, letter -> counts[letter]++);
    double total = Math.max(1, Arrays.stream(counts).sum());
    return Arrays.stream(counts).mapToDouble(count -> count / total).toArray();
  }
}
