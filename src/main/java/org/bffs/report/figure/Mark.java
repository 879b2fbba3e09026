package org.bffs.report.figure;

import org.bffs.report.summary.Outcome;

/** How an answer looks: each has a sign and a lightness of its own, besides its hue. */
public enum Mark {
  RECURS("differ beyond ancestry", "**", 0x00785A, "#b5e3d3"),
  DIFFER("differ", "*", 0xD9F0E8, "#e6f5f0"),
  ALIKE("alike", "=", Palette.RED, "#f8d5bd"),
  UNDECIDED("undecided", "?", 0xF0E442, "#faf6c0"),
  TOO_FEW("too few", "–", 0x888888, "#e0e0e0");

  final String label;
  final String sign;
  final int colour;
  private final String tint;

  Mark(String label, String sign, int colour, String tint) {
    this.label = label;
    this.sign = sign;
    this.colour = colour;
    this.tint = tint;
  }

  public static Mark of(Outcome outcome) {
    return switch (outcome.answer()) {
      case DIFFER_BEYOND_ANCESTRY -> RECURS;
      case DIFFER -> DIFFER;
      case ALIKE -> ALIKE;
      case UNDECIDED -> outcome == Outcome.TOO_FEW ? TOO_FEW : UNDECIDED;
    };
  }

  /** The background of a table's cell, as #rrggbb. */
  public String tint() {
    return tint;
  }
}
