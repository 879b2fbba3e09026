package org.bffs.store.table;

import java.util.List;
import org.bffs.support.Column;
import org.bffs.support.NamePair;
import org.bffs.test.Conclusion;
import org.bffs.test.Evidence;
import org.bffs.test.PairTest;
import org.bffs.test.PairTests;
import org.bffs.test.Settings;

/** One row of the {@link ResultTable}: a pair of samples at one theta. */
public final class ResultRow extends Row {
  /** A row of NA, to be filled. */
  public ResultRow() {
    super(ResultTable.LAYOUT);
  }

  public String sampleA() {
    return text(ResultTable.SAMPLE_A);
  }

  public String sampleB() {
    return text(ResultTable.SAMPLE_B);
  }

  public NamePair pair() {
    return new NamePair(sampleA(), sampleB());
  }

  /** NA for listed weights. */
  public String theta() {
    return cell(ResultTable.THETA);
  }

  /** Whether the row is of a shard, and so not yet corrected. */
  public boolean isOfShard() {
    return has(ResultTable.SHARD);
  }

  public boolean hasControls() {
    return has(PairTests.COPIES.p());
  }

  /** Only for a corrected row. */
  public Evidence evidence(PairTest test) {
    double adjusted = number(test.adjusted());
    boolean hopeless = !has(test.p()) || listIn(ResultTable.TOO_FEW).contains(test.p().name());
    return new Evidence(
        test, number(test.p()), adjusted, adjusted <= number(ResultTable.ALPHA), !hopeless);
  }

  /** Only for a corrected row, with the margin of its run. */
  public Conclusion conclusion(Settings settings) {
    return Conclusion.of(
        this::evidence, number(ResultTable.RELATIVE_DISTANCE_HIGH) < settings.get(Settings.MARGIN));
  }

  /** Strongest first; empty if the samples do not differ, or no part stands on its own. */
  public List<String> differsIn() {
    return listIn(ResultTable.DIFFERS_IN);
  }

  private List<String> listIn(Column column) {
    return has(column) ? List.of(cell(column).split(",", -1)) : List.of();
  }
}
