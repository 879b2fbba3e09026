package org.bffs.store.table;

/** One row of contrasts.tsv: two relatives, one from each sample. */
public record ContrastRow(
    @Doc("The first sample") String sampleA,
    @Doc("The second sample") String sampleB,
    @Doc("Its number in the pair, from 1") int contrast,
    @Doc("The sequence from A") String idA,
    @Doc("Its relative in B") String idB,
    @Doc("`phylogeny` if it rests on `--phylogeny`, else `estimated`") String kinship) {

  public static final RecordTable<ContrastRow> TABLE =
      new RecordTable<>(ContrastRow.class, "bffs-explain");
}
