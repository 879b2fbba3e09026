package org.bffs.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.bffs.resample.Exceedances;
import org.bffs.statistic.TreePair;
import org.bffs.support.Seeds;
import org.bffs.tree.NodeWeights;

/**
 * The power to tell two known laws apart (appendix A.3 of Busch et al. 2009). The critical value is
 * a quantile of W between two samples of their fair mixture; the power is the share of pairs, one
 * sample from each law, whose W is above it.
 */
public record PowerSimulation(
    Population first, Population second, List<NodeWeights> weightings, int replicates, long seed) {

  /** The simulated values of W for samples of size n, one entry for each weighting. */
  public List<Statistics> run(int n, int threads) {
    Population mixture = Population.fairMixture(first, second);
    double[][] underNull = simulate("null", mixture, mixture, n, threads);
    double[][] underAlternative = simulate("alternative", first, second, n, threads);
    return IntStream.range(0, weightings.size())
        .mapToObj(i -> new Statistics(underNull[i], underAlternative[i]))
        .toList();
  }

  private double[][] simulate(String hypothesis, Population a, Population b, int n, int threads) {
    double[][] values = new double[weightings.size()][replicates];
    Replicates.run(
        threads,
        replicates,
        n,
        replicate -> {
          UniformRandomProvider random = Seeds.stream(seed, "power", hypothesis, n, replicate);
          TreePair pair = TreePair.of(a.draw(n, random), b.draw(n, random));
          for (int i = 0; i < values.length; i++) {
            values[i][replicate] = pair.w(weightings.get(i));
          }
          return replicate;
        },
        done -> {});
    return values;
  }

  /** W of every replicate under both hypotheses, at one size and weighting. */
  public static final class Statistics {
    private static final double RELATIVE_ERROR = 1e-13;

    private final double[] underNull;
    private final double[] underAlternative;
    private final double[] sortedNull;
    private final double[] sortedAlternative;
    private final double rounding;

    Statistics(double[] underNull, double[] underAlternative) {
      this.underNull = underNull;
      this.underAlternative = underAlternative;
      sortedNull = Arrays.stream(underNull).sorted().toArray();
      sortedAlternative = Arrays.stream(underAlternative).sorted().toArray();
      rounding = RELATIVE_ERROR * sortedNull[sortedNull.length - 1];
    }

    public double underNull(int replicate) {
      return underNull[replicate];
    }

    public double underAlternative(int replicate) {
      return underAlternative[replicate];
    }

    /** The Monte Carlo p-value of a W against the replicates of the null hypothesis. */
    public double pValue(double w) {
      Exceedances counter = Exceedances.ofRandom(sortedNull.length, 0);
      counter.add(sortedNull.length, countAbove(sortedNull, Math.nextDown(w - rounding)));
      return counter.pValue().value();
    }

    public Power power(double alpha) {
      int place =
          BigDecimal.ONE
              .subtract(BigDecimal.valueOf(alpha))
              .multiply(BigDecimal.valueOf(sortedNull.length))
              .setScale(0, RoundingMode.CEILING)
              .intValue();
      return new Power(powerAt(place), standardError(place), sortedNull[place - 1]);
    }

    private double powerAt(int place) {
      double critical = sortedNull[place - 1] + rounding;
      return (double) countAbove(sortedAlternative, critical) / sortedAlternative.length;
    }

    /**
     * The bootstrap's standard error, in closed form. The critical value is itself an estimate, and
     * at small alpha its error is the larger part. That of a resample is at most the j-th value
     * when enough of the draws are among the first j, which is a binomial event.
     */
    private double standardError(int place) {
      int count = sortedNull.length;
      double estimate = powerAt(place);
      int reach = 20 + (int) (8 * Math.sqrt(place * (1 - (double) place / count)));
      double before = 0;
      double shift = 0;
      double squares = 0;
      for (int j = Math.max(1, place - reach); j <= Math.min(count, place + reach); j++) {
        double atMost =
            BinomialDistribution.of(count, (double) j / count).survivalProbability(place - 1);
        double power = powerAt(j);
        double binomial = power * (1 - power) / sortedAlternative.length;
        shift += (atMost - before) * (power - estimate);
        squares += (atMost - before) * ((power - estimate) * (power - estimate) + binomial);
        before = atMost;
      }
      return Math.sqrt(Math.max(0, squares - shift * shift));
    }

    private static int countAbove(double[] sorted, double bound) {
      int low = 0;
      for (int high = sorted.length; low < high; ) {
        int middle = (low + high) >>> 1;
        if (sorted[middle] > bound) {
          high = middle;
        } else {
          low = middle + 1;
        }
      }
      return sorted.length - low;
    }
  }
}
