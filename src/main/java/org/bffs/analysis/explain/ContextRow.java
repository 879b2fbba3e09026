package org.bffs.analysis.explain;

/**
 * One row of contexts.tsv; docs/explain.md describes the columns.
 *
 * @param theta the label of the weighting
 */
public record ContextRow(
    String sampleA,
    String sampleB,
    String theta,
    int rank,
    String word,
    int depth,
    double shareA,
    double shareB,
    double z,
    double contribution,
    boolean inWitness,
    double pAdjusted) {}
