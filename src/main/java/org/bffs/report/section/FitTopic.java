package org.bffs.report.section;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.bffs.io.Cells;
import org.bffs.report.figure.Drawing;
import org.bffs.report.figure.Mark;
import org.bffs.report.figure.RowCharts;
import org.bffs.report.summary.Comparison;
import org.bffs.report.summary.Point;
import org.bffs.report.summary.Text;
import org.bffs.store.table.FitRow;
import org.bffs.support.Names;
import org.jspecify.annotations.Nullable;

/** A table of bffs-fit: the one-sample tests. */
final class FitTopic {
  private static final int NAMED = 6;

  private final List<FitRow> rows;
  private final List<String> thetas;
  private final List<FitRow> leading;
  private final double alpha;

  private FitTopic(List<FitRow> unsorted, double alpha, @Nullable BigDecimal wantedTheta) {
    this.alpha = alpha;
    rows =
        unsorted.stream()
            .sorted(
                Comparator.comparingDouble(FitTopic::decisive)
                    .thenComparing(FitRow::sample, Names.ORDER))
            .toList();
    thetas = rows.stream().map(FitRow::theta).distinct().sorted().toList();
    String theta = Comparison.leadingTheta(thetas, wantedTheta);
    leading = rows.stream().filter(row -> row.theta().equals(theta)).toList();
  }

  static Topic of(List<FitRow> rows, double alpha, @Nullable BigDecimal wantedTheta) {
    return new FitTopic(rows, alpha, wantedTheta).topic();
  }

  private Topic topic() {
    List<String> departing =
        leading.stream().filter(this::departs).map(row -> Text.name(row.sample())).toList();
    FitRow first = leading.get(0);
    String model =
        ("the model " + Text.name(Objects.requireNonNullElse(first.model(), ""))).strip();
    String finding =
        "at the %s level%s, %s is rejected for %s.%s%s"
            .formatted(
                Text.rounded(alpha, 12),
                thetas.size() > 1 ? " and theta " + first.theta() : "",
                model,
                departing.isEmpty() ? "no sample" : Text.some(departing, NAMED, departing.size()),
                departing.size() < leading.size()
                    ? " Where it is not rejected, that does not prove it right."
                    : "",
                tooFewReplicates());
    Figure figure =
        new Figure(
            "fit",
            "The p-values of the one-sample tests",
            (Double.isNaN(first.pAdjusted()) ? "P-values" : "Adjusted p-values")
                + (leading.size() > RowCharts.MOST_ROWS ? " of the samples that fit worst" : "")
                + ". A bar beyond the line rejects the model.",
            this::chart);
    return new Topic(
        "%s of %s %s from the model."
            .formatted(
                Text.count(departing.size()),
                Text.count(leading.size(), "sample"),
                departing.size() == 1 ? "departs" : "depart"),
        List.of(new Point("One-sample test:", finding)),
        new Section(
            "fit",
            "Fit to the model",
            Section.Kind.OVERVIEW,
            List.of(new Block.Figures(List.of(figure)), table())),
        "Each sample was tested against %s with the one-sample test of Busch et al. (2009)%s%s."
            .formatted(
                model,
                thetas.contains(Cells.NA) ? "" : ", with theta " + String.join(", ", thetas),
                first.replicates() < 0
                    ? ""
                    : "; p-values come from "
                        + Text.count(first.replicates(), "simulated sample")));
  }

  private String tooFewReplicates() {
    long hidden =
        leading.stream()
            .filter(
                row ->
                    !departs(row)
                        && row.replicates() > 0
                        && row.pValue() * (row.replicates() + 1) < 1 + 1e-9)
            .count();
    return hidden == 0
        ? ""
        : " In %s p is as small as the replicates allow: run again with more --replicates."
            .formatted(Text.count(hidden, "such sample"));
  }

  private static double decisive(FitRow row) {
    return Double.isNaN(row.pAdjusted()) ? row.pValue() : row.pAdjusted();
  }

  private boolean departs(FitRow row) {
    return decisive(row) <= alpha;
  }

  private Drawing chart() {
    List<FitRow> shown = leading.stream().limit(RowCharts.MOST_ROWS).toList();
    return RowCharts.evidence(
        "Departure from the model",
        shown.stream().map(FitRow::sample).toList(),
        shown.stream().mapToDouble(FitTopic::decisive).toArray(),
        shown.stream().map(row -> Text.beside(decisive(row), alpha)).toList(),
        alpha);
  }

  private Table table() {
    return new Table.Of<>(rows)
        .text("Sample", "", FitRow::sample)
        .cells(
            "Verdict",
            "",
            row ->
                departs(row)
                    ? new Table.Cell("rejected", Mark.ALIKE.tint())
                    : new Table.Cell("not rejected", null))
        .number("Size", "", row -> Text.count(row.n()))
        .number("Theta", "", FitRow::theta)
        .number("p, one-sample test", "", row -> Text.beside(row.pValue(), alpha))
        .number(
            "Adjusted",
            "Corrected for multiple testing",
            row -> Text.beside(row.pAdjusted(), alpha))
        .number("W", "The test statistic", row -> Text.number(row.w()))
        .sortable(
            "fit",
            rows.size(),
            "This table has the %s smallest p-values. The table from bffs-fit has all %s."
                .formatted(Text.count(Comparison.MOST_ROWS), Text.count(rows.size())));
  }
}
