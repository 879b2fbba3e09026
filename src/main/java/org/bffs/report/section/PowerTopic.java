package org.bffs.report.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bffs.io.Cells;
import org.bffs.report.figure.PowerChart;
import org.bffs.report.summary.Comparison;
import org.bffs.report.summary.Point;
import org.bffs.report.summary.Text;
import org.bffs.store.table.PowerRow;

/** A table of bffs-power. */
final class PowerTopic {
  private static final double ENOUGH = 0.8;
  private static final int MOST_FIGURES = 6;
  private static final int MOST_CURVES = 12;

  private PowerTopic() {}

  static Topic of(List<PowerRow> all) {
    List<Figure> figures = new ArrayList<>();
    List<Point> findings = new ArrayList<>();
    long shown = 0;
    for (List<PowerRow> rows : grouped(all, PowerTopic::subject, MOST_FIGURES)) {
      String subject = Text.clipped(subject(rows.get(0)), 160);
      String name = subject.isEmpty() ? "Power" : "Power, " + subject;
      List<List<PowerRow>> curves = grouped(rows, PowerTopic::setting, MOST_CURVES);
      shown += curves.stream().mapToLong(List::size).sum();
      findings.add(new Point(name + ":", finding(rows)));
      figures.add(
          new Figure(
              "power-" + (figures.size() + 1),
              name,
              name + ". Bars are one standard error; the dashed line marks 80%.",
              () ->
                  PowerChart.of(
                      curves.stream().map(curve -> setting(curve.get(0))).toList(),
                      curves.stream().map(curve -> known(curve.stream())).toList(),
                      ENOUGH)));
    }
    String introduction =
        "Power is the chance that the paper’s test, without controls or correction, finds the difference."
            + (shown < all.size()
                ? " The figures show only the first comparisons and curves."
                : "");
    return new Topic(
        "How large the samples must be for the test to find the difference.",
        findings,
        new Section(
            "power",
            "Power",
            Section.Kind.OVERVIEW,
            List.of(new Block.Paragraph(introduction), new Block.Figures(figures), table(all))),
        "The power of the two-sample test of Busch et al. (2009) was estimated by repeated sampling.");
  }

  /** Speaks of the curve nearest to the usual level, whatever the others show. */
  private static String finding(List<PowerRow> rows) {
    String setting =
        setting(
            Collections.min(rows, Comparator.comparingDouble(row -> Math.abs(row.alpha() - 0.05))));
    List<PowerRow> curve = known(rows.stream().filter(row -> setting(row).equals(setting)));
    if (curve.isEmpty()) {
      return "the samples are too small to estimate power at any of the sizes asked for.";
    }
    Optional<PowerRow> enough = curve.stream().filter(row -> row.power() >= ENOUGH).findFirst();
    PowerRow row = enough.orElse(curve.get(curve.size() - 1));
    return "%s %s per sample, with %s (%s)."
        .formatted(
            enough.isPresent()
                ? "the smallest size tried that reaches 80% power is"
                : "no size tried reaches 80% power; the largest is",
            Text.count(row.n()),
            Text.percent(row.power()),
            setting);
  }

  private static List<PowerRow> known(Stream<PowerRow> rows) {
    return rows.filter(row -> !Double.isNaN(row.power()))
        .sorted(Comparator.comparingInt(PowerRow::n))
        .toList();
  }

  private static List<List<PowerRow>> grouped(
      List<PowerRow> rows, Function<PowerRow, String> key, int most) {
    return rows.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .limit(most)
        .toList();
  }

  private static String subject(PowerRow row) {
    return row.sampleA() == null && row.sampleB() == null
        ? ""
        : Objects.toString(row.sampleA(), Cells.NA)
            + " against "
            + Objects.toString(row.sampleB(), Cells.NA);
  }

  private static String setting(PowerRow row) {
    return "level "
        + Text.rounded(row.alpha(), 12)
        + (row.theta().equals(Cells.NA) ? "" : ", theta " + row.theta());
  }

  private static Table table(List<PowerRow> rows) {
    return new Table.Of<>(rows)
        .text("Samples", "", PowerTopic::subject)
        .number("Size", "Of each sample", row -> Text.count(row.n()))
        .number("Level", "", row -> Text.rounded(row.alpha(), 12))
        .number("Theta", "", PowerRow::theta)
        .number("Power", "", row -> Text.percent(row.power()))
        .number("Standard error", "", row -> Text.percent(row.se()))
        .sortable(
            "power",
            rows.size(),
            "This table has the first %s of the power table’s %s."
                .formatted(Text.count(Comparison.MOST_ROWS), Text.count(rows.size(), "row")));
  }
}
