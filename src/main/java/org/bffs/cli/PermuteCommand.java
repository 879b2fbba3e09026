package org.bffs.cli;

import java.io.IOException;
import java.io.OutputStream;
import org.bffs.analysis.Shard;
import org.bffs.analysis.TreeWarnings;
import org.bffs.io.Outputs;
import org.bffs.store.TreeFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Runs the permutation test, and its controls, for each pair of samples.")
final class PermuteCommand extends Step {
  @Mixin TreeInputs inputs;
  @Mixin OutputOption output;
  @Mixin TestOptions testing;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      converter = Converters.ShardOfMany.class,
      description =
          "Test only the Ith of N parts of the pairs. Give each part the same files and options,"
              + " and join them with bffs-merge.")
  Shard shard = Shard.WHOLE;

  @Mixin SeedOption seed;
  @Mixin ThreadsOption threads;

  @Override
  void run(Outputs outputs) throws IOException {
    testing.settings();
    OutputStream out = output.open(outputs);
    try (TreeFiles trees = inputs.open()) {
      if (shard.index() == 1) {
        TreeWarnings.check(trees, Messages::warn);
      }
      testing.write(trees, inputs.labels, shard, threads.count(), out);
    }
  }
}
