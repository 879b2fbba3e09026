package org.bffs.store.table;

import java.util.Objects;
import org.bffs.io.Cells;
import org.jspecify.annotations.Nullable;

/** One row of samples.tsv. */
public record SampleRow(
    @Doc("The sample's name") String sample,
    @Doc("The theta of `dispersion` and the columns after it") String theta,
    @Doc("Its sequences, or trees") int sequences,
    @Doc("Those left when near-copies are collapsed; the fewest, if that depends on the pair")
        int units,
    @Doc("The residues of its shortest sequence") int lengthMin,
    @Doc("The median of the residues") double lengthMedian,
    @Doc("The residues of its longest sequence") int lengthMax,
    @Doc("The nodes of its smallest tree") int nodesMin,
    @Doc("The median of the nodes") double nodesMedian,
    @Doc("The nodes of its largest tree") int nodesMax,
    @Doc("The mean distance between two of its trees") double dispersion,
    @Doc("The other sample at the least `distance`") @Nullable String nearest,
    @Doc("That distance") double nearestDistance,
    @Doc(
            "Members that lie nearer to another sample's centre than to that of their own, themselves left out")
        int misplaced,
    @Doc("Up to 100 of them, clearest first, each with that other sample") String misplacedIds,
    @Doc("What was skipped or altered while it was read") String notes) {

  public static final RecordTable<SampleRow> TABLE =
      new RecordTable<>(SampleRow.class, "bffs-explain");

  public SampleRow {
    // A sample may be called NA, and R saves a column of empty cells as NA.
    nearest = Double.isNaN(nearestDistance) ? null : Objects.requireNonNullElse(nearest, Cells.NA);
    misplacedIds = misplacedIds.equals(Cells.NA) ? "" : misplacedIds;
    notes = notes.equals(Cells.NA) ? "" : notes;
  }
}
