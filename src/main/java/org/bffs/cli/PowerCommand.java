package org.bffs.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.bffs.analysis.model.PowerStudy;
import org.bffs.io.InputException;
import org.bffs.io.Outputs;
import org.bffs.io.UsageException;
import org.bffs.store.TreeFiles;
import org.bffs.store.table.PowerRow;
import org.bffs.store.table.ReplicateRow;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    description = {
      "Estimates how often the test tells two populations apart, by sample size.",
      "Give two models, or tree files with real samples, which are then drawn down to each size."
    })
final class PowerCommand extends Step {
  private static final List<String> FOR_MODELS =
      List.of("--model", "--against", "--depth", "--child-order", "--length", "--statistics");

  @Spec CommandSpec command;

  @Parameters(
      paramLabel = "TREES",
      arity = "0..*",
      description = "Tree files, or folders of them; - is standard input.")
  @Nullable List<Path> paths;

  @Mixin PowerModels models;

  @Option(
      names = "--sizes",
      paramLabel = "N",
      split = ",",
      defaultValue = "10,20,50,100",
      converter = Converters.Positive.class,
      description = "Trees in each of the two samples.")
  List<Integer> sizes;

  @Option(
      names = "--alpha",
      paramLabel = "X",
      split = ",",
      defaultValue = "0.05",
      converter = Converters.Level.class,
      description = "Levels of the test.")
  List<Double> levels;

  @Option(
      names = "--replicates",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Simulated tests at each size.")
  int replicates = 1000;

  @Option(
      names = "--statistics",
      paramLabel = "FILE",
      description = "Models: also write every simulated W here.")
  @NamedInputs.Writable
  @Nullable Path statistics;

  @Mixin PairsOption pairs;

  @Option(
      names = "--permutations",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Real samples: permutations in each simulated test.")
  int permutations = 999;

  @Mixin WeightOptions weights;
  @Mixin Labels labels;
  @Mixin SeedOption seed;
  @Mixin ThreadsOption threads;
  @Mixin OutputOption output;

  @Override
  void run(Outputs outputs) throws IOException {
    Consumer<PowerRow> table = PowerRow.TABLE.writer(output.open(outputs));
    PowerStudy study =
        new PowerStudy(
            sizes, levels, replicates, seed.value, threads.count(), Messages.OBSERVER, table);
    if (paths == null) {
      refuse(List.of("--pairs", "--permutations"), "needs tree files");
      PowerStudy.Models pair = models.resolve(labels);
      study.ofModels(
          pair,
          weights.resolve(pair.space().depth()),
          statistics == null ? null : ReplicateRow.TABLE.writer(outputs.open(statistics)));
      return;
    }
    refuse(FOR_MODELS, "goes with models, not with tree files");
    refuse(models.estimator.names(), "goes with chains; tree files have their own estimator");
    try (TreeFiles trees = TreeFiles.open(labels.expand(paths))) {
      if (trees.catalogue().size() < 2) {
        throw new InputException(
            trees.catalogue().get(0).source(), "there is only one sample, and power needs two");
      }
      study.ofSamples(
          trees,
          pairs.resolve(trees, labels),
          weights.resolve(trees.space().depth()),
          permutations);
    }
  }

  private void refuse(List<String> options, String reason) {
    for (String option : options) {
      if (command.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new UsageException(option + " " + reason);
      }
    }
  }
}
