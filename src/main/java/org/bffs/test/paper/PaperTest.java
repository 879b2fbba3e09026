package org.bffs.test.paper;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import org.bffs.resample.TestResult;
import org.bffs.support.Column;
import org.bffs.support.Column.Kind;
import org.bffs.test.Finding;
import org.bffs.test.PairTest;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;

/** The test of Busch et al. 2009 on the samples as given. */
public final class PaperTest extends PairTest {
  public static final Column W = new Column("w", Kind.NUMBER, "The paper's statistic W");
  public static final Column W_SCALED =
      new Column("w_scaled", Kind.NUMBER, "W · sqrt(nm / (n + m))");
  public static final Column W_CRITICAL =
      new Column(
          "w_critical",
          Kind.NUMBER,
          "Above this W, `p_value` is at most alpha; `NA` if it cannot be");
  public static final Column Z =
      new Column("z", Kind.NUMBER, "W in standard deviations above its mean over the splits");
  public static final Column PERMUTATIONS =
      new Column("permutations", Kind.COUNT, "The splits that `p_value` rests on");
  public static final Column EXACT =
      new Column("exact", Kind.TRUTH, "Whether those were all that there are");

  // z is a Monte Carlo estimate: more digits would only be noise.
  private static final MathContext Z_DIGITS = new MathContext(6);

  public PaperTest() {
    super(
        "p_value",
        "the paper’s test",
        "The paper's test: do the context trees differ, with the samples as given?",
        W,
        W_SCALED,
        W_CRITICAL,
        Z,
        PERMUTATIONS,
        EXACT);
  }

  /** One result for each weighting. Its splits follow the order of the names, as published. */
  public static List<TestResult> results(SamplePair pair) {
    SamplePair named = pair.asNamed();
    return named.shared(
        PaperTest.class, () -> named.permutationTest().run(named.trees(), named.design().strata()));
  }

  @Override
  public List<Finding> run(SamplePair pair) {
    double sizeFactor = pair.asNamed().trees().sizeFactor();
    return results(pair).stream()
        .map(
            result ->
                new Finding(
                    result.p(),
                    Map.of(
                        W, result.w(),
                        W_SCALED, result.w() * sizeFactor,
                        W_CRITICAL, result.critical(),
                        Z,
                            Double.isNaN(result.z())
                                ? result.z()
                                : new BigDecimal(result.z(), Z_DIGITS).doubleValue(),
                        PERMUTATIONS, result.p().draws(),
                        EXACT, result.p().exact())))
        .toList();
  }

  @Override
  public String method(Settings settings) {
    return "The samples’ trees were compared with the two-sample test of Busch et al. (2009), with "
        + (settings.get(Settings.WEIGHTS).isEmpty()
            ? "theta " + settings.text(Settings.THETA).replace(",", ", ")
            : "the weights " + settings.text(Settings.WEIGHTS) + " from the root down")
        + ".";
  }

  @Override
  public boolean needsSequences() {
    return false;
  }
}
