package org.bffs.test.ancestry;

/** Two relatives, one from each sample, by their numbers in the pair. */
public record Contrast(int a, int b) {}
