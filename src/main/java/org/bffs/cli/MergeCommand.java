package org.bffs.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.bffs.analysis.CorrectedResults;
import org.bffs.analysis.ShardMerger;
import org.bffs.io.Outputs;
import org.bffs.resample.Correction;
import org.bffs.store.table.ResultsFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Joins the shards of a results table and corrects over all of them.")
final class MergeCommand extends Step {
  // A table may be corrected in place.
  @Parameters(
      paramLabel = "RESULTS",
      arity = "1..*",
      description =
          "Every shard of one run, or folders of them; or one whole table to correct anew.")
  @NamedInputs.Writable
  List<Path> paths;

  @Mixin OutputOption output;

  @Option(
      names = "--correction",
      paramLabel = "NAME",
      description =
          "bh, holm, bonferroni or none, within each theta. Default: what bffs-permute was given,"
              + " which is bh unless you chose another.")
  @Nullable Correction correction;

  @Mixin Labels labels;
  @Mixin ThreadsOption threads;

  @Override
  void run(Outputs outputs) throws IOException {
    OutputStream out = output.open(outputs);
    List<ResultsFile> files = labels.expand(paths).stream().map(ResultsFile::open).toList();
    try {
      CorrectedResults.of(ShardMerger.of(files, threads.count()), correction)
          .write(out, threads.count());
    } finally {
      for (ResultsFile file : files) {
        file.close();
      }
    }
  }
}
