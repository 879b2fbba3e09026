package org.bffs.report.summary;

import org.bffs.store.table.ResultRow;
import org.bffs.test.Answer;
import org.bffs.test.Conclusion;
import org.bffs.test.ancestry.AncestryTest;
import org.bffs.test.ancestry.Lineages;

/** The cases of an answer that take words of their own. It never changes the answer. */
public enum Outcome {
  RECURS(
      Answer.DIFFER_BEYOND_ANCESTRY,
      "differ beyond ancestry",
      "Relatives resemble each other whatever their samples stand for, so the evidence comes from independent contrasts: pairs of close relatives, one from each sample. The difference recurs across them. That does not show what causes it."),
  NOT_CONFIRMED(
      Answer.DIFFER,
      "differ, not confirmed beyond ancestry",
      "There were enough independent contrasts (pairs of close relatives, one from each sample) to ask whether the difference recurs, and that was not confirmed. Shared ancestry may explain it."),
  LINEAGES(
      Answer.DIFFER,
      "differ as separate lineages",
      "Close relatives nearly always lie in the same sample. The samples differ, as any two lineages do, and these data cannot tie that to what they stand for. This is the usual answer for two families or two clusters."),
  FEW_CONTRASTS(
      Answer.DIFFER,
      "differ, too few to test ancestry",
      "Whether the difference is more than shared ancestry stays open: with so few independent contrasts (pairs of close relatives, one from each sample) or permutations, that test could not have been significant."),
  NO_KINSHIP(
      Answer.DIFFER,
      "differ, no kinship found",
      "The sequences are too short to show who is related to whom, or are not of one family, so the question of shared ancestry does not apply."),
  DIFFER(Answer.DIFFER, "differ", "Whether that is more than shared ancestry was not tested."),
  ALIKE(
      Answer.ALIKE,
      "alike",
      "No difference was found, and any overall difference is smaller than the margin."),
  UNDECIDED(
      Answer.UNDECIDED,
      "undecided",
      "No difference was found, but one as large as the margin cannot be ruled out. Larger samples would help."),
  TOO_FEW(
      Answer.UNDECIDED,
      "undecided, too few",
      "The test could not have been significant, however different the samples. That says nothing of how alike they are.");

  private final Answer answer;
  private final String label;
  private final String meaning;

  Outcome(Answer answer, String label, String meaning) {
    this.answer = answer;
    this.label = label;
    this.meaning = meaning;
  }

  static Outcome of(Conclusion conclusion, ResultRow row) {
    return switch (conclusion.answer()) {
      case DIFFER_BEYOND_ANCESTRY -> RECURS;
      case DIFFER -> ofDifference(conclusion.ancestry(), row);
      case ALIKE -> ALIKE;
      case UNDECIDED -> conclusion.lead().couldReject() ? UNDECIDED : TOO_FEW;
    };
  }

  private static Outcome ofDifference(Conclusion.Ancestry ancestry, ResultRow row) {
    if (ancestry == Conclusion.Ancestry.NOT_ASKED) {
      return DIFFER;
    }
    String lineages = row.cell(AncestryTest.LINEAGES);
    if (lineages.equals(Lineages.NONE.toString())) {
      return NO_KINSHIP;
    }
    if (lineages.equals(Lineages.SEPARATE.toString())) {
      return LINEAGES;
    }
    return ancestry == Conclusion.Ancestry.NOT_CONFIRMED ? NOT_CONFIRMED : FEW_CONTRASTS;
  }

  public Answer answer() {
    return answer;
  }

  public String label() {
    return label;
  }

  String meaning() {
    return meaning;
  }
}
