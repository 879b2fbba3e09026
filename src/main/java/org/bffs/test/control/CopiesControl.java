package org.bffs.test.control;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.bffs.resample.PValue;
import org.bffs.resample.TestResult;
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
  public static final Column COPY_IDENTITY =
      new Column(
          "copy_identity",
          Column.Kind.NUMBER,
          "The identity from which this pair's sequences were taken for near-copies");

  public CopiesControl() {
    super(
        "p_copies",
        "the test with near-copies collapsed",
        "The paper's test with near-copies collapsed",
        UNITS_A,
        UNITS_B,
        COPY_IDENTITY);
  }

  @Override
  public List<Finding> run(SamplePair pair) {
    SamplePair units = Units.of(pair).pair();
    Map<Column, Object> sizes =
        Map.of(
            pair.isMirrored() ? UNITS_B : UNITS_A,
            units.a().size(),
            pair.isMirrored() ? UNITS_A : UNITS_B,
            units.b().size(),
            COPY_IDENTITY,
            Units.of(pair).threshold());
    SamplePair named = units.asNamed();
    List<PValue> pValues =
        units.size() == pair.size()
            ? PaperTest.results(pair).stream().map(TestResult::p).toList()
            : named.permutationTest().pValues(named.trees(), named.design().strata());
    return pValues.stream().map(p -> new Finding(p, sizes)).toList();
  }

  @Override
  public String method(Settings settings) {
    OptionalDouble threshold = settings.get(Settings.COPY_THRESHOLD);
    String identity = "";
    if (threshold.isPresent()) {
      identity =
          ", from an identity of "
              + settings.text(Settings.COPY_THRESHOLD)
              + " as estimated from shared words";
    } else if (settings.isStated(Settings.COPY_THRESHOLD)) {
      identity =
          ", from an identity (estimated from shared words) of 0.8 (1 for short peptides), raised for each pair until few sequences had a near-copy in the other sample";
    }
    return "The test was repeated on one sequence of each group of near-copies within a sample"
        + identity
        + ".";
  }
}
