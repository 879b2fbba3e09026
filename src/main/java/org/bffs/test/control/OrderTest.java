package org.bffs.test.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.bffs.resample.PermutationTest;
import org.bffs.resample.Splits;
import org.bffs.statistic.LabelBatch;
import org.bffs.test.Letters;

/**
 * Tests whether matched samples differ in the order of their letters.
 *
 * <p>Each window of A gets a random opponent in B, and a permutation swaps some of these duels,
 * which changes the sign of their {@link WordTally residual}. The residual is symmetric if the two
 * windows are alike in law, and also if each is as likely as its shuffle, whatever their
 * compositions and variances. Many duels are swapped in blocks, which keeps the cost linear. Too
 * few would allow too few swaps, so then the windows change labels freely within their strata.
 */
final class OrderTest {
  private static final int LANES = 256;

  private final Matching matching;
  private final ShuffledText text;
  private final int depth;
  private final PermutationTest test;
  private final UniformRandomProvider random;

  private OrderTest(
      Matching matching,
      Letters letters,
      int depth,
      PermutationTest test,
      UniformRandomProvider random) {
    this.matching = matching;
    this.depth = depth;
    this.test = test;
    this.random = random;
    text = new ShuffledText(matching.windows(), letters, random);
  }

  /** One p-value for each weighting of the test. */
  static double[] pValues(
      Matching matching,
      Letters letters,
      int depth,
      PermutationTest test,
      UniformRandomProvider random) {
    OrderTest order = new OrderTest(matching, letters, depth, test, random);
    return matching.coupled() ? order.bySwaps() : order.bySplits();
  }

  private double[] bySwaps() {
    int duels = matching.a().size();
    List<Window> opponents = opponents();
    int blocks = Math.min(duels, Entries.MAX_BLOCKS);
    for (int block = 0; block < blocks; block++) {
      for (int duel = block; duel < duels; duel += blocks) {
        text.add(matching.a().get(duel), block, 0);
        text.add(opponents.get(duel), block, 1);
      }
    }
    OrderForms forms = new OrderForms(text, depth, blocks);
    double[] unswapped = new double[blocks];
    Arrays.fill(unswapped, 1);
    QuadraticTest quadratic =
        new QuadraticTest(
            test.weightings().stream().map(forms::distanceAndFamiliarity).toList(), unswapped);
    double[][] signs = new double[blocks][LANES];
    for (int left = test.permutations(); left > 0; left -= LANES) {
      signs = left < LANES ? new double[blocks][left] : signs;
      Arrays.stream(signs).forEach(this::drawSigns);
      quadratic.add(signs);
    }
    return quadratic.pValues(false);
  }

  /**
   * B's windows in a random order within each stratum. Partners by length would not do: if chance
   * gives one sample more of a long subfamily, a whole run of them leans the same way.
   */
  private List<Window> opponents() {
    List<Window> opponents = new ArrayList<>(matching.b());
    ListSampler.shuffle(random, opponents);
    opponents.sort(Comparator.comparingInt(Window::stratum));
    return opponents;
  }

  private void drawSigns(double[] signs) {
    for (int first = 0; first < signs.length; first += Long.SIZE) {
      long bits = random.nextLong();
      for (int lane = first; lane < Math.min(signs.length, first + Long.SIZE); lane++) {
        signs[lane] = 1 - 2 * (int) (bits >>> lane & 1);
      }
    }
  }

  private double[] bySplits() {
    List<Window> windows = matching.windows();
    int n = matching.a().size();
    double[] centres = new double[windows.size()];
    double[] observed = new double[windows.size()];
    for (int block = 0; block < windows.size(); block++) {
      Window window = windows.get(block);
      text.add(window, block, 0);
      centres[block] = inStratumOf(window, matching.a()) / inStratumOf(window, windows);
      observed[block] = (block < n ? 1 : 0) - centres[block];
    }
    OrderForms forms = new OrderForms(text, depth, windows.size());
    QuadraticTest quadratic =
        new QuadraticTest(test.weightings().stream().map(forms::distance).toList(), observed);
    Splits splits =
        new Splits(n, windows.size() - n, matching.strata(), test.permutations(), test.seed());
    for (int batch = 0; batch < splits.batches(); batch++) {
      quadratic.add(contrasts(splits.batch(batch), centres));
    }
    return quadratic.pValues(splits.exact());
  }

  private static double inStratumOf(Window window, List<Window> windows) {
    return (double) windows.stream().filter(other -> other.stratum() == window.stratum()).count();
  }

  /** 1 for A and 0 for B, less the share of A in the stratum. */
  private static double[][] contrasts(LabelBatch labels, double[] centres) {
    double[][] contrasts = new double[centres.length][labels.lanes()];
    for (int block = 0; block < centres.length; block++) {
      for (int lane = 0; lane < labels.lanes(); lane++) {
        contrasts[block][lane] = (labels.isInA(block, lane) ? 1 : 0) - centres[block];
      }
    }
    return contrasts;
  }
}
