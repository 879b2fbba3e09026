package org.bffs.cli;

import org.bffs.test.copies.NearCopies;
import org.bffs.tree.Strata;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** Which sequences are not independent: near-copies, and members of one stratum. */
final class DependenceOptions {
  @Option(
      names = "--copy-threshold",
      paramLabel = "X",
      converter = Identity.class,
      description =
          "Sequences of one sample are near-copies from this estimated identity, 0.5 to 1.")
  double copyThreshold = NearCopies.DEFAULT_THRESHOLD;

  @picocli.CommandLine.Mixin StrataOptions strata;

  static final class Identity implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double identity = new Converters.Decimal().convert(text).doubleValue();
      if (identity < NearCopies.MIN_THRESHOLD || identity > 1) {
        throw new TypeConversionException("'" + text + "' is not from 0.5 to 1");
      }
      return identity;
    }
  }

  Strata strata(Labels labels) {
    return strata.strata(labels);
  }

  long fingerprint(Labels labels) {
    return strata.fingerprint(labels) + Double.doubleToLongBits(copyThreshold);
  }
}
