package org.bffs.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.bffs.analysis.FinishedRun;
import org.bffs.analysis.explain.Explanation;
import org.bffs.io.Outputs;
import org.bffs.report.section.Findings;
import org.bffs.report.summary.Comparison;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What bffs-run writes and says for people: the report's files, and the answer on the console. */
final class RunReport {
  @Option(
      names = "--report",
      negatable = true,
      defaultValue = "true",
      fallbackValue = "true",
      description = "Write report.html, its figures and the MultiQC file.")
  boolean wanted;

  @Mixin Reporting reporting;

  private final List<String> summary = new ArrayList<>();
  private Reporting.@Nullable Pending pending;
  private String pointer = "";

  /** Opens the files, so that a mistake shows before the work. */
  void open(Outputs outputs, Path folder) throws IOException {
    Path page = folder.resolve("report.html");
    Path figures = folder.resolve("figures");
    Path multiQc = folder.resolve("bffs_mqc.json");
    Path answers = folder.resolve("answers.tsv");
    pending =
        reporting.open(
            outputs, answers, wanted ? new Reporting.Page(page, figures, multiQc) : null);
    if (!wanted) {
      outputs.retire(page);
      outputs.retire(multiQc);
      FigureFiles.retireAll(figures, outputs);
    }
    pointer =
        "Read "
            + (wanted ? page : answers)
            + " first. All numbers are in "
            + folder.resolve("results.tsv");
  }

  /** How many of the leading pairs the report draws. */
  int detailPairs() {
    return wanted ? reporting.detailPairs : 0;
  }

  void write(FinishedRun run, Explanation explanation) throws IOException {
    Comparison comparison = new Comparison(run, explanation, reporting.theta);
    Findings findings = new Findings(comparison.space(), comparison, List.of(), List.of());
    summary.add("");
    summary.addAll(Objects.requireNonNull(pending).write(findings, run.threads()).lines());
    // In Galaxy the outputs are datasets, and paths would mean nothing to the reader.
    if (reporting.galaxyMarkdown == null) {
      summary.addAll(List.of("", pointer));
    }
  }

  List<String> summary() {
    return summary;
  }
}
