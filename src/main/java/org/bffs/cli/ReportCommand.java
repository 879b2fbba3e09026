package org.bffs.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.bffs.analysis.FinishedRun;
import org.bffs.analysis.explain.Explanation;
import org.bffs.io.InputException;
import org.bffs.io.Outputs;
import org.bffs.io.UsageException;
import org.bffs.report.section.Findings;
import org.bffs.report.summary.Comparison;
import org.bffs.store.TreeFiles;
import org.bffs.store.table.ContextRow;
import org.bffs.store.table.ContrastRow;
import org.bffs.store.table.FitRow;
import org.bffs.store.table.MotifRow;
import org.bffs.store.table.OverallRow;
import org.bffs.store.table.PowerRow;
import org.bffs.store.table.RecordTable;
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

  @Option(names = "--motifs", paramLabel = "FILE", description = "Its motifs.tsv.")
  @Nullable Path motifs;

  @Option(names = "--contrasts", paramLabel = "FILE", description = "Its contrasts.tsv.")
  @Nullable Path contrasts;

  @Option(names = "--overall", paramLabel = "FILE", description = "Its overall.tsv.")
  @Nullable Path overall;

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

  @Option(
      names = "--answers",
      paramLabel = "FILE",
      description = "Also write a short table of the pairs, answer first.")
  @NamedInputs.Writable
  @Nullable Path answers;

  @Mixin Labels labels;

  @Mixin ThreadsOption threads;
  @Mixin OutputOption output;

  @Override
  void run(Outputs outputs) throws IOException {
    if (results == null && power == null && fit == null) {
      throw new UsageException("give --results, --power or --fit");
    }
    if (results == null
        && Stream.of(samples, motifs, contrasts, overall, contexts, answers)
            .anyMatch(Objects::nonNull)) {
      throw new UsageException(
          "--samples, --motifs, --contrasts, --overall, --contexts and --answers need --results");
    }
    boolean onlyText =
        results != null
            && (answers != null || reporting.summary != null)
            && Stream.of(output.path, figures, multiQc, reporting.galaxyMarkdown, power, fit)
                .allMatch(Objects::isNull);
    Reporting.Pending report =
        reporting.open(
            outputs, answers, onlyText ? null : new Reporting.Page(output.path, figures, multiQc));
    try (TreeFiles files = trees == null ? null : TreeFiles.open(labels.expand(trees));
        ResultsFile rows = results == null ? null : ResultsFile.open(labels.source(results))) {
      report.write(
          new Findings(
              files == null ? null : files.space(),
              rows == null ? null : compare(repeated.open(rows, files, labels, threads.count())),
              readSome(PowerRow.TABLE, power),
              readSome(FitRow.TABLE, fit)),
          threads.count());
    }
  }

  private Comparison compare(FinishedRun run) {
    Explanation explanation =
        new Explanation(
            read(SampleRow.TABLE, samples),
            read(ContextRow.TABLE, contexts),
            read(MotifRow.TABLE, motifs),
            read(ContrastRow.TABLE, contrasts),
            read(OverallRow.TABLE, overall));
    return new Comparison(run, explanation, reporting.theta);
  }

  private <R extends Record> List<R> read(RecordTable<R> table, @Nullable Path file) {
    return file == null ? List.of() : table.read(labels.source(file));
  }

  private <R extends Record> List<R> readSome(RecordTable<R> table, @Nullable Path file) {
    List<R> rows = read(table, file);
    if (file != null && rows.isEmpty()) {
      throw new InputException(labels.source(file).label(), "the table has no rows");
    }
    return rows;
  }
}
