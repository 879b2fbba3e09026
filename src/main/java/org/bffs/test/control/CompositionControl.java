package org.bffs.test.control;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.resample.Exceedances;
import org.bffs.resample.PValue;
import org.bffs.resample.Splits;
import org.bffs.statistic.LabelBatch;
import org.bffs.statistic.QuadraticForm;
import org.bffs.support.Workers;
import org.bffs.test.Finding;
import org.bffs.test.PairTest;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;
import org.bffs.test.control.WordSurplus.Profile;
import org.bffs.test.copies.Units;

/** Tests the order of the letters, with near-copies collapsed and lengths matched. */
public final class CompositionControl extends PairTest {
  // The statistic's matrix has a norm of about 1.
  private static final double ROUNDING = 1e-10;

  public CompositionControl() {
    super(
        "p_composition",
        "the test with composition removed",
        "With composition removed too: does the order of the letters differ?");
  }

  @Override
  public List<Finding> run(SamplePair pair) {
    Matching matching = Matching.of(Units.of(pair).pair());
    if (matching.a().isEmpty()) {
      return List.of(new Finding(PValue.ONE));
    }
    Blocks blocks = Blocks.of(matching, pair.random("blocks"));
    WordSurplus words = WordSurplus.of(pair.space());
    List<Profile> profiles = new ArrayList<>();
    Workers.map(
        pair.threads(),
        blocks.windows().size(),
        i -> words.profile(blocks.windows().get(i)),
        profiles::add);
    QuadraticForm statistic = centred(OrderStatistic.matrix(profiles, words), blocks.sharesOfA());
    return List.of(new Finding(permute(statistic, blocks, pair.settings())));
  }

  @Override
  public String method(Settings settings) {
    return "To control for composition too, the cut sequences were compared in a permutation test of their counts of short words, less the counts expected if each sequence were shuffled.";
  }

  /** The matrix's form of the labels less their centres, up to a constant. */
  private static QuadraticForm centred(double[][] matrix, double[] centres) {
    double[] own = new double[centres.length];
    for (int i = 0; i < own.length; i++) {
      for (int j = 0; j < own.length; j++) {
        own[i] -= 2 * matrix[i][j] * centres[j];
      }
    }
    return QuadraticForm.of(matrix, own);
  }

  private static PValue permute(QuadraticForm statistic, Blocks blocks, Settings settings) {
    int size = blocks.windows().size();
    LabelBatch given = new LabelBatch(size, 1);
    IntStream.range(0, blocks.inA()).forEach(block -> given.putInA(block, 0));
    double bar = statistic.value(given, 0) - ROUNDING;
    Splits splits =
        new Splits(
            blocks.inA(),
            size - blocks.inA(),
            blocks.strata(),
            settings.get(Settings.PERMUTATIONS),
            settings.get(Settings.SEED));
    Exceedances exceedances = splits.counter(settings.get(Settings.STOP_AFTER));
    for (int batch = 0; batch < splits.batches() && !exceedances.stopped(); batch++) {
      LabelBatch labels = splits.batch(batch);
      double[] rough = statistic.values(labels, blocks.inA(), bar - statistic.error() - ROUNDING);
      for (int lane = 0; lane < rough.length; lane++) {
        boolean close = Math.abs(rough[lane] - bar) <= statistic.error() + ROUNDING;
        exceedances.add((close ? statistic.value(labels, lane) : rough[lane]) >= bar);
      }
    }
    return exceedances.pValue();
  }
}
