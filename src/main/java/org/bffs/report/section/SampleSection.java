package org.bffs.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.bffs.io.Cells;
import org.bffs.report.figure.Heatmap;
import org.bffs.report.figure.Histograms;
import org.bffs.report.figure.RowCharts;
import org.bffs.report.figure.SampleMatrix;
import org.bffs.report.figure.Series;
import org.bffs.report.summary.Comparison;
import org.bffs.report.summary.Notes;
import org.bffs.report.summary.Point;
import org.bffs.report.summary.Text;
import org.bffs.store.table.SampleRow;
import org.jspecify.annotations.Nullable;

/** The table of the samples and their quality figures. */
final class SampleSection {
  private static final int LONGEST_REMARK = 400;

  private final List<SampleRow> samples;
  private final List<String> names;
  private final boolean ofSequences;
  private final boolean collapsed;

  SampleSection(List<SampleRow> samples) {
    this.samples = samples;
    names = samples.stream().map(SampleRow::sample).toList();
    ofSequences = samples.stream().allMatch(sample -> sample.lengthMin() >= 0);
    collapsed = samples.stream().allMatch(sample -> sample.units() >= 0);
  }

  Section section(@Nullable SampleMatrix matrix) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        table(matrix != null && matrix.size() > Heatmap.MOST_NAMED ? matrix.rows() : List.of()));
    List<Point> misplaced = misplaced();
    if (!misplaced.isEmpty()) {
      String note =
          "Between samples that are alike or differ only a little, many lie so by chance. Between clearly different ones they deserve a look. The table of samples (samples.tsv) names more.";
      blocks.add(
          new Block.Fold(
              "Closer to another sample than to their own",
              List.of(new Block.Paragraph(note), new Block.Points(misplaced))));
    }
    blocks.add(
        new Block.Fold("Figures of the samples’ sizes", List.of(new Block.Figures(figures()))));
    return new Section("samples", "Samples", Section.Kind.SAMPLES, blocks);
  }

  private List<Figure> figures() {
    String members = ofSequences ? "Sequences" : "Trees";
    List<Series> counts = new ArrayList<>(List.of(each("all", SampleRow::sequences)));
    if (collapsed) {
      counts.add(each("near-copies collapsed", SampleRow::units));
    }
    List<Figure> figures = new ArrayList<>();
    figures.add(
        new Figure(
            "sample-sizes",
            "Sample sizes",
            "Larger samples can show smaller differences.",
            () ->
                samples.size() > RowCharts.MOST_ROWS
                    ? Histograms.ofCounts("Sample sizes", members, "samples", counts)
                    : RowCharts.counts("Sample sizes", members, names, counts)));
    if (ofSequences) {
      List<Series> lengths =
          List.of(
              each("", SampleRow::lengthMin),
              each("", SampleRow::lengthMedian),
              each("", SampleRow::lengthMax));
      figures.add(
          ranges(
              "sample-lengths",
              "Sequence lengths",
              "Letters",
              "A wide range may mean fragments or extra domains.",
              lengths));
    }
    List<Series> nodes =
        List.of(
            each("", SampleRow::nodesMin),
            each("", SampleRow::nodesMedian),
            each("", SampleRow::nodesMax));
    figures.add(
        ranges(
            "sample-trees",
            "Tree sizes",
            "Nodes",
            "Trees of very few nodes give the paper’s test little to compare.",
            nodes));
    return figures;
  }

  private Figure ranges(
      String name, String title, String unit, String caption, List<Series> range) {
    return new Figure(
        name,
        title,
        caption,
        () ->
            samples.size() > RowCharts.MOST_ROWS
                ? Histograms.ofCounts(
                    title, unit + ", median of a sample", "samples", range.subList(1, 2))
                : RowCharts.ranges(title, unit, names, range));
  }

  private Table table(List<String> heatmapRows) {
    Table.Of<SampleRow> table =
        new Table.Of<>(samples)
            .text("Sample", "", SampleRow::sample)
            .number(ofSequences ? "Sequences" : "Trees", "", row -> Text.count(row.sequences()));
    if (collapsed) {
      table.number(
          "Without near-copies",
          "Nearly identical sequences counted once",
          row -> Text.count(row.units()));
    }
    if (ofSequences) {
      table.number("Median length", "", row -> Text.rounded(row.lengthMedian(), 12));
    } else {
      table.number("Median nodes", "", row -> Text.rounded(row.nodesMedian(), 12));
    }
    if (samples.stream().anyMatch(row -> row.nearest() != null)) {
      table
          .text("Nearest sample", "", row -> Objects.requireNonNullElse(row.nearest(), Cells.NA))
          .number("Distance to it", "", row -> Text.number(row.nearestDistance()))
          .number(
              "Variation within",
              "The mean distance between two of its members",
              row -> Text.number(row.dispersion()))
          .number(
              "Closer to another",
              "Members that lie nearer to another sample",
              row -> Text.count(row.misplaced()));
    }
    if (!heatmapRows.isEmpty()) {
      table.number(
          "Heatmap row",
          "",
          row ->
              Text.count(
                  heatmapRows.contains(row.sample()) ? heatmapRows.indexOf(row.sample()) + 1 : -1));
    }
    if (samples.stream().anyMatch(row -> !Notes.skippedOrAltered(row).isEmpty())) {
      table.text("Skipped, altered or flagged", "", Notes::skippedOrAltered);
    }
    return table.sortable(
        "samples",
        samples.size(),
        "This table has the first %s of %s. The table of samples (samples.tsv) has them all."
            .formatted(Text.count(Comparison.MOST_ROWS), Text.count(samples.size(), "sample")));
  }

  private List<Point> misplaced() {
    return samples.stream()
        .filter(row -> row.misplaced() > 0)
        .sorted(Comparator.comparingDouble(row -> -(double) row.misplaced() / row.sequences()))
        .limit(5)
        .map(
            row ->
                new Point(
                    "%s, %s of %s:"
                        .formatted(
                            Text.name(row.sample()),
                            Text.count(row.misplaced()),
                            Text.count(row.sequences())),
                    Text.clipped(
                        Text.some(
                            List.of(row.misplacedIds().split("(?<=\\)); ")), 3, row.misplaced()),
                        LONGEST_REMARK)))
        .toList();
  }

  private Series each(String name, ToDoubleFunction<SampleRow> value) {
    return new Series(name, samples.stream().mapToDouble(value).toArray());
  }
}
