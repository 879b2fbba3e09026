package org.bffs.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.bffs.analysis.Shard;
import org.bffs.analysis.statistic.DistanceMatrix;
import org.bffs.analysis.statistic.StatisticTables;
import org.bffs.io.Outputs;
import org.bffs.io.UsageException;
import org.bffs.statistic.LinearPass;
import org.bffs.statistic.MaxFlow;
import org.bffs.store.TreeFiles;
import org.bffs.tree.NodeWeights;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Computes the statistic W for each pair of samples, without testing it.")
final class StatisticCommand extends Step {
  enum Solver {
    LINEAR,
    MAXFLOW;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Mixin TreeInputs inputs;
  @Mixin OutputOption output;
  @Mixin WeightOptions weights;
  @Mixin PairsOption pairs;
  @Mixin NearestOption nearest;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "linear, or maxflow: the paper's slower construction, which gives the same W.")
  Solver solver = Solver.LINEAR;

  @Option(
      names = "--witness",
      paramLabel = "FILE",
      description = "Also write the nodes of the tree that attains each W.")
  @NamedInputs.Writable
  @Nullable Path witness;

  @Option(
      names = "--distances",
      paramLabel = "FILE",
      description = "Also write the square matrix of distances between all trees, for one theta.")
  @NamedInputs.Writable
  @Nullable Path distances;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      converter = Converters.ShardOfMany.class,
      description =
          "Write only the Ith of N parts of the pairs; with --nearest, the pairs that every Nth"
              + " sample chooses.")
  Shard shard = Shard.WHOLE;

  @Mixin ThreadsOption threads;

  @Override
  void run(Outputs outputs) throws IOException {
    StatisticTables tables =
        new StatisticTables(output.open(outputs), witness == null ? null : outputs.open(witness));
    OutputStream matrix = distances == null ? null : outputs.open(distances);
    try (TreeFiles trees = inputs.open()) {
      List<NodeWeights> weightings = weights.resolve(trees.space().depth());
      if (matrix != null) {
        if (weightings.size() > 1) {
          throw new UsageException("--distances takes one theta");
        }
        DistanceMatrix.write(trees.load(name -> true), weightings.get(0), threads.count(), matrix);
        if (trees.catalogue().size() == 1) {
          return;
        }
      }
      tables.write(
          trees,
          nearest.resolve(pairs, trees, inputs.labels, weightings, shard, threads.count()),
          weightings,
          solver == Solver.LINEAR ? LinearPass::solve : MaxFlow::solve,
          threads.count());
    }
  }
}
