package org.bffs.test.ancestry;

import java.util.List;
import org.bffs.resample.PValue;
import org.bffs.support.Column;
import org.bffs.test.Finding;
import org.bffs.test.PairTest;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;

/** Whether a difference recurs across independent contrasts. */
public final class AncestryTest extends PairTest {
  public static final Column CONTRASTS =
      new Column(
          "contrasts", Column.Kind.COUNT, "Independent pairs of relatives, one from each sample");

  public AncestryTest() {
    super(
        "p_ancestry",
        "the ancestry test",
        "Does the difference recur across the contrasts? `NA` if they are too few for a test",
        CONTRASTS);
  }

  @Override
  public List<Finding> run(SamplePair pair) {
    return List.of(new Finding(PValue.NONE));
  }

  @Override
  public String method(Settings settings) {
    return "";
  }
}
