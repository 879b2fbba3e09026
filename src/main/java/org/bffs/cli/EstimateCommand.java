package org.bffs.cli;

import java.io.IOException;
import org.bffs.analysis.Shard;
import org.bffs.io.Outputs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** From sequences to a tree file. */
@Command(description = "Estimates the context tree of each sequence, and writes a tree file.")
final class EstimateCommand extends Step {
  @Mixin Estimation estimation;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      converter = Converters.ShardOfMany.class,
      description = "Read all the input, but write only the Ith of every N samples.")
  Shard shard = Shard.WHOLE;

  @Mixin Labels labels;
  @Mixin SeedOption seed;
  @Mixin ThreadsOption threads;
  @Mixin OutputOption output;

  @Override
  void run(Outputs outputs) throws IOException {
    estimation.writeTrees(seed.value, threads.count(), labels, shard, output.open(outputs));
  }
}
