package org.bffs.resample;

import java.util.Arrays;
import java.util.BitSet;

/** The values of W under one weighting, gathered batch by batch, and the test that they give. */
final class NullSample {
  private final Splits splits;
  private final int stopAfter;
  private double[] values = new double[0];
  private int size;
  private int reached;
  private int stoppedAt;

  /** One batch's values, and the lanes at or above the observed W. */
  @SuppressWarnings("ArrayRecordComponent") // handed over once, never compared
  record Batch(double[] w, BitSet reaching) {}

  NullSample(Splits splits, int stopAfter) {
    this.splits = splits;
    // Enumerated splits come in a fixed order, so stopping among them would be biased.
    this.stopAfter = splits.exact() ? 0 : stopAfter;
  }

  boolean stopped() {
    return stoppedAt > 0;
  }

  void add(Batch batch) {
    if (stopped()) {
      return;
    }
    if (stopAfter > 0 && reached + batch.reaching().cardinality() >= stopAfter) {
      int lane = batch.reaching().stream().skip(stopAfter - reached - 1).findFirst().orElseThrow();
      stoppedAt = size + lane + 1;
    }
    reached += batch.reaching().cardinality();
    if (size + batch.w().length > values.length) {
      values = Arrays.copyOf(values, (int) Math.min(splits.count(), 4L * size + batch.w().length));
    }
    System.arraycopy(batch.w(), 0, values, size, batch.w().length);
    size += batch.w().length;
  }

  double[] values() {
    return Arrays.copyOf(values, size);
  }

  TestResult result(double observed, double rounding, double alpha) {
    double p;
    if (stopped()) {
      // Besag and Clifford 1991, Biometrika 78:301.
      p = (double) stopAfter / stoppedAt;
    } else {
      p = splits.exact() ? (double) reached / size : (reached + 1.0) / (size + 1.0);
    }
    return new TestResult(
        observed,
        critical(alpha),
        z(observed, rounding),
        stopped() ? stoppedAt : size,
        splits.exact(),
        p);
  }

  private double critical(double alpha) {
    // The product can fall just short of a whole number.
    double tail = 1e-9 + (splits.exact() ? alpha * size + 1 : alpha * (size + 1));
    return Selection.largest(values(), Math.max(1, Math.min(size, (int) tail)));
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
