package org.bffs.report.summary;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.bffs.io.Cells;

/** Numbers and lists as they stand in sentences and cells, the same in every locale. */
public final class Text {
  private static final int LONGEST_NAME = 80;

  private Text() {}

  /** NA for a negative count. */
  public static String count(long value) {
    return value < 0 ? Cells.NA : String.format(Locale.ROOT, "%,d", value);
  }

  /** A count and its noun, whose plural ends in s. */
  public static String count(long value, String noun) {
    return count(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** Three significant digits, or all digits before the point. */
  public static String number(double value) {
    return value >= 1000 && value < 1e15 ? count(Math.round(value)) : rounded(value, 3);
  }

  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Cells.NA;
    }
    BigDecimal decimal = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    return value != 0 && Math.abs(value) < 9.995e-5
        ? decimal.toString().toLowerCase(Locale.ROOT)
        : decimal.toPlainString();
  }

  /** A number with as many digits as it takes to show on which side of a limit it lies. */
  public static String beside(double value, double limit) {
    for (int digits = 2; ; digits++) {
      String text = rounded(value, digits);
      if (!Double.isFinite(value) || (Double.parseDouble(text) <= limit) == (value <= limit)) {
        return text;
      }
    }
  }

  /** Whole percents, but a decimal where that would hide how near the share is to 0 or 1. */
  public static String percent(double share) {
    double steps = share < 0.0995 || (share > 0.99 && share < 1) ? 10 : 1;
    return Double.isFinite(share)
        ? rounded(Math.round(100 * steps * share) / steps, 6) + "%"
        : Cells.NA;
  }

  /** A user's name for something, cut if it would swamp a sentence. */
  public static String name(String name) {
    return clipped(name, LONGEST_NAME);
  }

  public static String clipped(String text, int longest) {
    return text.codePointCount(0, text.length()) <= longest
        ? text
        : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…";
  }

  /** The first few of {@code total} items, and how many more there are. */
  public static String some(List<String> items, int most, long total) {
    List<String> shown = items.subList(0, Math.min(most, items.size()));
    long more = total - shown.size();
    return String.join("; ", shown) + (more > 0 ? "; and " + count(more) + " more" : "");
  }

  /** Such as "a, b and c". */
  public static String and(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** Only for our own words: a user's name keeps its case. */
  public static String capital(String words) {
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }
}
