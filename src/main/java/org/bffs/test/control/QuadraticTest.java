package org.bffs.test.control;

import java.util.Arrays;
import java.util.List;

/**
 * Permutation tests of statistics that sum form(i, j) * contrast(i) * contrast(j) over blocks i >
 * j. A contrast has one lane for each permutation.
 */
final class QuadraticTest {
  private static final double ROUNDING = 1e-12;

  private final List<double[]> forms;
  private final double[] bars;
  private final int[] reached;
  private int permutations;

  /** Each form holds (i, j) at i * blocks + j, and 0 where i is not above j. */
  QuadraticTest(List<double[]> forms, double[] observed) {
    this.forms = forms;
    double[][] contrasts = new double[observed.length][];
    Arrays.setAll(contrasts, block -> new double[] {observed[block]});
    bars = new double[forms.size()];
    Arrays.setAll(bars, i -> evaluate(forms.get(i), contrasts)[0] - rounding(forms.get(i)));
    reached = new int[forms.size()];
  }

  void add(double[][] contrasts) {
    permutations += contrasts[0].length;
    for (int i = 0; i < reached.length; i++) {
      for (double value : evaluate(forms.get(i), contrasts)) {
        reached[i] += value >= bars[i] ? 1 : 0;
      }
    }
  }

  /** One for each form; {@code exact} if the permutations were all that there are. */
  double[] pValues(boolean exact) {
    double observed = exact ? 0 : 1;
    return Arrays.stream(reached)
        .mapToDouble(count -> (count + observed) / (permutations + observed))
        .toArray();
  }

  private static double rounding(double[] form) {
    double size = 0;
    for (double term : form) {
      size += Math.abs(term);
    }
    return ROUNDING * size;
  }

  private static double[] evaluate(double[] form, double[][] contrasts) {
    double[] values = new double[contrasts[0].length];
    double[] row = new double[values.length];
    for (int i = 1; i < contrasts.length; i++) {
      Arrays.fill(row, 0);
      int at = i * contrasts.length;
      // For an odd i this also takes (i, i), which is 0.
      for (int j = 0; j < i; j += 2) {
        addMultiples(row, form[at + j], contrasts[j], form[at + j + 1], contrasts[j + 1]);
      }
      addProducts(values, row, contrasts[i]);
    }
    return values;
  }

  private static void addMultiples(double[] sums, double a, double[] x, double b, double[] y) {
    for (int lane = 0; lane < sums.length; lane++) {
      sums[lane] += a * x[lane] + b * y[lane];
    }
  }

  private static void addProducts(double[] sums, double[] factors, double[] terms) {
    for (int lane = 0; lane < sums.length; lane++) {
      sums[lane] += factors[lane] * terms[lane];
    }
  }
}
