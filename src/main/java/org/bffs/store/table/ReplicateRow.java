package org.bffs.store.table;

/** One simulated W, as bffs-power --statistics writes it. */
public record ReplicateRow(
    @Doc("Trees in each sample") int n,
    @Doc("The weighting; `NA` with `--weights`") String theta,
    @Doc("`h0` for the mixture, `h1` for the two models") String hypothesis,
    @Doc("Its number, from 1") int replicate,
    @Doc("The statistic") double w,
    @Doc("For `h1`, the p-value against the `h0` values") double pValue) {

  public static final RecordTable<ReplicateRow> TABLE =
      new RecordTable<>(ReplicateRow.class, "bffs-power");
}
