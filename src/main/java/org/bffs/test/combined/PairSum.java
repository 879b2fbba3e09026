package org.bffs.test.combined;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.bffs.statistic.QuadraticForm;
import org.bffs.support.Workers;

/**
 * Whether members of one sample are more alike than members of different ones: the unbiased maximum
 * mean discrepancy of a kernel, up to a constant, summed over the blocks.
 */
final class PairSum {
  /** In root mean squares. Without a limit, one pair of close relatives would decide the sum. */
  private static final double MOST_ALIKE = 12;

  private final int inA;
  private final List<QuadraticForm> blocks = new ArrayList<>();

  /**
   * The function gives a block's symmetric kernel, which may be changed; its diagonal is ignored.
   */
  PairSum(Pool pool, IntFunction<double[][]> kernel) {
    inA = pool.pair().a().size();
    Workers.map(
        pool.pair().threads(),
        pool.blocks().size(),
        block -> block(pool, pool.blocks().get(block), kernel.apply(block)),
        blocks::add);
  }

  /** Half the block's sum, in whole steps, so that equal splits tie exactly. */
  private static QuadraticForm block(Pool pool, int[] members, double[][] kernel) {
    int size = members.length;
    double typical = centre(kernel);
    double perStep = typical < Columns.NOTHING ? 0 : Columns.MOST_STEPS / (MOST_ALIKE * typical);
    double[] chances = new double[size];
    double[] withA = new double[size];
    double[][] earlier = new double[size][];
    for (int i = 0; i < size; i++) {
      chances[i] = pool.chanceOfA(members[i]);
      earlier[i] = new double[i];
      for (int j = 0; j < i; j++) {
        earlier[i][j] = Columns.rounded(kernel[i][j] * perStep);
        withA[i] += earlier[i][j] * chances[j];
        withA[j] += earlier[i][j] * chances[i];
      }
    }
    // Each member gives up what it has with the members of A on average over all splits.
    double[] own = new double[size];
    Arrays.setAll(own, i -> -Columns.nearest(2 * withA[i]) / 2);
    return new QuadraticForm(members, own, earlier);
  }

  /** Makes each row sum to zero without its diagonal, and returns the root mean square. */
  private static double centre(double[][] kernel) {
    int size = kernel.length;
    if (size < 4) {
      return 0;
    }
    double[] rows = new double[size];
    double all = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        rows[i] += i == j ? 0 : kernel[i][j] / (size - 2);
      }
      all += rows[i] / (size - 1);
    }
    double squares = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        kernel[i][j] += all - (rows[i] + rows[j]);
        squares += kernel[i][j] * kernel[i][j];
      }
    }
    return Math.sqrt(2 * squares / (size * (size - 1)));
  }

  double[] values(Lanes lanes, double floor) {
    double[] values = new double[lanes.count()];
    for (QuadraticForm block : blocks) {
      // Several blocks share the floor in no fixed way, and their numbers in A vary.
      double[] halves =
          blocks.size() == 1
              ? block.values(lanes.labels(), inA, floor / 2)
              : block.values(lanes.labels());
      for (int lane = 0; lane < values.length; lane++) {
        values[lane] += 2 * halves[lane];
      }
    }
    return values;
  }
}
