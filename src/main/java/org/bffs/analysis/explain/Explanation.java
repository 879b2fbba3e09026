package org.bffs.analysis.explain;

import java.io.OutputStream;
import java.util.List;
import org.bffs.store.table.ContextRow;
import org.bffs.store.table.ContrastRow;
import org.bffs.store.table.MotifRow;
import org.bffs.store.table.OverallRow;
import org.bffs.store.table.SampleRow;

/** The rows of the tables that explain a run. A table that was not asked for has none. */
public record Explanation(
    List<SampleRow> samples,
    List<ContextRow> contexts,
    List<MotifRow> motifs,
    List<ContrastRow> contrasts,
    List<OverallRow> overall) {
  public void write(Explainer.Table table, OutputStream out) {
    switch (table) {
      case SAMPLES -> SampleRow.TABLE.write(samples, out);
      case CONTEXTS -> ContextRow.TABLE.write(contexts, out);
      case MOTIFS -> MotifRow.TABLE.write(motifs, out);
      case CONTRASTS -> ContrastRow.TABLE.write(contrasts, out);
      case OVERALL -> OverallRow.TABLE.write(overall, out);
    }
  }
}
