package org.bffs.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bffs.report.figure.Drawing;
import org.bffs.report.figure.HeatmapDrawing;
import org.bffs.report.figure.HeatmapDrawing.Mark;
import org.bffs.report.figure.ShortNames;
import org.bffs.store.table.ResultTable;
import org.bffs.store.table.Results;
import org.bffs.support.Names;
import org.jspecify.annotations.Nullable;

/** The clustered matrix of all pairs, filled by a second walk through the results. */
final class Heatmap implements HeatmapDrawing.Cells {
  /** Beyond this a sample would have less than a pixel, and memory would grow with the pairs. */
  static final int MOST_SAMPLES = 1000;

  private final Tally tally;
  private final List<String> names;
  private final float[][] distances;
  private final @Nullable Outcome[][] outcomes;
  private final Clustering clustering;
  private long filled;

  Heatmap(Results results, Tally tally) {
    this.tally = tally;
    names =
        tally.samples().stream()
            .sorted(Comparator.comparingDouble(sample -> sample.nearest))
            .limit(MOST_SAMPLES)
            .map(sample -> sample.name)
            .sorted(Names.ORDER)
            .toList();
    distances = new float[names.size()][names.size()];
    outcomes = new Outcome[names.size()][names.size()];
    fill(results);
    clustering = Clustering.of(forClustering());
  }

  Section section() {
    int all = tally.samples().size();
    String caption =
        "Samples are clustered by distance (average linkage). The distance is the effect size:"
            + " near 0 for samples from one source, whatever their sizes."
            + (filled < names.size() * (names.size() - 1L) / 2
                ? " White cells were not tested, and count as far apart in the clustering."
                : "")
            + (all > names.size()
                ? " Of "
                    + Text.count(all, "sample")
                    + ", the "
                    + Text.count(names.size())
                    + " with the closest neighbours are drawn."
                : "")
            + (isNamed() ? "" : " The table of samples gives each sample's row.");
    Figure figure =
        new Figure("heatmap", "Heatmap of distances and verdicts", caption, this::drawing);
    return new Section(
        "overview", "Overview", Section.Kind.OVERVIEW, List.of(new Block.Figures(List.of(figure))));
  }

  /** Each sample's row, from 1, if the figure has no room for names. */
  Map<String, Integer> unnamedRows() {
    Map<String, Integer> rows = new HashMap<>();
    if (!isNamed()) {
      clustering.order().forEach(sample -> rows.put(names.get(sample), rows.size() + 1));
    }
    return rows;
  }

  @Override
  public double effect(int row, int column) {
    return distances[clustering.order().get(row)][clustering.order().get(column)];
  }

  @Override
  public @Nullable Mark mark(int row, int column) {
    Outcome outcome = outcomes[clustering.order().get(row)][clustering.order().get(column)];
    return outcome == null ? null : outcome.mark();
  }

  private boolean isNamed() {
    return names.size() <= HeatmapDrawing.MOST_NAMED;
  }

  private Drawing drawing() {
    List<String> labels = ShortNames.of(names);
    return new HeatmapDrawing(
        new HeatmapDrawing.Matrix(
            clustering.order().stream().map(labels::get).toList(),
            this,
            clustering.forks(),
            tally.outcomes().stream().map(Outcome::mark).toList(),
            "distance",
            distance -> Text.rounded(distance, 2)));
  }

  private void fill(Results results) {
    Map<String, Integer> places = new HashMap<>();
    names.forEach(name -> places.put(name, places.size()));
    Arrays.stream(distances).forEach(row -> Arrays.fill(row, Float.NaN));
    results.forEach(
        row -> {
          Integer a = places.get(row.sampleA());
          Integer b = places.get(row.sampleB());
          if (a != null && b != null && row.cell(ResultTable.THETA).equals(tally.theta())) {
            if (outcomes[a][b] != null) {
              throw row.fault("this pair and theta have an earlier row");
            }
            Pair pair = Pair.of(row);
            distances[a][b] = distances[b][a] = (float) pair.distance();
            outcomes[a][b] = outcomes[b][a] = pair.outcome();
            filled++;
          }
        });
  }

  /** An estimate below 0 counts as 0, and a pair without one as farther than any other. */
  private double[][] forClustering() {
    double farthest = 0;
    for (float[] row : distances) {
      for (float distance : row) {
        farthest = Float.isFinite(distance) ? Math.max(farthest, distance) : farthest;
      }
    }
    double unknown = farthest > 0 ? 1.1 * farthest : 1;
    double[][] known = new double[names.size()][names.size()];
    for (int a = 0; a < known.length; a++) {
      for (int b = 0; b < known.length; b++) {
        known[a][b] = Float.isFinite(distances[a][b]) ? Math.max(0, distances[a][b]) : unknown;
      }
    }
    return known;
  }
}
