package org.bffs.analysis.explain;

import org.jspecify.annotations.Nullable;

/**
 * One row of samples.tsv; docs/explain.md describes the columns. What does not apply is NaN, -1 or
 * null.
 *
 * @param theta the label of the weighting
 */
public record SampleRow(
    String sample,
    String theta,
    int sequences,
    int units,
    int lengthMin,
    double lengthMedian,
    int lengthMax,
    int nodesMin,
    double nodesMedian,
    int nodesMax,
    double dispersion,
    @Nullable String nearest,
    double nearestDistance,
    int misplaced,
    String misplacedIds,
    String notes) {}
