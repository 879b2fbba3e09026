package org.bffs.model;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.bffs.resample.PermutationTest;
import org.bffs.resample.TestResult;
import org.bffs.statistic.TreePair;
import org.bffs.support.Seeds;
import org.bffs.tree.Sample;

/**
 * The power of the permutation test at a smaller size, from two real samples.
 *
 * <p>n trees drawn without replacement from independent trees are themselves n independent trees of
 * the population, so the share of such subsamples that the test rejects is an unbiased estimate.
 * Drawing with replacement would not be: it takes the chance differences between the two samples
 * for real ones. That is why nothing is said of sizes beyond the data.
 */
public record SubsamplePower(PermutationTest test, List<Double> levels, int replicates) {

  /** The power at size n, by weighting and then by level. */
  public Power[][] run(Sample a, Sample b, int n, int threads) {
    int smaller = Math.min(a.size(), b.size());
    int[][] rejections = new int[test.weightings().size()][levels.size()];
    if (n <= smaller) {
      Replicates.run(
          threads,
          replicates,
          n,
          replicate -> testSubsamples(a, b, n, replicate),
          results -> {
            for (int i = 0; i < results.size(); i++) {
              for (int level = 0; level < levels.size(); level++) {
                rejections[i][level] += results.get(i).pValue() <= levels.get(level) ? 1 : 0;
              }
            }
          });
    }
    return Arrays.stream(rejections)
        .map(Arrays::stream)
        .map(counts -> counts.mapToObj(count -> power(count, n, smaller)).toArray(Power[]::new))
        .toArray(Power[][]::new);
  }

  private List<TestResult> testSubsamples(Sample a, Sample b, int n, int replicate) {
    UniformRandomProvider random =
        Seeds.stream(test.seed(), "subsample", a.name(), b.name(), n, replicate);
    TreePair pair =
        TreePair.of(
            ListSampler.sample(random, a.trees(), n), ListSampler.sample(random, b.trees(), n));
    return test.withSeed(random.nextLong()).run(pair);
  }

  /**
   * Subsamples overlap. By Hoeffding's bound on a U-statistic they are worth at least as much as
   * the smaller / n that would not, and the error is that of so many trials. Half a trial is added
   * each way, so that a power of 0 or 1 is not called certain.
   */
  private Power power(int rejections, int n, int smaller) {
    if (n > smaller) {
      return Power.UNKNOWN;
    }
    double power = (double) rejections / replicates;
    double trials = 1 / ((double) n / smaller + 1.0 / replicates);
    double tempered = (power * trials + 0.5) / (trials + 1);
    return new Power(power, Math.sqrt(tempered * (1 - tempered) / trials), Double.NaN);
  }
}
