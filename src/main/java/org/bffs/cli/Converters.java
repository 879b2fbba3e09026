package org.bffs.cli;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bffs.analysis.Shard;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Option values with a range. A value outside it is wrong usage. */
final class Converters {
  private Converters() {}

  /** A whole number from 1 to a billion. */
  static final class Positive implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return wholeNumber(text, 1);
    }
  }

  /** A whole number from 0 to a billion. */
  static final class NotNegative implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return wholeNumber(text, 0);
    }
  }

  /** A decimal number, held exactly. */
  static final class Decimal implements ITypeConverter<BigDecimal> {
    @Override
    public BigDecimal convert(String text) {
      try {
        return new BigDecimal(text.strip());
      } catch (NumberFormatException e) {
        throw new TypeConversionException("'" + text + "' is not a number with a decimal point");
      }
    }
  }

  /** A level of significance, strictly between 0 and 1. */
  static final class Level implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double level = new Decimal().convert(text).doubleValue();
      if (level <= 0 || level >= 1) {
        throw new TypeConversionException("'" + text + "' is not between 0 and 1");
      }
      return level;
    }
  }

  /** I/N, with I from 1 to N. */
  static final class ShardOfMany implements ITypeConverter<Shard> {
    @Override
    public Shard convert(String text) {
      Matcher parts = Pattern.compile("([1-9]\\d{0,6})/([1-9]\\d{0,6})").matcher(text);
      if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
        throw new TypeConversionException("'" + text + "' is not I/N with I from 1 to N");
      }
      return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }
  }

  private static int wholeNumber(String text, int least) {
    long value = text.strip().matches("[0-9]{1,10}") ? Long.parseLong(text.strip()) : -1;
    if (value < least || value > 1_000_000_000) {
      throw new TypeConversionException(
          "'" + text + "' is not a whole number from " + least + " to 1000000000");
    }
    return (int) value;
  }
}
