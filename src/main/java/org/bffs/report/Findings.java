package org.bffs.report;

import java.util.List;
import org.bffs.analysis.FinishedRun;
import org.bffs.analysis.explain.Explanation;
import org.bffs.io.Source;
import org.bffs.store.TreeFiles;
import org.bffs.store.table.ContextRow;
import org.bffs.store.table.Results;
import org.bffs.store.table.SampleRow;
import org.jspecify.annotations.Nullable;

/** The outputs of the other steps. A report shows whichever of them it is given. */
public record Findings(
    @Nullable TreeFiles trees,
    @Nullable FinishedRun run,
    Explanation explanation,
    @Nullable Source power,
    @Nullable Source fit) {
  @Nullable Results results() {
    return run == null ? null : run.results();
  }

  List<SampleRow> samples() {
    return explanation.samples();
  }

  List<ContextRow> contexts() {
    return explanation.contexts();
  }
}
