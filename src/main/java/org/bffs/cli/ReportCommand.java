package org.bffs.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.bffs.analysis.explain.Explanation;
import org.bffs.io.Outputs;
import org.bffs.io.UsageException;
import org.bffs.report.Findings;
import org.bffs.store.TreeFiles;
import org.bffs.store.table.ContextRow;
import org.bffs.store.table.ResultsFile;
import org.bffs.store.table.SampleRow;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Writes an HTML report with figures from the tables of the other steps.")
final class ReportCommand extends Step {
  @Parameters(
      paramLabel = "TREES",
      arity = "0..*",
      description = "The tree files of the results, or folders of them, for the figures of pairs.")
  @Nullable List<Path> trees;

  @Option(names = "--results", paramLabel = "FILE", description = "The results table.")
  @Nullable Path results;

  @Option(names = "--samples", paramLabel = "FILE", description = "Its samples.tsv.")
  @Nullable Path samples;

  @Option(names = "--contexts", paramLabel = "FILE", description = "Its contexts.tsv.")
  @Nullable Path contexts;

  @Option(names = "--power", paramLabel = "FILE", description = "A table of bffs-power.")
  @Nullable Path power;

  @Option(names = "--fit", paramLabel = "FILE", description = "A table of bffs-fit.")
  @Nullable Path fit;

  @Mixin RepeatedOptions repeated;

  @Mixin Reporting reporting;

  @Option(
      names = "--figures",
      paramLabel = "DIR",
      description = "Also write each figure here, as PNG and SVG.")
  @NamedInputs.Writable
  @Nullable Path figures;

  @Option(
      names = "--multiqc",
      paramLabel = "FILE",
      description = "Also write custom content for MultiQC, which finds names ending in _mqc.json.")
  @NamedInputs.Writable
  @Nullable Path multiQc;

  @Mixin Labels labels;

  @Mixin ThreadsOption threads;
  @Mixin OutputOption output;

  @Override
  void run(Outputs outputs) throws IOException {
    if (results == null && power == null && fit == null) {
      throw new UsageException("give --results, --power or --fit");
    }
    if (results == null && (samples != null || contexts != null)) {
      throw new UsageException("--samples and --contexts need --results");
    }
    Reporting.Pending report = reporting.open(outputs, output.path, figures, multiQc);
    try (TreeFiles files = trees == null ? null : TreeFiles.open(labels.expand(trees));
        ResultsFile rows = results == null ? null : ResultsFile.open(labels.source(results))) {
      Findings findings =
          new Findings(
              files,
              rows == null ? null : repeated.open(rows, files, labels, threads.count()),
              new Explanation(
                  samples == null ? List.of() : SampleRow.TABLE.read(labels.source(samples)),
                  contexts == null ? List.of() : ContextRow.TABLE.read(labels.source(contexts)),
                  List.of(),
                  List.of(),
                  List.of()),
              power == null ? null : labels.source(power),
              fit == null ? null : labels.source(fit));
      report.write(findings, threads.count());
    }
  }
}
