package org.bffs.test;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * One choice that a run's results depend on.
 *
 * @param name that of its option, without the dashes
 * @param parser reads it from an option or a table; an IllegalArgumentException says what is wrong
 * @param printer the inverse of the parser
 */
public record Setting<T>(
    String name, T fallback, Function<String, T> parser, Function<T, String> printer) {

  static Setting<Integer> count(String name, int fallback, int least, int most) {
    return new Setting<>(
        name,
        fallback,
        text -> {
          int value = Integer.parseInt(text);
          require(
              value >= least && value <= most,
              name,
              value < least ? "must be at least " + least : "may be at most " + most);
          return value;
        },
        String::valueOf);
  }

  static Setting<Boolean> flag(String name, boolean fallback) {
    return new Setting<>(name, fallback, Boolean::valueOf, String::valueOf);
  }

  /** A number strictly between two bounds. */
  static Setting<Double> number(String name, double fallback, int above, int below) {
    return new Setting<>(
        name,
        fallback,
        text -> {
          double value = Double.parseDouble(text);
          require(
              value > above && value < below, name, "must be between " + above + " and " + below);
          return value;
        },
        Setting::plain);
  }

  static Setting<List<BigDecimal>> decimals(String name, BigDecimal... fallback) {
    return new Setting<>(
        name,
        List.of(fallback),
        text ->
            Arrays.stream(text.split(",", -1))
                .map(one -> new BigDecimal(one).stripTrailingZeros())
                .toList(),
        values -> String.join(",", values.stream().map(BigDecimal::toPlainString).toList()));
  }

  static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  static void require(boolean condition, String name, String rule) {
    if (!condition) {
      throw new IllegalArgumentException("--" + name + " " + rule);
    }
  }
}
