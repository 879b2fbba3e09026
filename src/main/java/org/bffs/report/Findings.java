package org.bffs.report;

import java.util.List;
import org.bffs.analysis.explain.ContextRow;
import org.bffs.analysis.explain.SampleRow;
import org.bffs.io.Source;
import org.bffs.store.Results;
import org.bffs.store.TreeFiles;
import org.jspecify.annotations.Nullable;

/** The outputs of the other steps. A report shows whichever of them it is given. */
public record Findings(
    @Nullable TreeFiles trees,
    @Nullable Results results,
    List<SampleRow> samples,
    List<ContextRow> contexts,
    @Nullable Source power,
    @Nullable Source fit) {}
