package org.bffs.report.figure;

import java.util.List;
import java.util.stream.IntStream;

/** Names as they stand in a figure. */
final class Labels {
  private static final int LONGEST = 22;

  /** Latin, Greek and Cyrillic end here; the font of the PNGs lacks most of what follows. */
  private static final int LAST_SURE_LETTER = 0x52F;

  private Labels() {}

  /** The names cut in the middle to fit. Where they may then look alike, each is numbered. */
  static List<String> of(List<String> names) {
    List<String> cut = names.stream().map(Labels::cut).toList();
    long looks = cut.stream().map(name -> name.replaceAll("[^ -\\u052F]", "?")).distinct().count();
    return looks == cut.size()
        ? cut
        : IntStream.range(0, cut.size()).mapToObj(i -> (i + 1) + ": " + cut.get(i)).toList();
  }

  /** About as wide as DejaVu Sans sets it, which is wider than the fonts that stand in for it. */
  static double width(String text, double size) {
    return size * text.codePoints().mapToDouble(Labels::width).sum();
  }

  static double widest(List<String> texts, double size) {
    return texts.stream().mapToDouble(text -> width(text, size)).max().orElse(0);
  }

  private static double width(int letter) {
    if (letter > LAST_SURE_LETTER || "mwMW%@".indexOf(letter) >= 0) {
      return 1;
    }
    return " .,:;'|()-fijlrtIJ".indexOf(letter) >= 0
        ? 0.36
        : Character.isUpperCase(letter) || "#&+<=>".indexOf(letter) >= 0 ? 0.75 : 0.63;
  }

  private static String cut(String name) {
    int[] letters = name.codePoints().toArray();
    int half = LONGEST / 2;
    return letters.length <= LONGEST
        ? name
        : new String(letters, 0, half) + "…" + new String(letters, letters.length - half, half);
  }
}
