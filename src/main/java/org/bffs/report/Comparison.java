package org.bffs.report;

import java.util.List;
import org.bffs.analysis.FinishedRun;
import org.bffs.store.table.SampleRow;
import org.bffs.tree.TreeSpace;
import org.jspecify.annotations.Nullable;

/**
 * The two-sample tests that the report speaks of.
 *
 * @param lead the tally of the theta that leads
 * @param space null without tree files
 * @param samples at the leading theta, in name order; empty if nothing is known of them
 */
record Comparison(
    Survey survey,
    Tally lead,
    @Nullable TreeSpace space,
    FinishedRun run,
    List<SampleRow> samples) {
  boolean ofSequences() {
    return space == null ? survey.controlled() : space instanceof TreeSpace.Context;
  }

  /** What a sample is made of. */
  String member() {
    return ofSequences() ? "sequence" : "tree";
  }

  boolean severalThetas() {
    return survey.tallies().size() > 1;
  }

  String alpha() {
    return Text.rounded(survey.alpha(), 12);
  }
}
