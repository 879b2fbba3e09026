package org.bffs.analysis.overall;

import java.util.List;
import org.bffs.analysis.FinishedRun;
import org.bffs.analysis.Observer;
import org.bffs.store.table.OverallRow;

/** The rows of overall.tsv. */
public final class Overall {
  private Overall() {}

  public static List<OverallRow> of(FinishedRun run, Observer observer) {
    return List.of();
  }
}
