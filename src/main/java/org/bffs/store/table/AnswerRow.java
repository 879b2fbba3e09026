package org.bffs.store.table;

import org.jspecify.annotations.Nullable;

/** One row of answers.tsv: a pair at the report's theta, with rounded numbers, for people. */
public record AnswerRow(
    @Doc("`differ-beyond-ancestry`, `differ`, `alike` or `undecided`") String answer,
    @Doc("The first sample") String sampleA,
    @Doc("The second sample") String sampleB,
    @Doc("The answer in words") String meaning,
    @Doc("In what the samples differ, clearest first") @Nullable String differsIn,
    @Doc("The first significant motif: A's stretch, a slash, then B's") @Nullable String motif,
    @Doc("The distance between the samples over the variation within them") double relativeDistance,
    @Doc("Its upper 95% bound") double relativeDistanceHigh,
    @Doc("The p-value that the answer rests on, as results.tsv names it") String test,
    @Doc("That p-value, corrected over all pairs") double pAdjusted,
    @Doc("Independent pairs of relatives, one from each sample") int contrasts,
    @Doc("Whether the difference recurs across them, corrected over all pairs")
        double pAncestryAdjusted) {
  public static final RecordTable<AnswerRow> TABLE =
      new RecordTable<>(AnswerRow.class, "bffs-report");
}
