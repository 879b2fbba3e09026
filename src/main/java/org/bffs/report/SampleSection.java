package org.bffs.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.bffs.io.Cells;
import org.bffs.report.figure.SampleCharts;
import org.bffs.report.figure.SampleCharts.Series;
import org.bffs.report.figure.ShortNames;
import org.bffs.store.table.SampleRow;

/** The quality figures and the table of the samples. */
final class SampleSection {
  private static final int LONGEST_REMARK = 400;

  private final List<SampleRow> samples;
  private final boolean ofSequences;
  private final boolean collapsed;

  SampleSection(List<SampleRow> samples) {
    this.samples = samples;
    ofSequences = samples.stream().allMatch(sample -> sample.lengthMin() >= 0);
    collapsed = samples.stream().allMatch(sample -> sample.units() >= 0);
  }

  Section section(Map<String, Integer> heatmapRows) {
    List<Block> blocks = new ArrayList<>(List.of(new Block.Figures(figures()), table(heatmapRows)));
    List<Block.Point> misplaced = misplaced();
    if (!misplaced.isEmpty()) {
      blocks.add(new Block.Subheading("Closer to another sample than to their own"));
      blocks.add(
          new Block.Paragraph(
              "Between samples that are alike, many lie so by chance. Between distinct ones they"
                  + " deserve a look. The table of samples (samples.tsv) names more."));
      blocks.add(new Block.Points(misplaced));
    }
    return new Section("samples", "Samples", Section.Kind.SAMPLES, blocks);
  }

  private List<Figure> figures() {
    String members = ofSequences ? "Sequences" : "Trees";
    List<Series> counts = new ArrayList<>(List.of(new Series("all", each(SampleRow::sequences))));
    if (collapsed) {
      counts.add(new Series("near-copies collapsed", each(SampleRow::units)));
    }
    List<Figure> figures = new ArrayList<>();
    figures.add(
        new Figure(
            "sample-sizes",
            "Sample sizes",
            collapsed
                ? "The controls rest on the sequences left when near-copies are collapsed."
                : "Larger samples can show smaller differences.",
            () -> SampleCharts.counts("Sample sizes", members, labels(), counts)));
    if (ofSequences) {
      figures.add(
          ranges(
              "sample-lengths",
              "Sequence lengths",
              "Residues",
              "A wide range may mean fragments or extra domains.",
              List.of(SampleRow::lengthMin, SampleRow::lengthMedian, SampleRow::lengthMax)));
    }
    figures.add(
        ranges(
            "sample-trees",
            "Tree sizes",
            "Nodes",
            "Trees of very few nodes carry little to compare.",
            List.of(SampleRow::nodesMin, SampleRow::nodesMedian, SampleRow::nodesMax)));
    return figures;
  }

  /** {@code range} gives the least, the median and the greatest. */
  private Figure ranges(
      String name,
      String title,
      String unit,
      String caption,
      List<ToDoubleFunction<SampleRow>> range) {
    return new Figure(
        name,
        title,
        caption,
        () ->
            SampleCharts.ranges(
                title, unit, labels(), each(range.get(0)), each(range.get(1)), each(range.get(2))));
  }

  private Table table(Map<String, Integer> heatmapRows) {
    Table.Of<SampleRow> table =
        new Table.Of<>(samples)
            .text("Sample", "", SampleRow::sample)
            .number(ofSequences ? "Sequences" : "Trees", "", row -> Text.count(row.sequences()));
    if (collapsed) {
      table.number("Without copies", "Near-copies collapsed", row -> Text.count(row.units()));
    }
    if (ofSequences) {
      table.number("Median length", "", row -> Text.rounded(row.lengthMedian(), 12));
    }
    table.number("Median nodes", "Of a tree", row -> Text.rounded(row.nodesMedian(), 12));
    if (samples.stream().anyMatch(row -> row.nearest() != null)) {
      table
          .number("Dispersion", "Mean distance between its trees", r -> Text.number(r.dispersion()))
          .text("Nearest", "", row -> Objects.requireNonNullElse(row.nearest(), Cells.NA))
          .number("Distance", "To the nearest sample", row -> Text.number(row.nearestDistance()))
          .number("Closer to another", "Members nearer another sample", r -> count(r.misplaced()));
    }
    if (!heatmapRows.isEmpty()) {
      table.number("Heatmap row", "", row -> count(heatmapRows.getOrDefault(row.sample(), -1)));
    }
    if (samples.stream().anyMatch(row -> !Notes.worthACaution(row).isEmpty())) {
      table.text("Skipped or altered", "", Notes::worthACaution);
    }
    return table.sortable(
        "samples",
        samples.size(),
        "This table has the first "
            + Text.count(Table.MOST_ROWS)
            + " of "
            + Text.count(samples.size(), "sample")
            + ". The table of samples (samples.tsv) has them all.");
  }

  private List<Block.Point> misplaced() {
    return samples.stream()
        .filter(row -> row.misplaced() > 0)
        .sorted(Comparator.comparingDouble(row -> -(double) row.misplaced() / row.sequences()))
        .limit(5)
        .map(
            row ->
                new Block.Point(
                    Text.name(row.sample())
                        + ", "
                        + row.misplaced()
                        + " of "
                        + row.sequences()
                        + ":",
                    Text.clipped(
                        Text.some(
                            List.of(row.misplacedIds().split("(?<=\\)); ")), 3, row.misplaced()),
                        LONGEST_REMARK)))
        .toList();
  }

  private List<String> labels() {
    return ShortNames.of(samples.stream().map(SampleRow::sample).toList());
  }

  private double[] each(ToDoubleFunction<SampleRow> value) {
    return samples.stream().mapToDouble(value).toArray();
  }

  private static String count(int value) {
    return value < 0 ? Cells.NA : Text.count(value);
  }
}
