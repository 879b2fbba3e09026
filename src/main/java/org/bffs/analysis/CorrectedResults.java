package org.bffs.analysis;

import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.bffs.io.Cells;
import org.bffs.resample.Correction;
import org.bffs.resample.Family;
import org.bffs.store.table.ResultRow;
import org.bffs.store.table.ResultTable;
import org.bffs.store.table.Results;
import org.bffs.store.table.RunCells;
import org.bffs.test.Conclusion;
import org.bffs.test.PairTest;
import org.bffs.test.PairTests;
import org.bffs.test.Settings;
import org.bffs.test.combined.CombinedTest;
import org.bffs.test.paper.PaperTest;
import org.jspecify.annotations.Nullable;

/**
 * Rows with each test's p-values corrected within each theta, and concluded. It works from the
 * p-values as written, so one process and many shards give the same bytes.
 */
public final class CorrectedResults implements Results {
  // One digit fewer than a p-value has, so that its rounding cannot tip a product over alpha.
  private static final int ADJUSTED_DIGITS = 12;

  private final Results rows;
  private final boolean keepAdjusted;
  private final Map<String, List<TestAtTheta>> byTheta = new ConcurrentHashMap<>();
  private @Nullable ResultRow first;
  private int mostPermutations;
  private final Settings settings;

  private CorrectedResults(Results rows, @Nullable Correction correction, boolean keepAdjusted) {
    this.rows = rows;
    this.keepAdjusted = keepAdjusted;
    rows.forEach(this::count);
    Settings stated = first == null ? Settings.DEFAULT : RunCells.settings(first);
    settings = correction == null ? stated : stated.with(Settings.CORRECTION, correction);
    byTheta.values().forEach(tests -> tests.forEach(TestAtTheta::close));
  }

  /** Corrects anew, by the rows' own correction if no other is given. */
  public static CorrectedResults of(Results rows, @Nullable Correction correction) {
    return new CorrectedResults(rows, correction, false);
  }

  /** Adds what a table of release 0.1.0 lacks, and leaves its adjusted p-values as they are. */
  static Results completing(Results rows) {
    return new CorrectedResults(rows, null, true);
  }

  @Override
  public void forEach(Consumer<ResultRow> sink) {
    rows.forEach(row -> sink.accept(corrected(row)));
  }

  /** Writes the whole table. */
  public void write(OutputStream out, int threads) {
    ResultTable.writer(out, false).write(rows, this::corrected, threads);
  }

  private void count(ResultRow row) {
    first = first == null ? row : first;
    RunCells.requireSameRun(row, first);
    mostPermutations = Math.max(mostPermutations, row.count(PaperTest.PERMUTATIONS));
    testsOf(row).forEach(test -> test.count(row));
  }

  private ResultRow corrected(ResultRow row) {
    StringJoiner tooFew = new StringJoiner(",").setEmptyValue(Cells.NA);
    for (TestAtTheta test : testsOf(row)) {
      if (!test.correct(row)) {
        tooFew.add(test.test.p().name());
      }
    }
    row.set(ResultTable.TOO_FEW, tooFew);
    row.set(ResultTable.CORRECTION, settings.get(Settings.CORRECTION));
    row.set(ResultTable.SHARD, keepAdjusted ? row.cell(ResultTable.SHARD) : null);
    Conclusion conclusion = row.conclusion(settings);
    row.set(ResultTable.ANSWER, conclusion.answer());
    row.set(ResultTable.VERDICT, conclusion.verdict());
    row.set(ResultTable.DIFFERS_IN, conclusion.answer().differs() ? significantParts(row) : null);
    return row;
  }

  private StringJoiner significantParts(ResultRow row) {
    StringJoiner names = new StringJoiner(",").setEmptyValue(Cells.NA);
    for (String part : row.cell(CombinedTest.PARTS).split(";", -1)) {
      String[] nameAndP = part.split("=", 2);
      try {
        if (nameAndP.length == 2
            && Cells.parseNumber(nameAndP[1]) <= settings.get(Settings.ALPHA)) {
          names.add(nameAndP[0]);
        }
      } catch (NumberFormatException e) {
        throw row.fault("the " + CombinedTest.PARTS + " cell is damaged");
      }
    }
    return names;
  }

  private List<TestAtTheta> testsOf(ResultRow row) {
    return byTheta.computeIfAbsent(
        row.theta(), theta -> PairTests.all().stream().map(TestAtTheta::new).toList());
  }

  /** One test's p-values over all the pairs of one theta. */
  private final class TestAtTheta {
    private final PairTest test;
    private final Map<Double, Long> occurrences = new HashMap<>();
    private final Map<String, String> adjustedCells = new ConcurrentHashMap<>();
    private @Nullable Family family;

    TestAtTheta(PairTest test) {
      this.test = test;
    }

    void count(ResultRow row) {
      if (row.has(test.p())) {
        occurrences.merge(row.number(test.p()), 1L, Long::sum);
      }
    }

    /** Ends the counting, after which many threads may correct. */
    void close() {
      family =
          new Family(occurrences, settings.get(Settings.CORRECTION), settings.get(Settings.ALPHA));
    }

    /** Returns false if the test was made and could not have rejected. */
    boolean correct(ResultRow row) {
      if (!row.has(test.p())) {
        return true;
      }
      Family family = Objects.requireNonNull(this.family);
      double p = row.number(test.p());
      double adjusted = family.adjusted(p);
      if (!keepAdjusted || !row.has(test.adjusted())) {
        row.set(
            test.adjusted(),
            adjustedCells.computeIfAbsent(
                row.cell(test.p()),
                cell ->
                    adjusted <= p * (1 + 1e-12) ? cell : Cells.number(adjusted, ADJUSTED_DIGITS)));
      }
      if (!row.has(test.least())) {
        row.set(test.least(), Math.min(p, FirstRelease.least(row, test, mostPermutations)));
      }
      return row.number(test.adjusted()) <= settings.get(Settings.ALPHA)
          || family.couldReject(p, row.number(test.least()));
    }
  }
}
