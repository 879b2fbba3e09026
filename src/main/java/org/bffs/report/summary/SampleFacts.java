package org.bffs.report.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.bffs.analysis.ComparedSamples;
import org.bffs.analysis.FinishedRun;
import org.bffs.io.InputException;
import org.bffs.store.TreeFiles;
import org.bffs.store.table.SampleRow;
import org.bffs.support.Names;
import org.bffs.test.Settings;
import org.bffs.tree.Member;
import org.bffs.tree.Sample;

/**
 * What is known of each sample: its row in samples.tsv, or else what its trees tell at a glance.
 */
final class SampleFacts {
  private SampleFacts() {}

  /** In name order; empty with neither that table nor tree files. */
  static List<SampleRow> of(
      FinishedRun run, List<SampleRow> table, List<SampleScore> scores, String theta) {
    List<SampleRow> rows = new ArrayList<>();
    table.stream().filter(row -> row.theta().equals(theta)).forEach(rows::add);
    Map<String, SampleScore> tested = new HashMap<>();
    scores.forEach(sample -> tested.put(sample.name(), sample));
    TreeFiles trees = run.trees();
    if (!table.isEmpty()) {
      requireSameRun(rows, tested, theta);
    } else if (trees != null) {
      boolean collapsed = run.settings().get(Settings.CONTROLS);
      long seed = run.settings().get(Settings.SEED);
      tested.forEach(
          (name, score) ->
              rows.add(
                  glance(
                      ComparedSamples.load(trees, name, seed),
                      theta,
                      collapsed ? score.independent() : -1)));
    }
    rows.sort(Comparator.comparing(SampleRow::sample, Names.ORDER));
    return rows;
  }

  private static void requireSameRun(
      List<SampleRow> rows, Map<String, SampleScore> tested, String theta) {
    if (rows.isEmpty()) {
      throw new InputException("the table of samples has no row for the results' theta " + theta);
    }
    for (SampleRow row : rows) {
      SampleScore sample = tested.get(row.sample());
      if (sample != null && sample.size() != row.sequences()) {
        throw new InputException(
            "'" + row.sample() + "' has another size in the table of samples than in the results");
      }
    }
  }

  private static SampleRow glance(Sample sample, String theta, int units) {
    int[] lengths = sample.members().stream().mapToInt(Member::length).sorted().toArray();
    int[] nodes = sample.members().stream().mapToInt(one -> one.tree().size()).sorted().toArray();
    int last = sample.size() - 1;
    return new SampleRow(
        sample.name(),
        theta,
        sample.size(),
        units,
        lengths[0],
        lengths[0] < 0 ? Double.NaN : median(lengths),
        lengths[last],
        nodes[0],
        median(nodes),
        nodes[last],
        Double.NaN,
        null,
        Double.NaN,
        -1,
        "",
        sample.counts().entrySet().stream()
            .map(count -> count.getKey() + ": " + count.getValue())
            .collect(Collectors.joining("; ")));
  }

  private static double median(int[] sorted) {
    return (sorted[(sorted.length - 1) / 2] + (double) sorted[sorted.length / 2]) / 2;
  }
}
