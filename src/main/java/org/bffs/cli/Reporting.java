package org.bffs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bffs.io.Cells;
import org.bffs.io.Outputs;
import org.bffs.io.UsageException;
import org.bffs.report.Findings;
import org.bffs.report.Picture;
import org.bffs.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options and the files of a report, for bffs-report and bffs-run. */
final class Reporting {
  /** Each figure's files stay open until all outputs are committed. */
  private static final int MOST_DETAIL_PAIRS = 50;

  private static final Pattern PAIR_FIGURE =
      Pattern.compile("(pair-\\d+-(?:null|controls|lengths|words|witness))\\.(?:png|svg)");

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

  /** A report whose files are open. */
  interface Pending {
    void write(Findings findings, int threads) throws IOException;
  }

  /**
   * Checks the options and opens the files, so that a mistake shows before the work.
   *
   * @param page null for standard output
   * @param figures the folder for the figures' files, if they are wanted
   */
  Pending open(Outputs outputs, @Nullable Path page, @Nullable Path figures, @Nullable Path multiQc)
      throws IOException {
    if (detailPairs > MOST_DETAIL_PAIRS) {
      throw new UsageException("--detail-pairs can be at most " + MOST_DETAIL_PAIRS);
    }
    requireTestedTheta();
    if (linkedFigures && figures == null) {
      throw new UsageException("--linked-figures needs --figures DIR");
    }
    if (figures != null) {
      outputs.folder(figures);
    }
    String link = linkedFigures ? link(page, Objects.requireNonNull(figures)) : null;
    OutputStream html = outputs.open(page);
    OutputStream json = multiQc == null ? null : outputs.open(multiQc);
    OutputStream markdown = galaxyMarkdown == null ? null : outputs.open(galaxyMarkdown);
    return (findings, threads) -> {
      Report report =
          new Report(
              findings,
              new Report.Layout(detailPairs, theta, figures != null),
              threads,
              warnOnce());
      report.writeHtml(html, link);
      if (json != null) {
        report.writeMultiQc(json);
      }
      if (markdown != null) {
        report.writeGalaxyMarkdown(markdown);
      }
      if (figures != null) {
        writeFigures(report.pictures(), figures, outputs);
      }
    };
  }

  /** The file of --summary, which may not be wanted. */
  OutputStream openSummary(Outputs outputs) throws IOException {
    return summary == null ? OutputStream.nullOutputStream() : outputs.open(summary);
  }

  static void writeLines(List<String> lines, OutputStream out) throws IOException {
    for (String line : lines) {
      out.write((Cells.oneLine(line) + "\n").getBytes(UTF_8));
    }
  }

  private static void writeFigures(List<Picture> pictures, Path folder, Outputs outputs)
      throws IOException {
    Set<String> names = new HashSet<>();
    for (Picture picture : pictures) {
      names.add(picture.name());
      outputs.open(folder.resolve(picture.name() + ".png")).write(picture.png());
      outputs.open(folder.resolve(picture.name() + ".svg")).write(picture.svg());
    }
    // Pairs are numbered afresh in each report, so an earlier one's figures would show other pairs.
    if (names.stream().anyMatch(name -> name.startsWith("pair-"))) {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Matcher figure = PAIR_FIGURE.matcher(file.getFileName().toString());
          if (figure.matches() && !names.contains(figure.group(1))) {
            outputs.retire(file);
          }
        }
      }
    }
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
    Set<String> said = new HashSet<>();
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
