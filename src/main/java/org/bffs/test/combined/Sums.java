package org.bffs.test.combined;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bffs.statistic.WeightedSums;

/** How far the sums of some measures over sample A lie from their means over all splits. */
final class Sums {
  private final List<int[]> blocks;
  private final List<Measure> measures = new ArrayList<>();

  /**
   * A measure in whole steps, by block and member, with the mean of its sum and a step's square.
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  private record Measure(int[][] steps, double mean, double scale) {}

  /** The columns are centred, and their scales weigh them against each other. */
  Sums(Pool pool, double[]... columns) {
    blocks = pool.blocks();
    for (double[] column : columns) {
      double step = Arrays.stream(column).map(Math::abs).max().orElse(0) / Columns.MOST_STEPS;
      if (step < Columns.NOTHING) {
        continue;
      }
      int[][] steps = new int[blocks.size()][];
      double mean = 0;
      for (int block = 0; block < steps.length; block++) {
        int[] members = blocks.get(block);
        steps[block] = new int[members.length];
        for (int i = 0; i < members.length; i++) {
          steps[block][i] = Columns.rounded(column[members[i]] / step);
          mean += steps[block][i] * pool.chanceOfA(members[i]);
        }
      }
      measures.add(new Measure(steps, mean, step * step));
    }
  }

  /** The sum of the squared distances, by lane. */
  double[] squares(Lanes lanes) {
    return combined(lanes, false);
  }

  /** The largest of them. */
  double[] largest(Lanes lanes) {
    return combined(lanes, true);
  }

  private double[] combined(Lanes lanes, boolean largest) {
    WeightedSums sums = new WeightedSums(lanes.labels());
    double[] distances = new double[lanes.count()];
    double[] values = new double[lanes.count()];
    for (Measure measure : measures) {
      for (int block = 0; block < blocks.size(); block++) {
        sums.add(blocks.get(block), measure.steps()[block]);
      }
      sums.take(1, -measure.mean(), distances);
      double scale = measure.scale();
      if (largest) {
        for (int lane = 0; lane < values.length; lane++) {
          values[lane] = Math.max(values[lane], distances[lane] * distances[lane] * scale);
        }
      } else {
        for (int lane = 0; lane < values.length; lane++) {
          values[lane] += distances[lane] * distances[lane] * scale;
        }
      }
    }
    return values;
  }
}
