package org.bffs.report.figure;

import java.util.List;

/** Okabe and Ito's colours, which stay apart under the common kinds of colour blindness. */
final class Palette {
  static final int BLUE = 0x0072B2;
  static final int ORANGE = 0xE69F00;
  static final int GREEN = 0x009E73;
  static final int PURPLE = 0xCC79A7;
  static final int SKY = 0x56B4E9;
  static final int RED = 0xD55E00;
  static final int WHITE = 0xFFFFFF;
  static final int INK = 0x222222;
  static final int MUTED = 0x9AA3AB;
  static final int FAINT = 0xD3D7DB;
  static final int GRID = 0xE6E6E6;
  static final List<Integer> SERIES = List.of(BLUE, ORANGE, GREEN, PURPLE, SKY, RED, INK);

  private static final int PALE = 0xF2F7FC;
  private static final int MIDDLE = 0x62A8D2;
  private static final int DEEP = 0x08306B;

  private Palette() {}

  /** The colour of the first sample of a pair, or of the second. */
  static int of(boolean first) {
    return first ? BLUE : ORANGE;
  }

  /** One hue from pale at 0 to deep at 1, so that it also reads in grey. */
  static int ramp(double position) {
    double clamped = Math.max(0, Math.min(1, position));
    return clamped < 0.5 ? blend(PALE, MIDDLE, 2 * clamped) : blend(MIDDLE, DEEP, 2 * clamped - 1);
  }

  /** The colour of text that can be read on this background. */
  static int textOn(int colour) {
    double lightness = 0.30 * (colour >> 16) + 0.59 * (colour >> 8 & 255) + 0.11 * (colour & 255);
    return lightness < 135 ? WHITE : INK;
  }

  private static int blend(int from, int to, double share) {
    int colour = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int start = from >> shift & 255;
      colour |= (int) Math.round(start + share * ((to >> shift & 255) - start)) << shift;
    }
    return colour;
  }
}
