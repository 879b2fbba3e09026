package org.bffs.test.control;

import java.util.List;
import java.util.Map;
import org.bffs.support.Column;
import org.bffs.test.Finding;
import org.bffs.test.PairTest;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;
import org.bffs.test.copies.Units;
import org.bffs.test.paper.PaperTest;

/** The paper's test with near-copies collapsed. */
public final class CopiesControl extends PairTest {
  public static final Column UNITS_A =
      new Column(
          "units_a",
          Column.Kind.COUNT,
          "The sequences of A that are left when near-copies are collapsed");
  public static final Column UNITS_B = new Column("units_b", Column.Kind.COUNT, "The same for B");

  public CopiesControl() {
    super(
        "p_copies",
        "the test with near-copies collapsed",
        "The paper's test with near-copies collapsed",
        UNITS_A,
        UNITS_B);
  }

  @Override
  public List<Finding> run(SamplePair pair) {
    SamplePair units = Units.of(pair).pair();
    Map<Column, Object> sizes =
        Map.of(
            pair.isMirrored() ? UNITS_B : UNITS_A,
            units.a().size(),
            pair.isMirrored() ? UNITS_A : UNITS_B,
            units.b().size());
    return PaperTest.results(units).stream().map(result -> new Finding(result.p(), sizes)).toList();
  }

  @Override
  public String method(Settings settings) {
    return "It was repeated with near-copies collapsed within each sample.";
  }
}
