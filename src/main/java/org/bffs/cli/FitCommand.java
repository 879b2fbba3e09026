package org.bffs.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.bffs.analysis.model.ModelFit;
import org.bffs.analysis.model.NamedModel;
import org.bffs.io.Outputs;
import org.bffs.io.UsageException;
import org.bffs.resample.Correction;
import org.bffs.store.TreeFiles;
import org.bffs.store.table.FitRow;
import org.bffs.tree.TreeSpace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Tests whether each sample of trees comes from a model.")
final class FitCommand extends Step {
  @Mixin TreeInputs inputs;

  @Option(
      names = "--model",
      required = true,
      paramLabel = "SPEC",
      description = ModelArguments.SPECS + ".")
  String spec;

  @Option(
      names = "--depth",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Cut the trees and the model at this depth. Default: that of the tree files.")
  @Nullable Integer depth;

  @Mixin WeightOptions weights;

  @Option(
      names = "--replicates",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Samples simulated from the model; the least p-value is 1 / (N + 1).")
  int replicates = 999;

  @Option(
      names = "--correction",
      paramLabel = "METHOD",
      description = "Over the samples, within each theta: ${COMPLETION-CANDIDATES}.")
  Correction correction = Correction.BH;

  @Mixin SeedOption seed;
  @Mixin ThreadsOption threads;
  @Mixin OutputOption output;

  @Override
  void run(Outputs outputs) throws IOException {
    OutputStream out = output.open(outputs);
    try (TreeFiles trees = inputs.open()) {
      TreeSpace space = trees.space();
      int cut = Objects.requireNonNullElse(depth, space.depth());
      if (cut > space.depth()) {
        throw new UsageException(
            "--depth " + cut + " is beyond the trees, which were cut at depth " + space.depth());
      }
      NamedModel model = ModelArguments.read(spec, space.letters(), inputs.labels);
      ModelFit fit =
          new ModelFit(model, cut, weights.resolve(cut), replicates, correction, seed.value);
      FitRow.TABLE.write(fit.run(trees, threads.count(), Messages.OBSERVER), out);
    }
  }
}
