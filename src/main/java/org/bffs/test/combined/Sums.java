package org.bffs.test.combined;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** How far the sums of some measures over sample A lie from their means over all splits. */
final class Sums {
  private final List<int[]> blocks;
  private final List<Measure> measures = new ArrayList<>();

  /**
   * A measure in whole steps, by block and member, with the mean of its sum and a step's square.
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  private record Measure(byte[][] steps, double mean, double scale) {}

  /** The columns are centred, and their scales weigh them against each other. */
  Sums(Pool pool, double[]... columns) {
    blocks = pool.blocks();
    for (double[] column : columns) {
      double step = Arrays.stream(column).map(Math::abs).max().orElse(0) / Lanes.MOST_WEIGHT;
      if (step < Columns.NOTHING) {
        continue;
      }
      byte[][] steps = new byte[blocks.size()][];
      double mean = 0;
      for (int block = 0; block < steps.length; block++) {
        int[] members = blocks.get(block);
        steps[block] = new byte[members.length];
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
    int[] sum = lanes.newRow();
    int[] lower = lanes.newRow();
    int[] upper = lanes.newRow();
    double[] distances = lanes.newValues();
    double[] values = lanes.newValues();
    for (Measure measure : measures) {
      Arrays.fill(lower, 0);
      Arrays.fill(upper, 0);
      for (int block = 0; block < blocks.size(); block++) {
        lanes.sum(blocks.get(block), measure.steps()[block], sum);
        Lanes.add(sum, lower, upper);
      }
      Arrays.fill(distances, -measure.mean());
      lanes.unpack(lower, upper, distances);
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
