package org.bffs.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bffs.io.Cells;
import org.bffs.resample.Correction;
import org.bffs.store.Column;
import org.bffs.store.ResultRow;
import org.bffs.store.Results;
import org.bffs.test.Verdict;

/**
 * Corrects each column of p-values within each theta and gives the verdicts, in two passes over the
 * rows. It works from the p-values as written, so one process and many shards give the same bytes.
 */
public final class ResultsCorrector {
  private static final List<Column> RAW =
      List.of(Column.P_VALUE, Column.P_COPIES, Column.P_LENGTH, Column.P_COMPOSITION);
  private static final List<Column> ADJUSTED =
      List.of(
          Column.P_ADJUSTED,
          Column.P_COPIES_ADJUSTED,
          Column.P_LENGTH_ADJUSTED,
          Column.P_COMPOSITION_ADJUSTED);

  // One digit fewer than a p-value has, so that its rounding cannot tip a product over alpha.
  private static final int ADJUSTED_DIGITS = 12;

  private final Correction correction;
  private final Map<String, List<Family>> byTheta = new HashMap<>();

  private ResultsCorrector(Correction correction) {
    this.correction = correction;
  }

  public static void write(Results rows, Correction correction, OutputStream out)
      throws IOException {
    ResultsCorrector corrector = new ResultsCorrector(correction);
    rows.forEach(corrector::count);
    corrector.byTheta.values().forEach(families -> families.forEach(f -> f.adjust(correction)));
    out.write(Column.headerLine(false).getBytes(UTF_8));
    rows.forEach(
        row -> {
          try {
            out.write(corrector.correct(row).toLine().getBytes(UTF_8));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  private void count(ResultRow row) {
    List<Family> families = familiesOf(row);
    for (int i = 0; i < RAW.size(); i++) {
      families.get(i).valueOf(row, RAW.get(i)).occurrences++;
    }
  }

  private ResultRow correct(ResultRow row) {
    List<Family> families = familiesOf(row);
    double[] p = new double[RAW.size()];
    for (int i = 0; i < p.length; i++) {
      Value value = families.get(i).valueOf(row, RAW.get(i));
      row.set(ADJUSTED.get(i), value.adjustedCell);
      p[i] = value.adjusted;
    }
    if (row.hasControls()) {
      row.set(Column.VERDICT, verdict(row, new Verdict.Evidence(p[0], p[1], p[2], p[3])));
    }
    return row.set(Column.CORRECTION, correction).set(Column.SHARD, Cells.NA);
  }

  private static Verdict verdict(ResultRow row, Verdict.Evidence evidence) {
    Verdict.Sizes sizes =
        new Verdict.Sizes(
            row.count(Column.N_A),
            row.count(Column.N_B),
            row.count(Column.UNITS_A),
            row.count(Column.UNITS_B));
    return Verdict.of(evidence, sizes, row.smallestP(), row.probability(Column.ALPHA));
  }

  private List<Family> familiesOf(ResultRow row) {
    return byTheta.computeIfAbsent(
        row.cell(Column.THETA), theta -> RAW.stream().map(column -> new Family()).toList());
  }

  private static final class Value {
    final double p;
    long occurrences;
    String adjustedCell = Cells.NA;
    double adjusted;

    Value(double p) {
      this.p = p;
    }
  }

  /** The tests that are corrected together, by the text of their p-values. */
  private static final class Family {
    private final Map<String, Value> values = new HashMap<>();

    Value valueOf(ResultRow row, Column column) {
      return values.computeIfAbsent(row.cell(column), cell -> new Value(row.probability(column)));
    }

    void adjust(Correction correction) {
      Map<Double, Long> occurrences = new HashMap<>();
      values.values().forEach(value -> occurrences.merge(value.p, value.occurrences, Long::sum));
      Map<Double, Double> adjusted = correction.adjust(occurrences);
      values.forEach(
          (cell, value) -> {
            double exact = Objects.requireNonNull(adjusted.get(value.p));
            boolean unchanged = exact <= value.p * (1 + 1e-12);
            value.adjustedCell = unchanged ? cell : Cells.number(exact, ADJUSTED_DIGITS);
            value.adjusted = Cells.parseNumber(value.adjustedCell);
          });
    }
  }
}
