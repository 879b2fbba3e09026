package org.bffs.report.summary;

import java.util.Objects;
import org.bffs.io.Cells;
import org.bffs.store.table.MotifRow;
import org.jspecify.annotations.Nullable;

/** A row of motifs.tsv, told from the side whose stretch is the rarer in the other sample. */
public record Motif(MotifRow row) {
  public boolean isOfB() {
    return row.motifA() == null || (row.motifB() != null && row.shareBInA() <= row.shareAInB());
  }

  public String stretch() {
    return Objects.requireNonNull(isOfB() ? row.motifB() : row.motifA());
  }

  /** What the other sample has there, if anything. */
  public @Nullable String counterpart() {
    return isOfB() ? row.motifA() : row.motifB();
  }

  /** The table has A's letters first; a sentence has those that are replaced first. */
  private String change() {
    String change = row.change();
    return change == null
        ? ""
        : " (" + (isOfB() ? change : change.replaceAll("(\\D+)(\\d+)(\\D+)", "$3$2$1")) + ")";
  }

  /** A's stretch and B's. */
  public String both() {
    return Objects.requireNonNullElse(row.motifA(), Cells.NA)
        + "/"
        + Objects.requireNonNullElse(row.motifB(), Cells.NA);
  }

  /** Such as "YVDD replaces YMDD near position 184 (M184V) in 66% of b, against 1% of a". */
  public String clause() {
    return "%s %s%s%s in %s of %s, against %s of %s"
        .formatted(
            stretch(),
            counterpart() == null ? "occurs" : "replaces " + counterpart(),
            row.position() < 0 ? "" : " near position " + Text.count(row.position()),
            change(),
            Text.percent(isOfB() ? row.shareB() : row.shareA()),
            Text.name(isOfB() ? row.sampleB() : row.sampleA()),
            Text.percent(isOfB() ? row.shareBInA() : row.shareAInB()),
            Text.name(isOfB() ? row.sampleA() : row.sampleB()));
  }
}
