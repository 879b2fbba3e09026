package org.bffs.store.table;

/** One row of the table of bffs-statistic. */
public record StatisticRow(
    @Doc("The sample whose name comes first") String sampleA,
    @Doc("The other sample") String sampleB,
    @Doc("The trees of `sample_a`") int nA,
    @Doc("The trees of `sample_b`") int nB,
    @Doc("The weighting; `NA` with `--weights`") String theta,
    @Doc("The statistic") double w,
    @Doc("W times sqrt(nm / (n + m))") double wScaled,
    @Doc("The share of the variation that lies between the samples") double rSquared,
    @Doc("The unbiased estimate of the squared distance between the mean trees") double distance) {

  public static final RecordTable<StatisticRow> TABLE =
      new RecordTable<>(StatisticRow.class, "bffs-statistic");
}
