package org.bffs.report;

import org.bffs.report.figure.HeatmapDrawing.Mark;
import org.bffs.test.Verdict;

/**
 * What the report says of a pair: its verdict or, without controls, the plain test's result. Those
 * that call for a decision come first.
 */
enum Outcome {
  NOT_DISTINCT("not distinct", "ns", 0xC24A00, "#f8d5bd"),
  NOT_BEYOND_COPIES("not beyond copies", "N", 0xCC79A7, "#f2dce8"),
  NOT_BEYOND_LENGTH("not beyond length", "L", 0xE69F00, "#fbe6b6"),
  NOT_BEYOND_COMPOSITION("not beyond composition", "C", 0xF0E442, "#faf6c0"),
  TOO_FEW("too few", "?", 0x333333, "#e0e0e0"),
  DISTINCT("distinct", "*", 0xD9F0E8, "#d9f0e8"),
  DIFFERENT("different", "*", 0xD9F0E8, "#d9f0e8");

  private final String label;
  private final String sign;
  private final int colour;
  private final String tint;

  Outcome(String label, String sign, int colour, String tint) {
    this.label = label;
    this.sign = sign;
    this.colour = colour;
    this.tint = tint;
  }

  static Outcome of(Verdict verdict) {
    return switch (verdict) {
      case DISTINCT -> DISTINCT;
      case NOT_BEYOND_COMPOSITION -> NOT_BEYOND_COMPOSITION;
      case NOT_BEYOND_LENGTH -> NOT_BEYOND_LENGTH;
      case NOT_BEYOND_COPIES -> NOT_BEYOND_COPIES;
      case NOT_DISTINCT -> NOT_DISTINCT;
      case TOO_FEW -> TOO_FEW;
    };
  }

  String label() {
    return label;
  }

  Mark mark() {
    return new Mark(colour, sign, label);
  }

  Table.Cell cell() {
    return new Table.Cell(label, tint);
  }

  /** Neither a failed control nor a failed test proves anything, and these words say no more. */
  String meaning() {
    return switch (this) {
      case DISTINCT ->
          "The difference holds with near-copies collapsed, lengths matched and composition"
              + " removed, which points to the order of the residues.";
      case DIFFERENT -> "The samples differ as they stand. No control was run to tell why.";
      case NOT_BEYOND_COMPOSITION ->
          "The samples differ, also with near-copies collapsed and lengths matched, but this was"
              + " not confirmed with composition removed. Composition may be the cause, or the"
              + " stricter test may lack power.";
      case NOT_BEYOND_LENGTH ->
          "The samples differ, also with near-copies collapsed, but this was not confirmed with"
              + " lengths matched. Length may be the cause, or the stricter test may lack power.";
      case NOT_BEYOND_COPIES ->
          "The samples differ as they stand, but this was not confirmed with near-copies"
              + " collapsed. Redundancy may be the cause, or the stricter test may lack power.";
      case NOT_DISTINCT ->
          "The test found no difference. That does not prove the samples the same: larger ones"
              + " might show a difference.";
      case TOO_FEW ->
          "With so few independent members, or so few permutations, the test or one of its controls"
              + " could never have been significant. That says nothing of how alike the samples are.";
    };
  }
}
