package org.bffs.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bffs.analysis.FinishedRun;
import org.bffs.analysis.explain.Explanation;
import org.bffs.io.Outputs;
import org.bffs.report.Findings;
import org.bffs.report.summary.AnswerTable;
import org.bffs.report.summary.Comparison;
import org.bffs.report.summary.Summary;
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
  private Reporting.@Nullable Pending page;
  private String pointer = "";
  private OutputStream answers = OutputStream.nullOutputStream();
  private OutputStream text = OutputStream.nullOutputStream();

  /** Opens the files, so that a mistake shows before the work. */
  void open(Outputs outputs, Path folder) throws IOException {
    if (wanted) {
      page =
          reporting.open(
              outputs,
              folder.resolve("report.html"),
              folder.resolve("figures"),
              folder.resolve("bffs_mqc.json"));
    }
    answers = outputs.open(folder.resolve("answers.tsv"));
    text = reporting.openSummary(outputs);
    pointer =
        (wanted ? "Read " + folder.resolve("report.html") + " first. " : "")
            + "The numbers are in "
            + folder.resolve("results.tsv");
  }

  /** How many of the leading pairs the report draws. */
  int detailPairs() {
    return wanted ? reporting.detailPairs : 0;
  }

  void write(FinishedRun run, Explanation explanation) throws IOException {
    if (page != null) {
      page.write(new Findings(run.trees(), run, explanation, null, null), run.threads());
    }
    Comparison comparison = new Comparison(run, explanation, reporting.theta);
    AnswerTable.write(comparison, answers);
    summary.addAll(Summary.of(comparison).lines());
    Reporting.writeLines(summary, text);
    // In Galaxy the outputs are datasets, and paths would mean nothing to the reader.
    if (reporting.galaxyMarkdown == null) {
      summary.add(pointer);
    }
  }

  List<String> summary() {
    return summary;
  }
}
