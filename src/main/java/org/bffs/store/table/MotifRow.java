package org.bffs.store.table;

import org.jspecify.annotations.Nullable;

/** One row of motifs.tsv: a stretch that is typical of one sample, and what the other has there. */
public record MotifRow(
    @Doc("The first sample") String sampleA,
    @Doc("The second sample") String sampleB,
    @Doc("From 1; motifs that recur across the contrasts come first") int rank,
    @Doc("The stretch that is typical of A; `NA` if A has none there") @Nullable String motifA,
    @Doc("The stretch that is typical of B; `NA` if B has none there") @Nullable String motifB,
    @Doc("The share of A's sequences that hold `motif_a`") double shareA,
    @Doc("The share of B's sequences that hold `motif_b`") double shareB,
    @Doc(
            "The median place, from 1, of the first letter in which the two differ, or else of the motif's start; `NA` if it has no usual place")
        int position,
    @Doc("Adjusted over all words of the pair, with near-copies collapsed") double pAdjusted,
    @Doc("Contrasts in which the motif goes with its sample") int contrastsFor,
    @Doc("Contrasts in which it goes with the other sample") int contrastsAgainst,
    @Doc(
            "Whether it recurs across the contrasts, adjusted over all words; `NA` if they are too few")
        double pAncestry,
    @Doc("The letters that differ, A's before the place and B's after it, such as M184V; else `NA`")
        @Nullable String change,
    @Doc("The share of B's sequences that hold `motif_a`") double shareAInB,
    @Doc("The share of A's sequences that hold `motif_b`") double shareBInA) {

  public static final RecordTable<MotifRow> TABLE =
      new RecordTable<>(MotifRow.class, "bffs-explain");
}
