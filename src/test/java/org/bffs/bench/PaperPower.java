package org.bffs.bench;

import static org.bffs.bench.PaperFindings.decimals;
import static org.bffs.bench.PaperFindings.number;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bffs.cli.Cli;

/** The power experiments of appendices A.1 and A.3. */
final class PaperPower {
  private static final int REPLICATES = 5000;
  private static final int PRINTED_REPLICATES = 1000;
  private static final double CELL_TOLERANCE = 0.1;
  private static final double MEAN_TOLERANCE = 0.03;
  private static final double[] LEVELS = {0.01, 0.05, 0.1};

  // The printed values, by level and then by size; Table 1 first by p'.
  private static final String[] TABLE_1_P = {"0.6", "0.7", "0.8"};
  private static final int[] TABLE_1_SIZES = {31, 51, 125};
  private static final double[][][] TABLE_1 = {
    {{0.101, 0.122, 0.466}, {0.242, 0.313, 0.661}, {0.325, 0.426, 0.743}},
    {{0.504, 0.744, 0.994}, {0.708, 0.889, 0.999}, {0.806, 0.935, 0.9999}},
    {{0.923, 0.999, 0.9999}, {0.986, 0.9999, 0.9999}, {0.998, 0.9999, 0.9999}}
  };
  private static final int[] TABLE_2_SIZES = {31, 51, 71, 101, 131};
  private static final double[][] TABLE_2 = {
    {0.045, 0.108, 0.325, 0.594, 0.819},
    {0.288, 0.363, 0.747, 0.887, 0.973},
    {0.438, 0.642, 0.857, 0.976, 0.990}
  };

  // At n = 51 and alpha 0.05 the paper prints 0.363, but 200,000 replicates give 0.471 ± 0.003.
  private static final double KNOWN_DIFFERENCE_POWER = 0.47;

  private final Path folder;
  private final PaperFindings findings;

  /** The two tables of one call of bffs-power. */
  record Experiment(List<Map<String, String>> rows, Path statistics) {
    double value(String column, int n, double alpha, double theta) {
      return rows.stream()
          .filter(row -> number(row, "n") == n && number(row, "alpha") == alpha)
          .filter(row -> number(row, "theta") == theta)
          .mapToDouble(row -> number(row, column))
          .findFirst()
          .orElseThrow();
    }

    String withError(int n, double alpha, double theta) {
      return decimals(value("power", n, alpha, theta))
          + " ± "
          + decimals(value("se", n, alpha, theta));
    }
  }

  /** Our power beside a printed one. */
  private record Cell(Experiment ours, int n, double alpha, double theta, double printed) {
    double power() {
      return ours.value("power", n, alpha, theta);
    }

    double error() {
      return ours.value("se", n, alpha, theta);
    }

    double gap() {
      return Math.abs(power() - printed);
    }

    double gapInErrors() {
      double bothRuns = Math.sqrt(1 + (double) REPLICATES / PRINTED_REPLICATES);
      return gap() / (bothRuns * error());
    }

    String text() {
      return ours.withError(n, alpha, theta) + " (" + BigDecimal.valueOf(printed) + ")";
    }
  }

  PaperPower(Path folder, PaperFindings findings) {
    this.folder = folder;
    this.findings = findings;
  }

  void run() throws IOException {
    table1();
    Experiment model21 = table2();
    Experiment model22 = model22();
    equalMarginals();
    PaperFigures.draw(model21, model22, folder);
  }

  private void table1() throws IOException {
    findings.table("Table 1, theta 0.1", header(TABLE_1_SIZES, "p'", "alpha"));
    List<Cell> cells = new ArrayList<>();
    List<Cell> atDefault = new ArrayList<>();
    for (int i = 0; i < TABLE_1_P.length; i++) {
      String p = TABLE_1_P[i];
      Experiment ours =
          power("model-1-" + p, "binomial:2,0.5", "binomial:2," + p, TABLE_1_SIZES, "0.1,0.35");
      for (int level = 0; level < LEVELS.length; level++) {
        List<Cell> row = cells(ours, LEVELS[level], 0.1, TABLE_1_SIZES, TABLE_1[i][level]);
        findings.row(row(row, p, "" + LEVELS[level]));
        cells.addAll(row);
        atDefault.addAll(cells(ours, LEVELS[level], 0.35, TABLE_1_SIZES, TABLE_1[i][level]));
      }
    }
    judge("Table 1", cells, List.of());
    findings.sentence("At theta 0.35 instead: " + describe(atDefault));
  }

