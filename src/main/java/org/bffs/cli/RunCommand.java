package org.bffs.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.bffs.analysis.RunSummary;
import org.bffs.analysis.Shard;
import org.bffs.analysis.explain.Explained;
import org.bffs.io.Outputs;
import org.bffs.io.Source;
import org.bffs.io.Spool;
import org.bffs.report.Findings;
import org.bffs.report.TestOptions;
import org.bffs.store.ResultsFile;
import org.bffs.store.TreeFiles;
import org.bffs.tree.NodeWeights;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Tells which groups of sequences differ, and why: the whole job at once.")
final class RunCommand extends Step {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "Folder for the results; it is made if need be.")
  @NamedInputs.Writable
  Path folder;

  @Mixin Estimation estimation;
  @Mixin Testing testing;
  @Mixin Explanation explanation;

  @Option(
      names = "--report",
      negatable = true,
      defaultValue = "true",
      fallbackValue = "true",
      description = "Write report.html, its figures and the MultiQC file.")
  boolean report;

  @Mixin Reporting reporting;
  @Mixin Labels labels;
  @Mixin SeedOption seed;
  @Mixin ThreadsOption threads;

  private final List<String> summary = new ArrayList<>();

  @Override
  void run(Outputs outputs) throws IOException {
    testing.check();
    NodeWeights weighting = testing.weights.resolve(estimation.estimator.depth).get(0);
    DependenceOptions dependence = testing.controls.dependence;
    outputs.folder(folder);
    OutputStream treesOut = outputs.open(folder.resolve("trees.json"));
    OutputStream resultsOut = outputs.open(folder.resolve("results.tsv"));
    OutputStream samplesOut = outputs.open(folder.resolve("samples.tsv"));
    OutputStream contextsOut = outputs.open(folder.resolve("contexts.tsv"));
    Reporting.Pending page =
        report
            ? reporting.open(
                outputs,
                folder.resolve("report.html"),
                folder.resolve("figures"),
                folder.resolve("bffs_mqc.json"))
            : null;

    // Each stage reads what the one before wrote, exactly as the separate executables do.
    try (Spool treeBytes = new Spool();
        Spool resultBytes = new Spool()) {
      estimation.writeTrees(seed.value, threads.count(), labels, Shard.WHOLE, treeBytes);
      treeBytes.read().transferTo(treesOut);
      TreeFiles trees = TreeFiles.open(inputs(), treeBytes);
      testing.writeResults(trees, labels, Shard.WHOLE, seed.value, threads.count(), resultBytes);
      resultBytes.read().transferTo(resultsOut);
      ResultsFile results = ResultsFile.open(Source.of(folder.resolve("results.tsv")), resultBytes);
      Explained explained =
          explanation.write(
              new Explanation.Tested(trees, results, weighting, dependence, labels),
              null,
              threads.count(),
              samplesOut,
              contextsOut);
      if (page != null) {
        page.write(
            new Findings(trees, results, explained.samples(), explained.contexts(), null, null),
            new TestOptions(weighting, dependence.strata(labels), dependence.copyThreshold),
            threads.count());
      }
      if (page == null && Files.exists(folder.resolve("report.html"))) {
        Messages.warn(folder.resolve("report.html") + " is from an earlier run");
      }
      summarise(trees, results);
    }
  }

  @Override
  void afterCommit() {
    summary.forEach(Messages::say);
  }

  /** Messages about the trees name the user's inputs, since the tree file is not there yet. */
  private Source inputs() {
    return new Source(folder, estimation.input.label(labels));
  }

  private void summarise(TreeFiles trees, ResultsFile results) {
    int samples = trees.catalogue().size();
    long sequences = trees.catalogue().stream().mapToLong(TreeFiles.Entry::size).sum();
    summary.add("");
    summary.add(
        "Tested "
            + sequences
            + " sequences in "
            + samples
            + (samples == 1 ? " sample." : " samples."));
    summary.addAll(RunSummary.of(results, Objects.requireNonNull(results.firstRow())));
    // In Galaxy the outputs are datasets, and paths would mean nothing to the reader.
    if (reporting.galaxyMarkdown == null) {
      String page = report ? "Read " + folder.resolve("report.html") + " first. " : "";
      summary.add(page + "The numbers are in " + folder.resolve("results.tsv"));
    }
  }
}
