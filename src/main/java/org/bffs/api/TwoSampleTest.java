package org.bffs.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.bffs.estimate.Estimator;
import org.bffs.input.Alphabet;
import org.bffs.input.SequenceSamples;
import org.bffs.io.InputException;
import org.bffs.resample.PermutationTest;
import org.bffs.resample.TestResult;
import org.bffs.statistic.Effects;
import org.bffs.statistic.TreePair;
import org.bffs.tree.NodeWeights;
import org.bffs.tree.Tree;
import org.bffs.tree.TreeSpace;
import org.jspecify.annotations.Nullable;

/**
 * The BFFS test of two groups of sequences, without controls. It is immutable and thread-safe, has
 * the defaults of the command line, and gives the same numbers. A value out of range throws
 * IllegalArgumentException.
 */
public final class TwoSampleTest {
  private static final Pattern GAPS = Pattern.compile("[-.~\\s]+");

  private final @Nullable Alphabet alphabet;
  private final TreeSpace.Context space;
  private final PermutationTest test;

  /** A null alphabet is detected, and then replaces the letters of the space. */
  private TwoSampleTest(
      @Nullable Alphabet alphabet, TreeSpace.Context space, PermutationTest test) {
    this.alphabet = alphabet;
    this.space = space;
    this.test = test;
  }

  /** The test for proteins: depth 4, ratio 1.05, theta 0.35, 9,999 permutations, seed 1. */
  public static TwoSampleTest withDefaults() {
    return new TwoSampleTest(
        Alphabet.PROTEIN,
        new TreeSpace.Context(TreeSpace.Context.PROTEIN, 4, new BigDecimal("1.05")),
        PermutationTest.DEFAULT);
  }

  /**
   * As on the command line: "protein", "dna" or "rna" (which read U as T), "auto", or the letters
   * themselves, such as "ACGT". Any other letter in a sequence breaks the words around it.
   */
  public TwoSampleTest withAlphabet(String letters) {
    Alphabet named = Alphabet.parse(letters);
    return new TwoSampleTest(
        named, named == null ? space : space.withLetters(named.letters()), test);
  }

  /** The longest word that a tree may hold, from 1 to 100. */
  public TwoSampleTest withDepth(int depth) {
    return new TwoSampleTest(alphabet, space.withDepth(depth), test);
  }

  /** A word is kept if it changes a next letter's frequency by this factor, which is above 1. */
  public TwoSampleTest withRatio(double ratio) {
    return new TwoSampleTest(
        alphabet,
        new TreeSpace.Context(space.letters(), space.depth(), BigDecimal.valueOf(ratio)),
        test);
  }

  /** A node weighs theta to the power of its depth; above 0 and at most 1. */
  public TwoSampleTest withTheta(double theta) {
    return new TwoSampleTest(alphabet, space, test.withWeights(List.of(NodeWeights.theta(theta))));
  }

  /** Random splits; if there are no more splits than these, all are taken. */
  public TwoSampleTest withPermutations(int permutations) {
    return new TwoSampleTest(alphabet, space, test.withPermutations(permutations));
  }

  /** The seed of the random splits. */
  public TwoSampleTest withSeed(long seed) {
    return new TwoSampleTest(alphabet, space, test.withSeed(seed));
  }

  /** Tests two groups, neither of them empty. Gaps are removed and case is folded. */
  public Result test(List<String> sequencesA, List<String> sequencesB) {
    Alphabet used = alphabet == null ? detect(sequencesA, sequencesB) : alphabet;
    TreePair pair = TreePair.of(estimate(sequencesA, used), estimate(sequencesB, used));
    return new Result(test.run(pair).get(0), Effects.of(pair, test.weightings().get(0)));
  }

  private static Alphabet detect(List<String> a, List<String> b) {
    try (SequenceSamples samples = Comparison.read(Map.of("A", a, "B", b), null, warning -> {})) {
      return samples.alphabet();
    } catch (InputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<Tree> estimate(List<String> sequences, Alphabet used) {
    Estimator estimator = Estimator.of(space.withLetters(used.letters()));
    return sequences.stream()
        .map(sequence -> GAPS.matcher(sequence).replaceAll("").toUpperCase(Locale.ROOT))
        .map(
            sequence ->
                estimator.estimate(used.isNucleotide() ? sequence.replace('U', 'T') : sequence))
        .toList();
  }

  /** The outcome of one test, named as in the results table. */
  public static final class Result {
    private final TestResult result;
    private final Effects effects;

    private Result(TestResult result, Effects effects) {
      this.result = result;
      this.effects = effects;
    }

    /** The statistic W. */
    public double w() {
      return result.w();
    }

    /** The share of the splits whose W is at or above the observed one, which counts among them. */
    public double pValue() {
      return result.pValue();
    }

    /** The share of the variation among the trees that lies between the two groups. */
    public double rSquared() {
      return effects.rSquared();
    }

    /** The splits evaluated. */
    public int permutations() {
      return result.p().draws();
    }

    /** Whether those were all of them. */
    public boolean exact() {
      return result.p().exact();
    }
  }
}
