package org.bffs.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import org.bffs.analysis.Comparisons;
import org.bffs.io.Cells;
import org.bffs.io.InputException;
import org.bffs.io.Outputs;
import org.bffs.io.UsageException;
import org.bffs.model.Power;
import org.bffs.model.PowerSimulation;
import org.bffs.model.SubsamplePower;
import org.bffs.resample.PermutationTest;
import org.bffs.store.TreeFiles;
import org.bffs.tree.NodeWeights;
import org.bffs.tree.Sample;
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
    sizes = List.copyOf(new TreeSet<>(sizes));
    levels = List.copyOf(new TreeSet<>(levels));
    OutputStream out = output.open(outputs);
    PowerTables tables =
        new PowerTables(out, statistics == null ? null : outputs.open(statistics), replicates);
    if (paths == null) {
      refuse(List.of("--pairs", "--permutations"), "needs tree files");
      fromModels(tables);
    } else {
      refuse(FOR_MODELS, "goes with models, not with tree files");
      refuse(models.estimator.names(), "goes with chains; tree files have their own estimator");
      try (TreeFiles trees = TreeFiles.open(labels.expand(paths))) {
        fromSamples(trees, tables);
      }
    }
  }

  private void fromModels(PowerTables tables) {
    PowerModels.Pair pair = models.resolve(labels, sizes.get(sizes.size() - 1));
    List<NodeWeights> weightings = weights.resolve(pair.depth());
    if (levels.get(0) * replicates < 1) {
      Messages.warn("too few --replicates for alpha " + lowestLevel() + ": its power is too high");
    }
    PowerSimulation simulation =
        new PowerSimulation(pair.a(), pair.b(), weightings, replicates, seed.value);
    for (int n : sizes) {
      List<PowerSimulation.Statistics> values = simulation.run(n, threads.count());
      for (int i = 0; i < weightings.size(); i++) {
        tables.addStatistics(n, weightings.get(i), values.get(i));
        for (double alpha : levels) {
          Power power = values.get(i).power(alpha);
          tables.addPower(pair.nameA(), pair.nameB(), n, alpha, weightings.get(i), power);
        }
      }
    }
  }

  private void fromSamples(TreeFiles trees, PowerTables tables) {
    if (permutations > PermutationTest.MAX_PERMUTATIONS
        || levels.get(0) < 1.0 / (permutations + 1)) {
      throw new UsageException(
          "--permutations must be enough for a p-value of "
              + lowestLevel()
              + ", and at most "
              + PermutationTest.MAX_PERMUTATIONS);
    }
    List<NodeWeights> weightings = weights.resolve(trees.space().depth());
    PermutationTest test =
        PermutationTest.DEFAULT
            .withWeights(weightings)
            .withPermutations(permutations)
            .withSeed(seed.value);
    SubsamplePower estimator = new SubsamplePower(test, levels, replicates);
    if (trees.catalogue().size() < 2) {
      throw new InputException(
          trees.catalogue().get(0).source(), "there is only one sample, and power needs two");
    }
    Comparisons comparisons = pairs.resolve(trees, labels);
    try (Progress progress = new Progress("Sampling pairs", comparisons.plan().size())) {
      // The threads share the replicates of one pair, so the pairs take their turns.
      comparisons.run(
          trees,
          seed.value,
          1,
          sample -> sample,
          List::of,
          pair -> {
            addPair(estimator, pair.get(0), pair.get(1), tables);
            progress.step();
          });
    }
    if (tables.unknownRows() > 0) {
      Messages.warn(
          "power is NA in "
              + tables.unknownRows()
              + " row(s) whose size is beyond the smaller sample; the data say nothing of those");
    }
  }

  private void addPair(SubsamplePower estimator, Sample a, Sample b, PowerTables tables) {
    List<NodeWeights> weightings = estimator.test().weightings();
    for (int n : sizes) {
      Power[][] power = estimator.run(a, b, n, threads.count());
      for (int i = 0; i < weightings.size(); i++) {
        for (int level = 0; level < levels.size(); level++) {
          tables.addPower(
              a.name(), b.name(), n, levels.get(level), weightings.get(i), power[i][level]);
        }
      }
    }
  }

  private String lowestLevel() {
    return Cells.number(levels.get(0));
  }

  private void refuse(List<String> options, String reason) {
    for (String option : options) {
      if (command.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new UsageException(option + " " + reason);
      }
    }
  }
}
