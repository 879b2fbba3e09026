package org.bffs.store.table;

/** One node of the tree that attains a W, as bffs-statistic --witness writes it. */
public record WitnessRow(
    @Doc("The sample whose name comes first") String sampleA,
    @Doc("The other sample") String sampleB,
    @Doc("The weighting; `NA` with `--weights`") String theta,
    @Doc("The sample to which the witness is nearer") String nearerTo,
    @Doc("A word, a path of slots, or `root`") String node,
    @Doc("Its depth") int depth,
    @Doc("The share of the trees of `sample_a` that hold it") double shareA,
    @Doc("That of `sample_b`") double shareB) {

  public static final RecordTable<WitnessRow> TABLE =
      new RecordTable<>(WitnessRow.class, "bffs-statistic");
}
