package org.bffs.test;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one rule that leads from a pair's tests to its answer and verdict. Table, console, report and
 * API all take them from here.
 *
 * @param lead the test that the answer rests on
 * @param verdict null without controls
 * @param lastStep the first of the paper's test and its controls that did not reject, or the last
 */
public record Conclusion(
    Answer answer, Evidence lead, Ancestry ancestry, @Nullable Verdict verdict, Evidence lastStep) {
  private static final List<PairTest> STEPS =
      List.of(PairTests.PAPER, PairTests.COPIES, PairTests.LENGTH, PairTests.COMPOSITION);
  private static final List<Verdict> FAILURES =
      List.of(
          Verdict.NOT_DISTINCT,
          Verdict.NOT_BEYOND_COPIES,
          Verdict.NOT_BEYOND_LENGTH,
          Verdict.NOT_BEYOND_COMPOSITION);

  /** What the contrasts between relatives say of a difference. */
  public enum Ancestry {
    RECURS,
    NOT_CONFIRMED,
    /** Too few contrasts, or too few permutations, for a significant result. */
    TOO_FEW,
    /** The run had no ancestry test. */
    NOT_ASKED
  }

  /**
   * Applies the rule.
   *
   * @param withinMargin whether the upper bound of the relative distance is below the margin
   */
  public static Conclusion of(Function<PairTest, Evidence> evidence, boolean withinMargin) {
    // Tables of 0.1.0 have no combined test, and runs without controls have only the paper's.
    Evidence lead =
        Stream.of(PairTests.COMBINED, PairTests.COPIES)
            .map(evidence)
            .filter(Evidence::wasMade)
            .findFirst()
            .orElseGet(() -> evidence.apply(PairTests.PAPER));
    Ancestry ancestry =
        lead.test().equals(PairTests.COMBINED)
            ? ancestry(evidence.apply(PairTests.ANCESTRY))
            : Ancestry.NOT_ASKED;
    Answer answer;
    if (lead.rejects()) {
      answer = ancestry == Ancestry.RECURS ? Answer.DIFFER_BEYOND_ANCESTRY : Answer.DIFFER;
    } else {
      answer = lead.couldReject() && withinMargin ? Answer.ALIKE : Answer.UNDECIDED;
    }
    if (!evidence.apply(PairTests.COPIES).wasMade()) {
      return new Conclusion(answer, lead, ancestry, null, evidence.apply(PairTests.PAPER));
    }
    for (int step = 0; step < STEPS.size(); step++) {
      Evidence test = evidence.apply(STEPS.get(step));
      if (!test.rejects()) {
        return new Conclusion(
            answer,
            lead,
            ancestry,
            test.couldReject() ? FAILURES.get(step) : Verdict.TOO_FEW,
            test);
      }
    }
    return new Conclusion(
        answer, lead, ancestry, Verdict.DISTINCT, evidence.apply(PairTests.COMPOSITION));
  }

  private static Ancestry ancestry(Evidence test) {
    if (test.rejects()) {
      return Ancestry.RECURS;
    }
    return test.couldReject() ? Ancestry.NOT_CONFIRMED : Ancestry.TOO_FEW;
  }
}
