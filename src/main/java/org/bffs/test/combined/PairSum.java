package org.bffs.test.combined;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.bffs.support.Workers;

/**
 * Whether members of one sample are more alike than members of different ones: the unbiased maximum
 * mean discrepancy of a kernel, up to a constant, summed over the blocks.
 */
final class PairSum {
  /** In root mean squares. Without a limit, one pair of close relatives would decide the sum. */
  private static final double MOST_ALIKE = 12;

  private final List<Block> blocks = new ArrayList<>();

  /**
   * A block's kernel in whole steps.
   *
   * @param earlier each member's kernel with those before it
   * @param expected twice its sum with the members of A, on average over all splits
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  private record Block(int[] members, byte[][] earlier, int[] expected) {}

  /**
   * The function gives a block's symmetric kernel, which may be changed; its diagonal is ignored.
   */
  PairSum(Pool pool, IntFunction<double[][]> kernel) {
    Workers.map(
        pool.pair().threads(),
        pool.blocks().size(),
        block -> block(pool, pool.blocks().get(block), kernel.apply(block)),
        blocks::add);
  }

  private static Block block(Pool pool, int[] members, double[][] kernel) {
    int size = members.length;
    double typical = centre(kernel);
    double perStep = typical < Columns.NOTHING ? 0 : Lanes.MOST_WEIGHT / (MOST_ALIKE * typical);
    double[] chances = new double[size];
    double[] withA = new double[size];
    byte[][] earlier = new byte[size][];
    for (int i = 0; i < size; i++) {
      chances[i] = pool.chanceOfA(members[i]);
      earlier[i] = new byte[i];
      for (int j = 0; j < i; j++) {
        earlier[i][j] = Columns.rounded(kernel[i][j] * perStep);
        withA[i] += earlier[i][j] * chances[j];
        withA[j] += earlier[i][j] * chances[i];
      }
    }
    int[] expected = new int[size];
    for (int i = 0; i < size; i++) {
      expected[i] = (int) Columns.nearest(2 * withA[i]);
    }
    return new Block(members, earlier, expected);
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

  double[] values(Lanes lanes) {
    int[] sum = lanes.newRow();
    double[] values = lanes.newValues();
    for (Block block : blocks) {
      int[] lower = lanes.newRow();
      int[] upper = lanes.newRow();
      for (int i = 0; i < block.members().length; i++) {
        lanes.sum(block.members(), block.earlier()[i], sum);
        lanes.addTwiceWhereInA(block.members()[i], sum, block.expected()[i], lower, upper);
      }
      lanes.unpack(lower, upper, values);
    }
    return values;
  }
}
