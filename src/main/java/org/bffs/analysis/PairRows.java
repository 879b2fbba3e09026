package org.bffs.analysis;

import java.util.List;
import java.util.Map;
import org.bffs.statistic.Effects;
import org.bffs.statistic.RelativeDistance;
import org.bffs.store.table.ResultRow;
import org.bffs.store.table.ResultTable;
import org.bffs.store.table.RunCells;
import org.bffs.support.Column;
import org.bffs.test.Finding;
import org.bffs.test.PairTest;
import org.bffs.test.PairTests;
import org.bffs.test.PreparedSample;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;
import org.bffs.tree.NodeWeights;
import org.bffs.tree.Saturation;
import org.bffs.tree.Tree;

/** Runs every test on a pair, and makes its rows, which are not yet corrected. */
final class PairRows {
  private final List<NodeWeights> weightings;
  private final List<PairTest> tests;
  private final Map<Column, String> runCells;

  PairRows(Settings settings) {
    weightings = settings.weightings();
    tests =
        PairTests.all().stream()
            .filter(test -> settings.get(Settings.CONTROLS) || !test.needsSequences())
            .toList();
    runCells = RunCells.of(settings);
  }

  List<ResultRow> of(SamplePair pair) {
    List<ResultRow> rows =
        weightings.stream().map(weights -> describe(pair.asNamed(), weights)).toList();
    for (PairTest test : tests) {
      List<Finding> findings = test.run(pair);
      for (int i = 0; i < rows.size(); i++) {
        Finding finding = findings.get(findings.size() == 1 ? 0 : i);
        rows.get(i).set(test.p(), finding.p().value());
        rows.get(i).set(test.least(), finding.p().least());
        finding.details().forEach(rows.get(i)::set);
      }
    }
    return rows;
  }

  private ResultRow describe(SamplePair pair, NodeWeights weights) {
    Effects effects = Effects.of(pair.trees(), weights);
    RelativeDistance relative =
        RelativeDistance.of(
            pair.trees(), weights, within(pair.a(), weights), within(pair.b(), weights));
    ResultRow row = new ResultRow();
    row.set(ResultTable.SAMPLE_A, pair.a().sample().name());
    row.set(ResultTable.SAMPLE_B, pair.b().sample().name());
    row.set(ResultTable.N_A, pair.a().size());
    row.set(ResultTable.N_B, pair.b().size());
    row.set(ResultTable.THETA, weights.label());
    row.set(ResultTable.R_SQUARED, effects.rSquared());
    row.set(ResultTable.DISTANCE, effects.distance());
    row.set(ResultTable.RELATIVE_DISTANCE, relative.estimate());
    // Trees that are nearly full or nearly bare are alike whatever their sequences, so they bound
    // nothing.
    row.set(
        ResultTable.RELATIVE_DISTANCE_HIGH,
        informative(pair.a()) && informative(pair.b()) ? relative.high() : Double.NaN);
    runCells.forEach(row::set);
    RunCells.of(pair.design()).forEach(row::set);
    return row;
  }

  private static RelativeDistance.Within within(PreparedSample sample, NodeWeights weights) {
    return sample.shared(weights, () -> new RelativeDistance.Within(sample.forest(), weights));
  }

  private static boolean informative(PreparedSample sample) {
    return sample.shared(
            Saturation.class,
            () ->
                Saturation.of(
                    sample.space(),
                    Saturation.median(
                        sample.sample().trees().stream().mapToInt(Tree::size).toArray())))
        == Saturation.INFORMATIVE;
  }
}
