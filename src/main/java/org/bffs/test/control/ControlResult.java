package org.bffs.test.control;

/**
 * The controls of one pair under one weighting, each on top of the one before. A p-value is 1 when
 * nothing is left to compare.
 *
 * @param unitsA the sequences of A that remain after near-copies are collapsed
 */
public record ControlResult(
    int unitsA, int unitsB, double pCopies, double pLength, double pComposition) {}
