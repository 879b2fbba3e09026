package org.bffs.store.table;

import org.jspecify.annotations.Nullable;

/** One row of the table of bffs-fit. */
public record FitRow(
    @Doc("The sample's name") String sample,
    @Doc("Its trees") int n,
    @Doc("The weighting; `NA` with `--weights`") String theta,
    @Doc("The statistic between the sample and the model") double w,
    @Doc("Its Monte Carlo p-value") double pValue,
    @Doc("Corrected over the samples within each theta, by `--correction`") double pAdjusted,
    @Doc("W in standard deviations above the mean of the replicates") double z,
    @Doc("Samples simulated from the model") int replicates,
    @Doc("The model's spec or file name") @Nullable String model) {

  public static final RecordTable<FitRow> TABLE =
      new RecordTable<>(FitRow.class, "bffs-fit", "sample", "n", "theta", "w", "p_value");
}
