package org.bffs.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Set;
import org.bffs.analysis.Analysis;
import org.bffs.analysis.FinishedRun;
import org.bffs.analysis.Shard;
import org.bffs.analysis.explain.Explainer;
import org.bffs.analysis.explain.Explainer.Table;
import org.bffs.analysis.explain.Explanation;
import org.bffs.io.Outputs;
import org.bffs.io.Source;
import org.bffs.io.Spool;
import org.bffs.store.TreeFiles;
import org.bffs.store.table.ResultsFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Tells whether groups of sequences differ, in what, and if beyond kinship.")
final class RunCommand extends Step {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "Folder for the results; it is made if need be.")
  @NamedInputs.Writable
  Path folder;

  @Mixin Estimation estimation;
  @Mixin TestOptions testing;
  @Mixin ExplainOptions explaining;
  @Mixin RunReport report;
  @Mixin Labels labels;
  @Mixin SeedOption seed;
  @Mixin ThreadsOption threads;

  @Override
  void run(Outputs outputs) throws IOException {
    testing.settings();
    testing.weights.resolve(estimation.estimator.depth);
    outputs.folder(folder);
    OutputStream treesOut = outputs.open(folder.resolve("trees.json"));
    OutputStream resultsOut = outputs.open(folder.resolve("results.tsv"));
    report.open(outputs, folder);
    // Each stage reads what the one before wrote, exactly as the separate executables do.
    try (Spool treeBytes = new Spool();
        Spool resultBytes = new Spool()) {
      estimation.writeTrees(seed.value, threads.count(), labels, Shard.WHOLE, treeBytes);
      treeBytes.read().transferTo(treesOut);
      // Messages about the trees name the user's inputs, since the tree file is not there yet.
      TreeFiles trees =
          TreeFiles.open(new Source(folder, estimation.input.label(labels)), treeBytes);
      Analysis analysis = testing.write(trees, labels, Shard.WHOLE, threads.count(), resultBytes);
      resultBytes.read().transferTo(resultsOut);
      FinishedRun run =
          analysis.finished(
              ResultsFile.open(Source.of(folder.resolve("results.tsv")), resultBytes));
      Explanation explanation =
          Explainer.explain(
              run,
              explaining.scope(Set.of(Table.values()), null, report.detailPairs()),
              Messages.OBSERVER);
      for (Table table : Table.values()) {
        Path file = folder.resolve(table.fileName());
        if (table == Table.OVERALL && explanation.overall().isEmpty()) {
          outputs.retire(file);
        } else {
          explanation.write(table, outputs.open(file));
        }
      }
      report.write(run, explanation);
    }
  }

  @Override
  void afterCommit() {
    report.summary().forEach(Messages::say);
  }
}