  private Experiment table2() throws IOException {
    Experiment ours =
        power(
            "model-2.1",
            "mixture:2,0.5,0.45,0.5",
            "mixture:2,0.5,0.1,0.85",
            TABLE_2_SIZES,
            "0.35,0.49");
    findings.table("Table 2, theta 0.35", header(TABLE_2_SIZES, "alpha"));
    List<Cell> cells = new ArrayList<>();
    for (int level = 0; level < LEVELS.length; level++) {
      List<Cell> row = cells(ours, LEVELS[level], 0.35, TABLE_2_SIZES, TABLE_2[level]);
      findings.row(row(row, "" + LEVELS[level]));
      cells.addAll(row);
    }
    Cell knownDifference = new Cell(ours, 51, 0.05, 0.35, TABLE_2[1][1]);
    judge("Table 2", cells, List.of(knownDifference));
    findings.require(
        Math.abs(knownDifference.power() - KNOWN_DIFFERENCE_POWER) <= knownDifference.error(),
        "Table 2: within its standard error of "
            + KNOWN_DIFFERENCE_POWER
            + " at n = 51, alpha 0.05");
    // Only here does the paper state its theta, so that chance alone should separate the two.
    double largest = cells.stream().mapToDouble(Cell::gapInErrors).max().orElseThrow();
    findings.sentence(
        String.format(
            Locale.ROOT,
            "No cell is more than %.1f standard errors from the paper's, counting its 1,000"
                + " replicates and ours.",
            largest));
    findings.require(largest <= 3, "Table 2: every cell within 3 standard errors");
    for (int n : TABLE_2_SIZES) {
      findings.require(
          ours.value("power", n, 0.05, 0.49) < ours.value("power", n, 0.05, 0.35),
          "theta 0.49 has less power than 0.35 at n = " + n);
    }
    return ours;
  }

  private Experiment model22() throws IOException {
    int[] sizes = {50, 125, 250, 500};
    Experiment ours =
        power("model-2.2", "mixture:2,0.5,0.3,0.65", "mixture:2,0.5,0.45,0.5", sizes, "0.35");
    tabulate("Model 2.2, theta 0.35", ours, sizes);
    for (int i = 1; i < sizes.length; i++) {
      findings.require(
          ours.value("power", sizes[i], 0.1, 0.35) > ours.value("power", sizes[i - 1], 0.1, 0.35),
          "the power of Model 2.2 rises up to n = " + sizes[i]);
    }
    return ours;
  }

  private void equalMarginals() throws IOException {
    int[] sizes = {50, 200};
    String stem = "examples/models/equal-marginals-";
    Experiment ours = power("equal-marginals", stem + "a.tsv", stem + "b.tsv", sizes, "0.35");
    tabulate("Equal marginals, theta 0.35", ours, sizes);
    for (Map<String, String> row : ours.rows()) {
      findings.require(
          number(row, "power") <= number(row, "alpha") + 3 * number(row, "se"),
          "laws with equal marginals are rejected no more often than the level: " + row);
    }
  }

  private void tabulate(String title, Experiment ours, int[] sizes) {
    findings.table(title, header(sizes, "alpha"));
    for (double alpha : LEVELS) {
      List<String> cells = new ArrayList<>(List.of("" + alpha));
      Arrays.stream(sizes).forEach(n -> cells.add(ours.withError(n, alpha, 0.35)));
      findings.row(cells);
    }
  }

  private static List<Cell> cells(
      Experiment ours, double alpha, double theta, int[] sizes, double[] printed) {
    return IntStream.range(0, sizes.length)
        .mapToObj(i -> new Cell(ours, sizes[i], alpha, theta, printed[i]))
        .toList();
  }

  private static List<String> row(List<Cell> cells, String... first) {
    return Stream.concat(Stream.of(first), cells.stream().map(Cell::text)).toList();
  }

  private void judge(String table, List<Cell> cells, List<Cell> knownDifferences) {
    findings.sentence(table + ": " + describe(cells));
    for (Cell cell : cells) {
      if (!knownDifferences.contains(cell)) {
        findings.require(
            cell.gap() <= CELL_TOLERANCE,
            table + ": within 0.1 at n = " + cell.n() + ", alpha " + cell.alpha());
      }
    }
    findings.require(gaps(cells).getAverage() <= MEAN_TOLERANCE, table + ": mean within 0.03");
  }

  private static String describe(List<Cell> cells) {
    return cells.stream().filter(cell -> cell.gap() <= CELL_TOLERANCE).count()
        + " of "
        + cells.size()
        + " cells within 0.1, largest difference "
        + decimals(gaps(cells).getMax())
        + ", mean absolute difference "
        + decimals(gaps(cells).getAverage())
        + ".";
  }

  private static DoubleSummaryStatistics gaps(List<Cell> cells) {
    return cells.stream().mapToDouble(Cell::gap).summaryStatistics();
  }

  private static List<String> header(int[] sizes, String... first) {
    List<String> header = new ArrayList<>(List.of(first));
    Arrays.stream(sizes).forEach(n -> header.add("n = " + n));
    return header;
  }

  private Experiment power(String name, String model, String against, int[] sizes, String thetas)
      throws IOException {
    Path statistics = folder.resolve(name + ".statistics.tsv");
    Cli table =
        Cli.ok(
            "power",
            "--model=" + model,
            "--against=" + against,
            "--sizes="
                + Arrays.stream(sizes).mapToObj(n -> "" + n).collect(Collectors.joining(",")),
            "--alpha=0.01,0.05,0.1",
            "--theta=" + thetas,
            "--depth=8",
            "--replicates=" + REPLICATES,
            "--statistics=" + statistics);
    Files.writeString(folder.resolve(name + ".power.tsv"), table.out());
    return new Experiment(table.rows(), statistics);
  }
}
