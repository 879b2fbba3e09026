package org.bffs.input;

import org.jspecify.annotations.Nullable;

/**
 * How records become samples.
 *
 * @param alphabet null to detect it
 * @param translation the code to translate by, if any
 * @param minSize smaller samples are set aside
 * @param sampleSize larger samples are drawn down to this
 */
public record ReadOptions(
    @Nullable Alphabet alphabet,
    @Nullable GeneticCode translation,
    int minSize,
    int sampleSize,
    long seed) {}
