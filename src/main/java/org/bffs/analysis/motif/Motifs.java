package org.bffs.analysis.motif;

import java.util.List;
import org.bffs.store.table.ContrastRow;
import org.bffs.store.table.MotifRow;
import org.bffs.test.SamplePair;

/** The rows of motifs.tsv and contrasts.tsv. */
public final class Motifs {
  private Motifs() {}

  public static List<MotifRow> of(SamplePair pair) {
    return List.of();
  }

  public static List<ContrastRow> contrasts(SamplePair pair) {
    return List.of();
  }
}
