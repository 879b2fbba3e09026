package org.bffs.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.bffs.io.InputException;
import org.bffs.io.Outputs;
import org.bffs.io.TableWriter;
import org.bffs.io.UsageException;
import org.bffs.model.Chain;
import org.bffs.model.Model;
import org.bffs.model.OneSampleTest;
import org.bffs.model.TreeLaw;
import org.bffs.resample.Correction;
import org.bffs.store.TreeFiles;
import org.bffs.support.Names;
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

  private record Tested(String name, int size, List<OneSampleTest.Result> results) {}

  @Override
  void run(Outputs outputs) throws IOException {
    TableWriter table =
        new TableWriter(
            output.open(outputs),
            "sample",
            "n",
            "theta",
            "w",
            "p_value",
            "p_adjusted",
            "z",
            "replicates",
            "model");
    try (TreeFiles trees = inputs.open()) {
      OneSampleTest test = test(trees);
      Map<String, Tested> tested = new TreeMap<>(Names.ORDER);
      try (Progress progress = new Progress("Testing samples", trees.catalogue().size())) {
        trees.forEach(
            name -> true,
            sample -> {
              List<OneSampleTest.Result> results = test.run(sample, threads.count());
              tested.put(sample.name(), new Tested(sample.name(), sample.size(), results));
              progress.step();
            });
      }
      write(List.copyOf(tested.values()), test.weightings().size(), table);
    }
  }

  private OneSampleTest test(TreeFiles trees) {
    TreeSpace space = trees.space();
    int cut = Objects.requireNonNullElse(depth, space.depth());
    if (cut > space.depth()) {
      throw new UsageException(
          "--depth " + cut + " is beyond the trees, which were cut at depth " + space.depth());
    }
    Model model = ModelArguments.read(spec, space.letters(), inputs.labels);
    String misfit = misfit(model, space);
    if (misfit != null) {
      throw new InputException(trees.catalogue().get(0).source(), misfit);
    }
    if (model instanceof TreeLaw law) {
      int largest = trees.catalogue().stream().mapToInt(TreeFiles.Entry::size).max().orElse(1);
      ModelArguments.requireRoom(law, cut, largest);
    }
    return new OneSampleTest(model, space, cut, weights.resolve(cut), replicates, seed.value);
  }

  /** Why the model cannot describe such trees, if it cannot. */
  private static @Nullable String misfit(Model model, TreeSpace space) {
    if (!(space instanceof TreeSpace.Context)) {
      return model instanceof Chain
          ? "a chain needs trees estimated from sequences; these were simulated or imported"
          : null;
    }
    if (model instanceof Chain chain && !chain.writesOnly(space.letters())) {
      return "the trees have the alphabet " + space.letters() + ", the chain " + chain.letters();
    }
    return model instanceof TreeLaw law && !law.listsNodes()
        ? "trees estimated from sequences need a chain or a table of node probabilities as model"
        : null;
  }

  private void write(List<Tested> samples, int weightings, TableWriter table) {
    double[][] adjusted = new double[weightings][];
    for (int i = 0; i < weightings; i++) {
      int weighting = i;
      adjusted[i] =
          correction.adjust(
              samples.stream().mapToDouble(s -> s.results().get(weighting).pValue()).toArray());
    }
    String model = ModelArguments.name(spec, inputs.labels);
    for (int row = 0; row < samples.size(); row++) {
      Tested sample = samples.get(row);
      for (int i = 0; i < weightings; i++) {
        OneSampleTest.Result result = sample.results().get(i);
        table.text(sample.name()).count(sample.size()).cell(result.weights().label());
        table.number(result.w()).number(result.pValue()).number(adjusted[i][row]);
        table.number(result.z()).count(replicates).text(model).endRow();
      }
    }
  }
}
