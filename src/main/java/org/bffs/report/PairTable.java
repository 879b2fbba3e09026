package org.bffs.report;

import java.util.ArrayList;
import java.util.List;
import org.bffs.store.table.ResultTable;
import org.bffs.test.PairTests;
import org.bffs.test.paper.PaperTest;

/** The section that lists the pairs. */
final class PairTable {
  private PairTable() {}

  static Section section(Comparison comparison) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Paragraph(
            "Distance and R² say how much two samples differ. Only the distance is free of their"
                + " sizes; by chance it can fall below 0. The p-values are "
                + (comparison.survey().controlled()
                    ? "those of the plain test, before and after correction, and the corrected"
                        + " ones of the controls, each on top of the one before."
                    : "given before and after correction.")));
    blocks.add(pairs(comparison));
    if (comparison.severalThetas()) {
      blocks.add(new Block.Subheading("Pairs of each verdict, by theta"));
      blocks.add(byTheta(comparison.survey().tallies()));
    }
    return new Section("pairs", "Pairs", Section.Kind.OVERVIEW, blocks);
  }

  private static Table pairs(Comparison comparison) {
    List<Tally> tallies = comparison.survey().tallies();
    long total = tallies.stream().mapToLong(Tally::pairs).sum();
    List<Pair> pairs = new ArrayList<>(comparison.lead().choose(Table.MOST_ROWS));
    boolean everyTheta = total <= Table.MOST_ROWS;
    if (everyTheta) {
      tallies.stream()
          .filter(tally -> !tally.theta().equals(comparison.lead().theta()))
          .forEach(tally -> pairs.addAll(tally.choose(Table.MOST_ROWS)));
    }
    Table.Of<Pair> table =
        new Table.Of<>(pairs)
            .text("Sample A", "", Pair::a)
            .text("Sample B", "", Pair::b)
            .cells("Verdict", "", pair -> pair.outcome().cell());
    if (everyTheta && comparison.severalThetas()) {
      table.number("Theta", "A node weighs theta to the power of its depth", Pair::theta);
    }
    table
        .number("Distance", "Near 0, or below, for one source", p -> Text.number(p.distance()))
        .number(
            "R²", "Share of variation", p -> Text.rounded(p.row().number(ResultTable.R_SQUARED), 2))
        .number("W", "The test statistic", pair -> Text.number(pair.row().number(PaperTest.W)))
        .number("p", "The plain test", pair -> pair.pValue(PairTests.PAPER.p()))
        .number(
            "p adj.", "Corrected for multiple testing", p -> p.pValue(PairTests.PAPER.adjusted()));
    if (comparison.survey().controlled()) {
      for (Control control : Control.values()) {
        table.number(control.heading, control.hint(), pair -> pair.pValue(control.adjusted));
      }
    }
    String omission =
        "This table has "
            + Text.count(pairs.size())
            + " of "
            + Text.count(total, "row")
            + (pairs.size() < comparison.lead().pairs()
                ? ": the closest pairs of each verdict"
                : "")
            + (comparison.severalThetas() ? ", at theta " + comparison.lead().theta() : "")
            + ". The results table (results.tsv) has them all.";
    return table.sortable("pairs", total, omission);
  }

  private static Table byTheta(List<Tally> tallies) {
    Table.Of<Tally> table = new Table.Of<>(tallies).number("Theta", "", Tally::theta);
    for (Outcome outcome : Outcome.values()) {
      if (tallies.stream().anyMatch(tally -> tally.pairs(outcome) > 0)) {
        table.number(outcome.label(), "", tally -> Text.count(tally.pairs(outcome)));
      }
    }
    return table.plain("thetas");
  }
}
