package org.bffs.report.summary;

import java.util.Comparator;
import org.bffs.store.table.ResultRow;
import org.bffs.store.table.ResultTable;
import org.bffs.test.Conclusion;
import org.bffs.test.Evidence;
import org.bffs.test.PairTest;
import org.bffs.test.Settings;

/** A row of the results with its conclusion. */
public record PairResult(ResultRow row, double distance, Conclusion conclusion, Outcome outcome) {
  /** The names break ties, so that the order of the rows never shows. */
  public static final Comparator<PairResult> CLOSEST_FIRST =
      Comparator.comparingDouble(PairResult::distance).thenComparing(pair -> pair.row().pair());

  public static PairResult of(ResultRow row, Settings settings) {
    Conclusion conclusion = row.conclusion(settings);
    return new PairResult(
        row, row.number(ResultTable.DISTANCE), conclusion, Outcome.of(conclusion, row));
  }

  public String a() {
    return Text.name(row.sampleA());
  }

  public String b() {
    return Text.name(row.sampleB());
  }

  public String names() {
    return a() + " and " + b();
  }

  public boolean differs() {
    return conclusion.answer().differs();
  }

  public double alpha() {
    return row.number(ResultTable.ALPHA);
  }

  public String p(double p) {
    return Text.beside(p, alpha());
  }

  /** A p-value with the name of its test. */
  public String cite(Evidence test) {
    return "%s: %sp = %s"
        .formatted(
            name(test.test()), test.adjusted() > test.p() ? "adjusted " : "", p(test.adjusted()));
  }

  public static String name(PairTest test) {
    return test.title().replaceFirst("^the ", "");
  }

  /** Whether the answer's test rejects before the correction for multiple testing. */
  boolean rejectsAlone() {
    return conclusion.lead().p() <= alpha();
  }
}
