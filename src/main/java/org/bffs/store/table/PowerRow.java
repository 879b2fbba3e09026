package org.bffs.store.table;

import org.jspecify.annotations.Nullable;

/** One row of the table of bffs-power. */
public record PowerRow(
    @Doc("Trees in each sample") int n,
    @Doc("The level of the test") double alpha,
    @Doc("The weighting; `NA` with `--weights`") String theta,
    @Doc("The share of replicates rejected") double power,
    @Doc("Its standard error") double se,
    @Doc("For models, the value that W must exceed") double wCritical,
    @Doc("Tests behind the row") int replicates,
    @Doc("The first model or sample") @Nullable String sampleA,
    @Doc("The second") @Nullable String sampleB) {

  public static final RecordTable<PowerRow> TABLE =
      new RecordTable<>(PowerRow.class, "bffs-power", "n", "alpha", "theta", "power");

  public PowerRow {
    if (n < 0 || alpha < 0 || alpha > 1 || power < 0 || power > 1 || se < 0 || se > 1) {
      throw new IllegalArgumentException(
          "n must be a whole number, and alpha, power and se each a probability");
    }
  }
}
