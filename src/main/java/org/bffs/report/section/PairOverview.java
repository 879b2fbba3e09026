package org.bffs.report.section;

import java.util.ArrayList;
import java.util.List;
import org.bffs.report.figure.Heatmap;
import org.bffs.report.figure.Mark;
import org.bffs.report.figure.NeighbourMap;
import org.bffs.report.figure.SampleMatrix;
import org.bffs.report.summary.Comparison;
import org.bffs.report.summary.PairCounts;
import org.bffs.report.summary.PairResult;
import org.bffs.report.summary.PairWording;
import org.bffs.report.summary.Text;
import org.bffs.store.table.ResultTable;
import org.bffs.test.PairTest;
import org.bffs.test.PairTests;
import org.bffs.test.ancestry.AncestryTest;
import org.bffs.test.paper.PaperTest;
import org.jspecify.annotations.Nullable;

/** The maps and the tables of all pairs. */
final class PairOverview {
  private PairOverview() {}

  /** Halves of samples have no matrix. */
  static List<Section> sections(Comparison comparison, @Nullable SampleMatrix matrix) {
    List<PairResult> pairs = comparison.leading(comparison.pairs(), Comparison.MOST_ROWS);
    List<Block> numbers = new ArrayList<>(allTests(comparison, pairs));
    List<Block> blocks = new ArrayList<>();
    List<Section> sections = new ArrayList<>();
    if (pairs.size() > 1) {
      blocks.add(answers(comparison, pairs));
    }
    if (matrix != null) {
      List<Figure> figures =
          new ArrayList<>(pairs.size() > 1 ? List.of(map(comparison, matrix)) : List.of());
      // A heatmap says little of one pair, or of a few cells in a large blank.
      if (pairs.size() == 1 || (!matrix.isFull() && matrix.size() > Heatmap.MOST_NAMED)) {
        numbers.add(new Block.Figures(List.of(heatmap(comparison, matrix))));
      } else {
        figures.add(heatmap(comparison, matrix));
      }
      if (!figures.isEmpty()) {
        sections.add(
            new Section(
                "overview",
                "Map of the samples",
                Section.Kind.OVERVIEW,
                List.of(new Block.Figures(figures))));
      }
    }
    blocks.add(new Block.Fold("Every test’s numbers", numbers));
    sections.add(
        new Section(
            "pairs", pairs.size() == 1 ? "Numbers" : "Pairs", Section.Kind.OVERVIEW, blocks));
    return sections;
  }

  private static Figure map(Comparison comparison, SampleMatrix matrix) {
    return new Figure(
        "map",
        "Map of the samples",
        "Each dot is a sample. Lines join it to its nearest sample and to any that it is alike, and then join these groups where they are closest. A longer line joins more different samples; dots without a line between them may lie near by chance."
            + omitted(comparison, matrix)
            + (matrix.size() > NeighbourMap.MOST_NAMED
                ? " Point at a dot for its name, or see the table of samples."
                : ""),
        () -> NeighbourMap.of(matrix));
  }

  private static Figure heatmap(Comparison comparison, SampleMatrix matrix) {
    return new Figure(
        "heatmap",
        "Heatmap of distances and answers",
        "Upper right: each pair’s answer. Lower left: its distance, which is near 0 for samples from one source. Similar samples stand together (average linkage)."
            + (matrix.isFull() ? "" : " White cells were not tested, and count as far apart.")
            + omitted(comparison, matrix)
            + (matrix.size() > Heatmap.MOST_NAMED
                ? " The table of samples gives each sample’s row."
                : ""),
        () -> Heatmap.of(matrix));
  }

  private static String omitted(Comparison comparison, SampleMatrix matrix) {
    int all = comparison.pairs().samples().size();
    return all == matrix.size()
        ? ""
        : " Of %s, the %s with the closest neighbours are drawn."
            .formatted(Text.count(all, "sample"), Text.count(matrix.size()));
  }

