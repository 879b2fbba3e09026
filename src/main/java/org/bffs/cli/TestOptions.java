package org.bffs.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.bffs.analysis.Analysis;
import org.bffs.analysis.Comparisons;
import org.bffs.analysis.Designs;
import org.bffs.analysis.Shard;
import org.bffs.io.UsageException;
import org.bffs.resample.Correction;
import org.bffs.store.TreeFiles;
import org.bffs.test.Phylogenies;
import org.bffs.test.Settings;
import org.bffs.tree.NodeWeights;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** How bffs-permute and bffs-run test. {@link GivenSettings} reads most of these by their names. */
final class TestOptions {
  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Mixin WeightOptions weights;

  @Option(
      names = "--permutations",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Random splits for each pair. If there are no more splits, all are taken.")
  int permutations = Settings.PERMUTATIONS.fallback();

  @Option(
      names = "--alpha",
      paramLabel = "X",
      converter = Converters.Level.class,
      description = "Level of significance.")
  double alpha = Settings.ALPHA.fallback();

  @Option(
      names = "--correction",
      paramLabel = "NAME",
      description = "For testing many pairs: bh, holm, bonferroni or none, within each theta.")
  Correction correction = Settings.CORRECTION.fallback();

  @Option(
      names = "--margin",
      paramLabel = "X",
      converter = Converters.Level.class,
      description = "Samples are alike only if their relative distance is surely below this.")
  double margin = Settings.MARGIN.fallback();

  @Mixin PairsOption pairs;
  @Mixin NearestOption nearest;

  @Option(
      names = "--split",
      description = "Test two random halves of each sample against each other, as a check.")
  boolean split;

  @Option(
      names = "--controls",
      negatable = true,
      description =
          "Make the combined test, the ancestry test and the controls, not the paper's test alone. Default: on, where the trees come from sequences.")
  @Nullable Boolean controls;

  @Option(
      names = "--copy-threshold",
      paramLabel = "auto|X",
      description =
          "Sequences of one sample are near-copies from this estimated identity, 0.5 to 1; auto raises it from 0.8 where the two samples are close relatives.")
  String copyThreshold = Settings.DEFAULT.text(Settings.COPY_THRESHOLD);

  @Mixin StrataOptions strata;
  @Mixin PhylogenyOption phylogeny;

  @Option(
      names = "--stop-after",
      paramLabel = "N",
      converter = Converters.NotNegative.class,
      description =
          "Stop a pair once N splits have reached its W; the p-value stays valid. 0 never stops.")
  int stopAfter = Settings.STOP_AFTER.fallback();

  /** Refuses wrong usage that can be seen before any input is read. */
  Settings settings() {
    if (split && (pairs.path != null || nearest.count != null)) {
      throw new UsageException(
          "give --split or " + (pairs.path != null ? "--pairs" : "--nearest") + ", not both");
    }
    return GivenSettings.of(command);
  }

  /** Writes the results, and returns the analysis behind them. */
  Analysis write(TreeFiles trees, Labels labels, Shard shard, int threads, OutputStream out)
      throws IOException {
    List<NodeWeights> weightings = weights.resolve(trees.space().depth());
    Phylogenies phylogenies = phylogeny.read(trees, labels);
    Designs designs =
        new Designs(
            strata.strata(labels),
            phylogenies,
            strata.fingerprint(labels) + (phylogenies == null ? 0 : phylogenies.fingerprint()));
    Analysis analysis = new Analysis(trees, settings(), designs, threads, Messages.OBSERVER);
    analysis.write(
        split
            ? Comparisons.halves(trees, Messages::warn)
            : nearest.resolve(pairs, trees, labels, weightings, Shard.WHOLE, threads),
        shard,
        out);
    return analysis;
  }
}
