package org.bffs.test.control;

import java.util.Arrays;
import org.bffs.tree.NodeWeights;

/** The statistics of the order of letters, as forms for a {@link QuadraticTest}. */
final class OrderForms {
  // Familiarity is learnt from the other blocks, so among few it would mostly add noise.
  private static final double FAMILIARITY_WEIGHT_PER_BLOCK = 1.0 / 40;
  private static final double MAX_FAMILIARITY_WEIGHT = 1.25;

  private final ShuffledText text;
  private final int blocks;
  private final WordTally tally;

  OrderForms(ShuffledText text, int depth, int blocks) {
    this.text = text;
    this.blocks = blocks;
    tally = SharedWords.tally(text, depth, blocks);
  }

  /** The squared distance between the samples' mean residuals, less each block's own square. */
  double[] distance(NodeWeights weights) {
    // Long windows would otherwise drown the others.
    double[] scales = new double[blocks];
    Arrays.setAll(scales, i -> 1 / Math.sqrt(letters(i, 0) + letters(i, 1)));
    double[] form = tally.products(weights);
    for (int i = 1; i < blocks; i++) {
      for (int j = 0; j < i; j++) {
        form[i * blocks + j] *= scales[i] * scales[j];
      }
    }
    return form;
  }

  /**
   * For duels: the distance plus the squared difference in familiarity, each over its standard
   * deviation. A few foreign sequences barely move a mean, but they stand out as unfamiliar.
   */
  double[] distanceAndFamiliarity(NodeWeights weights) {
    double[] gaps = familiarityGaps(tally.familiarities(weights));
    double[] squaredGap = new double[blocks * blocks];
    for (int i = 1; i < blocks; i++) {
      for (int j = 0; j < i; j++) {
        squaredGap[i * blocks + j] = gaps[i] * gaps[j];
      }
    }
    double[] form = new double[blocks * blocks];
    addStandardised(form, 1, distance(weights));
    addStandardised(
        form, Math.min(MAX_FAMILIARITY_WEIGHT, FAMILIARITY_WEIGHT_PER_BLOCK * blocks), squaredGap);
    return form;
  }

  /** For each block, how much more side 0 gains over its shuffle than side 1 does. */
  private double[] familiarityGaps(double[] familiarity) {
    double[] gains = new double[2 * blocks];
    for (int i = 0; i < gains.length; i++) {
      double real = familiarity[Entries.tag(i / 2, i % 2, false)];
      gains[i] = (real - familiarity[Entries.tag(i / 2, i % 2, true)]) / letters(i / 2, i % 2);
    }
    double[] sizes = Arrays.stream(gains).map(Math::abs).sorted().toArray();
    // Gains level off below the median, so that close relatives count no more than other members.
    double knee = Math.max(sizes[blocks] / 3, Double.MIN_NORMAL);
    double[] gaps = new double[blocks];
    Arrays.setAll(
        gaps, i -> StrictMath.tanh(gains[2 * i] / knee) - StrictMath.tanh(gains[2 * i + 1] / knee));
    return gaps;
  }

  private double letters(int block, int side) {
    return Math.max(1, text.lettersIn(block, side));
  }

  /** Under random signs, a form's variance is the sum of its squares. */
  private static void addStandardised(double[] sum, double weight, double[] form) {
    double variance = 0;
    for (double term : form) {
      variance += term * term;
    }
    double factor = variance == 0 ? 0 : weight / Math.sqrt(variance);
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * form[i];
    }
  }
}
