package org.bffs.report.section;

import java.util.List;
import org.bffs.report.summary.Comparison;
import org.bffs.store.table.FitRow;
import org.bffs.store.table.PowerRow;
import org.bffs.tree.TreeSpace;
import org.jspecify.annotations.Nullable;

/** The outputs of the other steps. A report shows whichever it is given; a list may be empty. */
public record Findings(
    @Nullable TreeSpace space,
    @Nullable Comparison comparison,
    List<PowerRow> power,
    List<FitRow> fit) {}
