package org.bffs.resample;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.bffs.statistic.BatchKernel;
import org.bffs.statistic.LabelBatch;
import org.bffs.statistic.TreePair;
import org.bffs.support.Workers;
import org.bffs.tree.NodeWeights;
import org.jspecify.annotations.Nullable;

/**
 * The two-sample BFFS test. All weightings share one set of splits.
 *
 * @param stopAfter stop once this many splits have reached the observed W; 0 never stops
 * @param threads for the batches of one pair; they never change a result
 */
public record PermutationTest(
    List<NodeWeights> weightings,
    int permutations,
    double alpha,
    long seed,
    int stopAfter,
    int threads) {
  public static final int MAX_PERMUTATIONS = 100_000_000;
  public static final PermutationTest DEFAULT =
      new PermutationTest(List.of(NodeWeights.theta(0.35)), 9999, 0.05, 1, 0, 1);

  public PermutationTest {
    weightings = List.copyOf(weightings);
    if (permutations < 1 || permutations > MAX_PERMUTATIONS) {
      throw new IllegalArgumentException("permutations must be from 1 to " + MAX_PERMUTATIONS);
    }
    if (!(alpha > 0 && alpha < 1)) {
      throw new IllegalArgumentException("alpha must be between 0 and 1");
    }
  }

  public PermutationTest withWeights(List<NodeWeights> value) {
    return new PermutationTest(value, permutations, alpha, seed, stopAfter, threads);
  }

  public PermutationTest withPermutations(int value) {
    return new PermutationTest(weightings, value, alpha, seed, stopAfter, threads);
  }

  public PermutationTest withAlpha(double value) {
    return new PermutationTest(weightings, permutations, value, seed, stopAfter, threads);
  }

  public PermutationTest withSeed(long value) {
    return new PermutationTest(weightings, permutations, alpha, value, stopAfter, threads);
  }

  public PermutationTest withThreads(int value) {
    return new PermutationTest(weightings, permutations, alpha, seed, stopAfter, value);
  }

  /** One result for each weighting. */
  public List<TestResult> run(TreePair pair) {
    return run(pair, null);
  }

  /** The same, exchanging trees only within strata: a number for each tree, A's first. */
  public List<TestResult> run(TreePair pair, int @Nullable [] strata) {
    BatchKernel kernel = new BatchKernel(pair, weightings);
    List<NullSample> samples = sample(kernel, splits(pair, strata), kernel::evaluate);
    List<TestResult> results = new ArrayList<>();
    for (int i = 0; i < samples.size(); i++) {
      results.add(samples.get(i).result(kernel.observed(i), kernel.rounding(i), alpha));
    }
    return results;
  }

  /** The same p-values alone. Splits that surely fall short of the observed W are not evaluated. */
  public List<PValue> pValues(TreePair pair, int @Nullable [] strata) {
    BatchKernel kernel = new BatchKernel(pair, weightings);
    double[] floors = kernel.belowObserved();
    return sample(kernel, splits(pair, strata), labels -> kernel.evaluate(labels, floors)).stream()
        .map(NullSample::pValue)
        .toList();
  }

  public Splits splits(TreePair pair, int @Nullable [] strata) {
    return new Splits(pair.n(), pair.m(), strata, permutations, seed);
  }

  private List<NullSample> sample(
      BatchKernel kernel, Splits splits, Function<LabelBatch, double[][]> values) {
    List<NullSample> samples = new ArrayList<>();
    weightings.forEach(weighting -> samples.add(new NullSample(splits, stopAfter)));
    try (Workers<List<NullSample.Batch>> workers =
        new Workers<>(
            Math.min(threads, splits.batches()),
            batches -> {
              for (int i = 0; i < batches.size(); i++) {
                samples.get(i).add(batches.get(i));
              }
            })) {
      for (int i = 0; i < splits.batches(); i++) {
        int index = i;
        workers.submit(() -> evaluate(kernel, splits.batch(index), values));
        if (stopAfter > 0 && samples.stream().allMatch(NullSample::stopped)) {
          return samples;
        }
      }
      workers.finish();
    }
    return samples;
  }

  private static List<NullSample.Batch> evaluate(
      BatchKernel kernel, LabelBatch labels, Function<LabelBatch, double[][]> values) {
    List<NullSample.Batch> batches = new ArrayList<>();
    for (double[] w : values.apply(labels)) {
      BitSet reaching = new BitSet(w.length);
      for (int lane = 0; lane < w.length; lane++) {
        if (kernel.reachesObserved(batches.size(), w[lane], labels, lane)) {
          reaching.set(lane);
        }
      }
      batches.add(new NullSample.Batch(w, reaching));
    }
    return batches;
  }
}
