package org.bffs.store.table;

/** One row of contexts.tsv: a node of the context trees whose share differs between two samples. */
public record ContextRow(
    @Doc("The first sample") String sampleA,
    @Doc("The second sample") String sampleB,
    @Doc("The theta of `contribution` and `in_witness`") String theta,
    @Doc("From 1, by falling absolute `z`") int rank,
    @Doc("The node's word as read in the sequence; for other trees, its path such as 1.2.1")
        String word,
    @Doc("Its depth") int depth,
    @Doc("The share of A's trees that hold it") double shareA,
    @Doc("The share of B's trees that hold it") double shareB,
    @Doc("The standardised difference, corrected for skew") double z,
    @Doc("Its term in W") double contribution,
    @Doc("Whether it is in the witness tree") boolean inWitness,
    @Doc("Adjusted over all nodes of the pair, on the samples as given") double pAdjusted) {

  public static final RecordTable<ContextRow> TABLE =
      new RecordTable<>(ContextRow.class, "bffs-explain");

  public ContextRow {
    // pandas takes the word NA, Asn-Ala, for a missing value and saves it as an empty cell.
    word = word.isEmpty() ? "NA" : word;
  }
}
