package org.bffs.resample;

import java.util.Arrays;
import java.util.BitSet;

/** The values of W under one weighting, gathered batch by batch, and the test that they give. */
final class NullSample {
  private final Splits splits;
  private final Exceedances exceedances;
  private double[] values = new double[0];
  private int size;

  /** One batch's values, and the lanes at or above the observed W. */
  @SuppressWarnings("ArrayRecordComponent") // handed over once, never compared
  record Batch(double[] w, BitSet reaching) {}

  NullSample(Splits splits, int stopAfter) {
    this.splits = splits;
    exceedances = splits.counter(stopAfter);
  }

  boolean stopped() {
    return exceedances.stopped();
  }

  void add(Batch batch) {
    if (stopped()) {
      return;
    }
    int lanes = batch.w().length;
    for (int lane = 0; lane < lanes; lane++) {
      exceedances.add(batch.reaching().get(lane));
    }
    if (size + lanes > values.length) {
      values = Arrays.copyOf(values, (int) Math.min(splits.count(), 4L * size + lanes));
    }
    System.arraycopy(batch.w(), 0, values, size, lanes);
    size += lanes;
  }

  PValue pValue() {
    return exceedances.pValue();
  }

  TestResult result(double observed, double rounding, double alpha) {
    double[] kept = Arrays.copyOf(values, Math.min(size, TestResult.MOST_NULL_VALUES));
    return new TestResult(
        observed, critical(alpha), z(observed, rounding), exceedances.pValue(), kept);
  }

  private double critical(double alpha) {
    // The product can fall just short of a whole number.
    int rank = (int) (1e-9 + (splits.exact() ? alpha * size + 1 : alpha * (size + 1)));
    return exceedances.pValue().least() > alpha * (1 + 1e-12) || rank < 1
        ? Double.NaN
        : Selection.largest(Arrays.copyOf(values, size), Math.min(size, rank));
  }

  private double z(double observed, double rounding) {
    double mean = 0;
    for (int i = 0; i < size; i++) {
      mean += values[i] - values[0];
    }
    mean = values[0] + mean / size;
    double squares = 0;
    for (int i = 0; i < size; i++) {
      squares += (values[i] - mean) * (values[i] - mean);
    }
    double deviation = Math.sqrt(squares / (splits.exact() ? size : size - 1));
    return deviation > rounding ? (observed - mean) / deviation : Double.NaN;
  }
}
