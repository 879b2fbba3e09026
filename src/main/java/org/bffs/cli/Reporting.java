package org.bffs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.bffs.io.Cells;
import org.bffs.io.Outputs;
import org.bffs.io.UsageException;
import org.bffs.report.Report;
import org.bffs.report.render.MultiQc;
import org.bffs.report.section.Contents;
import org.bffs.report.section.Findings;
import org.bffs.report.summary.AnswerTable;
import org.bffs.report.summary.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options and the files of a report, for bffs-report and bffs-run. */
final class Reporting {
  private static final int MOST_DETAIL_PAIRS = 50;

  @Option(
      names = "--detail-pairs",
      paramLabel = "N",
      converter = Converters.NotNegative.class,
      description = "Pairs that get figures of their own in the report, at most 50.")
  int detailPairs = 5;

  @Option(
      names = "--report-theta",
      paramLabel = "X",
      converter = Converters.Decimal.class,
      description = "Of several thetas, the one that the report speaks of. Default: nearest 0.35.")
  @Nullable BigDecimal theta;

  @Option(
      names = "--linked-figures",
      description = "Point the report at the figures' files instead of embedding them.")
  boolean linkedFigures;

  @Option(
      names = "--galaxy-markdown",
      paramLabel = "FILE",
      description = "Also write a short edition of the report in Galaxy's Markdown.")
  @NamedInputs.Writable
  @Nullable Path galaxyMarkdown;

  @Option(
      names = "--summary",
      paramLabel = "FILE",
      description = "Also write the answer as plain text, as bffs-run prints it.")
  @NamedInputs.Writable
  @Nullable Path summary;

  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  /**
   * Where the page and its companions go.
   *
   * @param file null for standard output
   * @param figures the folder for the figures' files, if they are wanted
   */
  record Page(@Nullable Path file, @Nullable Path figures, @Nullable Path multiQc) {}

  /** A report whose files are open. */
  interface Pending {
    Summary write(Findings findings, int threads) throws IOException;
  }

  /** Checks the options and opens the files, so that a mistake shows before the work. */
  Pending open(Outputs outputs, @Nullable Path answers, @Nullable Page page) throws IOException {
    if (detailPairs > MOST_DETAIL_PAIRS) {
      throw new UsageException("--detail-pairs can be at most " + MOST_DETAIL_PAIRS);
    }
    requireTestedTheta();
    Pending pending =
        page == null
            ? (findings, threads) -> Summary.of(Objects.requireNonNull(findings.comparison()))
            : open(outputs, page);
    OutputStream table = optional(outputs, answers);
    OutputStream text = optional(outputs, summary);
    return (findings, threads) -> {
      Summary answer = pending.write(findings, threads);
      if (answers != null) {
        AnswerTable.write(Objects.requireNonNull(findings.comparison()), table);
      }
      for (String line : answer.lines()) {
        text.write((Cells.oneLine(line) + "\n").getBytes(UTF_8));
      }
      return answer;
    };
  }

  private Pending open(Outputs outputs, Page page) throws IOException {
    Path figures = page.figures();
    if (linkedFigures && figures == null) {
      throw new UsageException("--linked-figures needs --figures DIR");
    }
    if (figures != null) {
      outputs.folder(figures);
    }
    String link = linkedFigures ? link(page.file(), Objects.requireNonNull(figures)) : null;
    OutputStream html = outputs.open(page.file());
    OutputStream json = optional(outputs, page.multiQc());
    OutputStream markdown = optional(outputs, galaxyMarkdown);
    return (findings, threads) -> {
      Contents contents = Contents.of(findings, detailPairs, theta, warnOnce());
      Report report = new Report(contents, figures != null, threads, Messages::warn);
      html.write(report.html(link).getBytes(UTF_8));
      if (page.multiQc() != null) {
        MultiQc.write(contents.summary(), findings.comparison(), json);
      }
      if (galaxyMarkdown != null) {
        markdown.write(report.galaxyMarkdown().getBytes(UTF_8));
      }
      if (figures != null) {
        FigureFiles.write(report.pictures(), findings, figures, outputs);
      }
      return contents.summary();
    };
  }

  private static OutputStream optional(Outputs outputs, @Nullable Path file) throws IOException {
    return file == null ? OutputStream.nullOutputStream() : outputs.open(file);
  }

  /** In bffs-run, the results would tell only when the work is done. */
  private void requireTestedTheta() {
    OptionSpec tested = command.findOption("--theta");
    BigDecimal wanted = theta;
    if (wanted != null
        && tested != null
        && (command.commandLine().getParseResult().hasMatchedOption("--weights")
            || tested.<List<BigDecimal>>getValue().stream()
                .noneMatch(one -> one.compareTo(wanted) == 0))) {
      throw new UsageException("--report-theta must be one of the values of --theta");
    }
  }

  private static Consumer<String> warnOnce() {
    Set<String> said = ConcurrentHashMap.newKeySet();
    return warning -> {
      if (said.add(warning)) {
        Messages.warn(warning);
      }
    };
  }

  /** The way from the page's folder to the figures, as the start of a relative URL. */
  private static String link(@Nullable Path page, Path figures) {
    Path file = Objects.requireNonNullElse(page, Path.of("-")).toAbsolutePath().normalize();
    Path way = file.resolveSibling("").relativize(figures.toAbsolutePath().normalize());
    StringBuilder link = new StringBuilder();
    for (Path name : way) {
      if (!name.toString().isEmpty()) {
        link.append(URLEncoder.encode(name.toString(), UTF_8).replace("+", "%20")).append('/');
      }
    }
    return link.toString();
  }
}
