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
    int[][][] totals = new int[Math.min(WeightedSums.AT_ONCE, measures.size())][][];
    Arrays.setAll(totals, i -> sums.newTotals());
    for (int first = 0; first < measures.size(); first += totals.length) {
      List<Measure> some =
          measures.subList(first, Math.min(measures.size(), first + totals.length));
      for (int block = 0; block < blocks.size(); block++) {
        sums.sum(blocks.get(block), steps(some, block));
        for (int i = 0; i < some.size(); i++) {
          sums.addTo(totals[i], i);
        }
      }
      for (int i = 0; i < some.size(); i++) {
        WeightedSums.take(totals[i], 1, -some.get(i).mean(), distances);
        combine(values, distances, some.get(i).scale(), largest);
      }
    }
    return values;
  }

  private static List<int[]> steps(List<Measure> measures, int block) {
    return measures.stream().map(measure -> measure.steps()[block]).toList();
  }

  private static void combine(double[] values, double[] distances, double scale, boolean largest) {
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
}
