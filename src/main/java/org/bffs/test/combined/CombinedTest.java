package org.bffs.test.combined;

import java.util.List;
import org.bffs.resample.PValue;
import org.bffs.support.Column;
import org.bffs.test.Finding;
import org.bffs.test.PairTest;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;

/** One p-value for any difference at all. */
public final class CombinedTest extends PairTest {
  /** Such as {@code motif=0.001;words=0.2}, from which {@code differs_in} is read. */
  public static final Column PARTS =
      new Column(
          "p_parts",
          Column.Kind.CODE,
          "The parts of the combined test, strongest first, each with its p-value adjusted over the parts");

  public CombinedTest() {
    super(
        "p_combined",
        "the combined test",
        "Do the samples differ in anything, with near-copies collapsed?",
        PARTS);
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
