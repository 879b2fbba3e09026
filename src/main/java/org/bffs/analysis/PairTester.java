package org.bffs.analysis;

import java.util.ArrayList;
import java.util.List;
import org.bffs.io.Cells;
import org.bffs.resample.Correction;
import org.bffs.resample.PermutationTest;
import org.bffs.resample.TestResult;
import org.bffs.statistic.Effects;
import org.bffs.statistic.TreePair;
import org.bffs.store.Column;
import org.bffs.store.ResultRow;
import org.bffs.test.control.ControlResult;
import org.bffs.test.control.Controls;
import org.bffs.tree.Forest;
import org.bffs.tree.NodeWeights;
import org.bffs.tree.Sample;
import org.bffs.tree.Strata;
import org.jspecify.annotations.Nullable;

/** Makes the rows of one pair, not yet corrected. One instance serves many threads. */
public final class PairTester {
  // A Monte Carlo estimate: more digits would only be noise.
  private static final int Z_DIGITS = 6;

  private final PermutationTest test;
  private final @Nullable Controls controls;
  private final Strata strata;
  private final Correction correction;
  private final String alpha;

  /** What is kept of a sample while its pairs are tested. */
  public static final class Prepared {
    private final String nameCell;
    private final Forest forest;
    private final String @Nullable [] strata;
    private final Controls.@Nullable Prepared collapsed;

    private Prepared(Sample sample, String @Nullable [] strata, @Nullable Controls controls) {
      nameCell = Cells.text(sample.name());
      forest = Forest.of(sample.trees());
      this.strata = strata;
      collapsed = controls == null ? null : controls.prepare(sample, forest, strata);
    }
  }

  public PairTester(
      PermutationTest test, @Nullable Controls controls, Strata strata, Correction correction) {
    this.test = test;
    this.controls = controls;
    this.strata = strata;
    this.correction = correction;
    alpha = Cells.number(test.alpha());
  }

  public Prepared prepare(Sample sample) {
    return new Prepared(sample, strata.of(sample), controls);
  }

  public List<ResultRow> test(Prepared a, Prepared b) {
    TreePair pair = new TreePair(a.forest, b.forest);
    List<TestResult> results = test.run(pair, Strata.numbers(a.strata, b.strata));
    List<ResultRow> rows = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      rows.add(
          row(pair, test.weightings().get(i), results.get(i))
              .set(Column.SAMPLE_A, a.nameCell)
              .set(Column.SAMPLE_B, b.nameCell));
    }
    if (controls != null && a.collapsed != null && b.collapsed != null) {
      List<ControlResult> controlled = controls.test(a.collapsed, b.collapsed, results);
      for (int i = 0; i < rows.size(); i++) {
        addControls(rows.get(i), controlled.get(i));
      }
    }
    return rows;
  }

  private static void addControls(ResultRow row, ControlResult result) {
    row.set(Column.UNITS_A, result.unitsA())
        .set(Column.UNITS_B, result.unitsB())
        .setNumber(Column.P_COPIES, result.pCopies())
        .setNumber(Column.P_LENGTH, result.pLength())
        .setNumber(Column.P_COMPOSITION, result.pComposition());
  }

  private ResultRow row(TreePair pair, NodeWeights weights, TestResult result) {
    Effects effects = Effects.of(pair, weights);
    return new ResultRow()
        .set(Column.N_A, pair.n())
        .set(Column.N_B, pair.m())
        .set(Column.THETA, weights.label())
        .setNumber(Column.W, result.w())
        .setNumber(Column.W_SCALED, result.w() * pair.sizeFactor())
        .setNumber(Column.W_CRITICAL, result.critical())
        .set(Column.Z, Cells.number(result.z(), Z_DIGITS))
        .setNumber(Column.R_SQUARED, effects.rSquared())
        .set(Column.PERMUTATIONS, result.permutations())
        .set(Column.EXACT, result.exact())
        .setNumber(Column.P_VALUE, result.pValue())
        .setNumber(Column.DISTANCE, effects.distance())
        .set(Column.ALPHA, alpha)
        .set(Column.CORRECTION, correction)
        .set(Column.SEED, test.seed());
  }
}