  private static Table answers(Comparison comparison, List<PairResult> pairs) {
    Table.Of<PairResult> table =
        named(pairs)
            .cells(
                "Answer",
                "",
                pair -> new Table.Cell(pair.outcome().label(), Mark.of(pair.outcome()).tint()));
    if (pairs.stream().anyMatch(pair -> !pair.row().differsIn().isEmpty())) {
      table.text(
          "Most clearly in",
          "The clearest; the results table has all",
          pair -> new PairWording(pair, comparison).parts().stream().findFirst().orElse(""));
    }
    table.number(
        "Difference",
        "The distance between the samples, as a share of the variation within them",
        pair -> PairWording.share(pair.row().number(ResultTable.RELATIVE_DISTANCE)));
    adjusted(table, pairs.get(0).conclusion().lead().test());
    table.number(
        "Difference at most",
        "Its upper 95% bound",
        pair -> PairWording.share(pair.row().number(ResultTable.RELATIVE_DISTANCE_HIGH)));
    if (pairs.get(0).row().has(AncestryTest.CONTRASTS)) {
      table.number(
          "Contrasts",
          AncestryTest.CONTRASTS.meaning(),
          pair -> Text.count(pair.row().count(AncestryTest.CONTRASTS)));
      adjusted(table, PairTests.ANCESTRY);
    }
    return sortable(table, "pairs", pairs.size(), comparison.pairs().total());
  }

  private static List<Block> allTests(Comparison comparison, List<PairResult> leading) {
    boolean several = comparison.byTheta().size() > 1;
    List<PairResult> pairs = new ArrayList<>();
    for (PairCounts ofTheta : comparison.byTheta().values()) {
      pairs.addAll(comparison.leading(ofTheta, Comparison.MOST_ROWS / comparison.byTheta().size()));
    }
    Table.Of<PairResult> table = named(pairs);
    if (several) {
      table.number(
          "Theta", "A node weighs theta to the power of its depth", pair -> pair.row().theta());
      table.text("Answer", "", pair -> pair.outcome().label());
    }
    table
        .number("Distance", ResultTable.DISTANCE.meaning(), pair -> Text.number(pair.distance()))
        .number(
            "R²",
            ResultTable.R_SQUARED.meaning(),
            pair -> Text.rounded(pair.row().number(ResultTable.R_SQUARED), 2))
        .number("W", PaperTest.W.meaning(), pair -> Text.number(pair.row().number(PaperTest.W)));
    for (PairTest test : PairTests.all()) {
      if (leading.stream().anyMatch(pair -> pair.row().has(test.p()))) {
        adjusted(table, test);
      }
    }
    if (comparison.controlled()) {
      table.text(
          "Verdict",
          ResultTable.VERDICT.meaning(),
          pair -> String.valueOf(pair.conclusion().verdict()));
    }
    long total = comparison.byTheta().values().stream().mapToLong(PairCounts::total).sum();
    return List.of(
        new Block.Paragraph(
            "Point at a heading for its meaning. Each test is corrected over all pairs"
                + (several ? " of one theta." : ".")),
        sortable(table, "tests", pairs.size(), total));
  }

  private static Table.Of<PairResult> named(List<PairResult> pairs) {
    return new Table.Of<>(pairs)
        .text("Sample A", "", pair -> pair.row().sampleA())
        .text("Sample B", "", pair -> pair.row().sampleB());
  }

  private static void adjusted(Table.Of<PairResult> table, PairTest test) {
    table.number(
        "Adjusted p, " + PairResult.name(test),
        test.p().meaning(),
        pair -> pair.p(pair.row().number(test.adjusted())));
  }

  private static Table sortable(Table.Of<PairResult> table, String name, int rows, long total) {
    return table.sortable(
        name,
        total,
        "This table has %s of %s: the closest pairs of each answer. The results table (results.tsv) has them all."
            .formatted(Text.count(rows), Text.count(total, "row")));
  }
}
