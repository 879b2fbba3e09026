package org.bffs.analysis.explain;

import java.util.List;

/** The rows of samples.tsv and contexts.tsv. */
public record Explained(List<SampleRow> samples, List<ContextRow> contexts) {}
