package org.bffs.cli;

import java.math.BigDecimal;
import java.util.List;
import org.bffs.analysis.Designs;
import org.bffs.analysis.FinishedRun;
import org.bffs.store.TreeFiles;
import org.bffs.store.table.ResultsFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Options of the test that a results table of release 0.1.0 does not record. */
final class RepeatedOptions {
  private static final String WHEN = "Only for results of 0.1.0: ";

  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(names = "--copy-threshold", paramLabel = "auto|X", description = WHEN + "the test's.")
  @Nullable String copyThreshold;

  @Mixin StrataOptions strata;

  @Option(
      names = "--weights",
      paramLabel = "W",
      split = ",",
      converter = Converters.Decimal.class,
      description = WHEN + "the weights that the test had in place of theta.")
  @Nullable List<BigDecimal> weights;

  FinishedRun open(ResultsFile results, @Nullable TreeFiles trees, Labels labels, int threads) {
    if (weights != null && trees != null) {
      WeightOptions.listed(weights, trees.space().depth());
    }
    return FinishedRun.of(
        results,
        trees,
        GivenSettings.of(command),
        new Designs(strata.strata(labels), null, 0),
        threads);
  }
}
