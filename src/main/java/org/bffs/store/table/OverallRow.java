package org.bffs.store.table;

/** One row of overall.tsv: all samples tested at once. */
public record OverallRow(
    @Doc("The theta of the distances between trees") String theta,
    @Doc("The samples tested") int samples,
    @Doc("Their sequences, as given") int sequences,
    @Doc("The share of the variation among the trees that lies between the samples")
        double rSquared,
    @Doc("PERMANOVA's statistic") double pseudoF,
    @Doc("Do the samples' centres differ?") double pValue,
    @Doc("Do the samples differ in how far their members lie from their centres?") double pSpread,
    @Doc("The F statistic of those distances") double spreadF,
    @Doc("The permutations behind both p-values") int permutations,
    @Doc("Sequences that were not drawn, because the run is too large to test whole")
        int sequencesLeftOut) {

  public static final RecordTable<OverallRow> TABLE =
      new RecordTable<>(OverallRow.class, "bffs-explain");
}
