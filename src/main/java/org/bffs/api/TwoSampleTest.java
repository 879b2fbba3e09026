package org.bffs.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.bffs.estimate.Estimator;
import org.bffs.resample.PermutationTest;
import org.bffs.resample.TestResult;
import org.bffs.statistic.Effects;
import org.bffs.statistic.TreePair;
import org.bffs.tree.NodeWeights;
import org.bffs.tree.Tree;
import org.bffs.tree.TreeSpace;

/**
 * The BFFS test of two groups of sequences, without controls. It is immutable and thread-safe, has
 * the defaults of the command line, and gives the same numbers. A value out of range throws
 * IllegalArgumentException.
 */
public final class TwoSampleTest {
  private static final Pattern GAPS = Pattern.compile("[-.~\\s]+");

  private final TreeSpace.Context space;
  private final PermutationTest test;

  private TwoSampleTest(TreeSpace.Context space, PermutationTest test) {
    this.space = space;
    this.test = test;
  }

  /** The test for proteins: depth 4, ratio 1.05, theta 0.35, 9,999 permutations, seed 1. */
  public static TwoSampleTest withDefaults() {
    return new TwoSampleTest(
        new TreeSpace.Context(TreeSpace.Context.PROTEIN, 4, new BigDecimal("1.05")),
        PermutationTest.DEFAULT);
  }

  /** The letters, such as "ACGT". Any other letter in a sequence breaks the words around it. */
  public TwoSampleTest withAlphabet(String letters) {
    return withSpace(letters.toUpperCase(Locale.ROOT), space.depth(), space.ratio());
  }

  public TwoSampleTest withDepth(int depth) {
    return withSpace(space.letters(), depth, space.ratio());
  }

  public TwoSampleTest withRatio(double ratio) {
    return withSpace(space.letters(), space.depth(), BigDecimal.valueOf(ratio));
  }

  public TwoSampleTest withTheta(double theta) {
    return new TwoSampleTest(space, test.withWeights(List.of(NodeWeights.theta(theta))));
  }

  public TwoSampleTest withPermutations(int permutations) {
    return new TwoSampleTest(space, test.withPermutations(permutations));
  }

  public TwoSampleTest withSeed(long seed) {
    return new TwoSampleTest(space, test.withSeed(seed));
  }

  /** Tests two groups, neither of them empty. Gaps are removed and case is folded. */
  public Result test(List<String> sequencesA, List<String> sequencesB) {
    TreePair pair = TreePair.of(estimate(sequencesA), estimate(sequencesB));
    return new Result(test.run(pair).get(0), Effects.of(pair, test.weightings().get(0)));
  }

  private TwoSampleTest withSpace(String letters, int depth, BigDecimal ratio) {
    return new TwoSampleTest(new TreeSpace.Context(letters, depth, ratio), test);
  }

  private List<Tree> estimate(List<String> sequences) {
    Estimator estimator = Estimator.of(space);
    return sequences.stream()
        .map(sequence -> GAPS.matcher(sequence).replaceAll("").toUpperCase(Locale.ROOT))
        .map(estimator::estimate)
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

    public double w() {
      return result.w();
    }

    public double pValue() {
      return result.pValue();
    }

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
