package org.bffs.input;

/**
 * A sequence that is ready for the estimator.
 *
 * @param letters in upper case and without gaps
 */
public record Sequence(String id, String letters) {}
