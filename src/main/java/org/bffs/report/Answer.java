package org.bffs.report;

import java.util.ArrayList;
import java.util.List;
import org.bffs.resample.Correction;
import org.bffs.store.table.ResultTable;
import org.bffs.support.Shortlist;
import org.bffs.test.PairTests;
import org.bffs.test.paper.PaperTest;

/** What the two-sample tests found, in sentences. */
final class Answer {
  private static final int NAMED_PAIRS = 6;

  private final Comparison comparison;
  private final Tally tally;

  Answer(Comparison comparison) {
    this.comparison = comparison;
    this.tally = comparison.lead();
  }

  String headline() {
    if (comparison.survey().halves()) {
      return "Random halves differed in "
          + Text.count(tally.belowAlpha())
          + " of "
          + Text.count(tally.pairs(), "sample")
          + ".";
    }
    if (tally.pairs() == 1) {
      return onlyPair(tally.choose(1).get(0));
    }
    boolean controlled = comparison.survey().controlled();
    long found = tally.pairs(controlled ? Outcome.DISTINCT : Outcome.DIFFERENT);
    String all = Text.count(tally.pairs(), "pair");
    String subject =
        found == tally.pairs()
            ? (found == 2 ? "Both pairs" : "All " + all)
            : (found == 0 ? "None of the " : Text.count(found) + " of ") + all;
    if (controlled) {
      return subject + (found > 1 ? " are distinct." : " is distinct.");
    }
    return subject + (found == 0 ? " is shown to differ." : found > 1 ? " differ." : " differs.");
  }

  /** What follows the headline. */
  List<Block> explanation() {
    List<Block> blocks = new ArrayList<>();
    if (comparison.survey().halves()) {
      blocks.add(new Block.Paragraph(halves()));
    } else if (tally.pairs() == 1) {
      Pair pair = tally.choose(1).get(0);
      blocks.add(new Block.Paragraph(pair.outcome().meaning() + " " + numbers(pair, comparison)));
    } else {
      blocks.add(new Block.Paragraph(scope()));
      blocks.add(new Block.Points(byOutcome()));
    }
    return blocks;
  }

  /** The test of one pair in a sentence. */
  static String numbers(Pair pair, Comparison comparison) {
    String adjusted = pair.pValue(PairTests.PAPER.adjusted());
    return "With "
        + Text.count(pair.row().count(ResultTable.N_A))
        + " and "
        + Text.count(pair.row().count(ResultTable.N_B), comparison.member())
        + ", W = "
        + Text.number(pair.row().number(PaperTest.W))
        + " and p = "
        + pair.pValue(PairTests.PAPER.p())
        + (adjusted.equals(pair.pValue(PairTests.PAPER.p())) ? "" : " (adjusted: " + adjusted + ")")
        + ". The difference between the samples is "
        + Text.percent(pair.row().number(ResultTable.R_SQUARED))
        + " of the variation among their trees (R²), where chance alone gives about "
        + Text.percent(
            1.0 / (pair.row().count(ResultTable.N_A) + pair.row().count(ResultTable.N_B) - 1))
        + ".";
  }

  private static String onlyPair(Pair pair) {
    return pair.names()
        + switch (pair.outcome()) {
          case DISTINCT -> " are distinct.";
          case DIFFERENT -> " differ.";
          case NOT_BEYOND_COMPOSITION -> " differ, but this is not confirmed beyond composition.";
          case NOT_BEYOND_LENGTH -> " differ, but this is not confirmed beyond length.";
          case NOT_BEYOND_COPIES -> " differ, but this is not confirmed beyond near-copies.";
          case NOT_DISTINCT ->
              pair.lacksPermutations()
                  ? " could not be told apart with so few permutations."
                  : " are not distinct, and so are candidates to merge.";
          case TOO_FEW -> ": too few for a verdict.";
        };
  }

  private String halves() {
    return "Each sample was split at random and its halves were tested against each other, as a"
        + " check of the test. Such halves differ only by chance, so p should be at most "
        + comparison.alpha()
        + ", before correction, in no more than about "
        + Text.percent(comparison.survey().alpha())
        + " of the samples. This says nothing of how one sample differs from another.";
  }

  private String scope() {
    int samples = tally.samples().size();
    return Text.count(samples, "sample")
        + " were compared"
        + (tally.pairs() < samples * (samples - 1L) / 2 ? " in chosen pairs" : " in all pairs")
        + (comparison.severalThetas() ? " at theta " + tally.theta() + "," : "")
        + " at the "
        + comparison.alpha()
        + " level, "
        + (comparison.survey().correction() == Correction.NONE ? "not " : "")
        + "corrected for multiple testing.";
  }

  /** The good news first, as in the headline. */
  private List<Block.Point> byOutcome() {
    List<Block.Point> points = new ArrayList<>();
    for (Outcome outcome : tally.outcomes()) {
      String topic = Text.count(tally.pairs(outcome), "pair") + ": " + outcome.label() + ".";
      if (outcome == Outcome.DISTINCT || outcome == Outcome.DIFFERENT) {
        points.add(0, new Block.Point(topic, outcome.meaning()));
      } else if (outcome == Outcome.NOT_DISTINCT) {
        points.add(new Block.Point(topic, candidates() + outcome.meaning()));
      } else {
        String which = names(tally.closest(outcome), NAMED_PAIRS / 2, tally.pairs(outcome));
        points.add(new Block.Point(topic, outcome.meaning() + " (" + which + ")"));
      }
    }
    return points;
  }

  private String candidates() {
    Shortlist<Pair> candidates = tally.candidatesToMerge();
    if (candidates.total() == 0) {
      return "";
    }
    return (candidates.total() == 1
            ? "Candidates to merge: "
            : "Candidates to merge, closest first: ")
        + names(candidates.items(), NAMED_PAIRS, candidates.total())
        + ". ";
  }

  private static String names(List<Pair> pairs, int most, long total) {
    return Text.some(pairs.stream().limit(most).map(Pair::names).toList(), most, total);
  }
}
