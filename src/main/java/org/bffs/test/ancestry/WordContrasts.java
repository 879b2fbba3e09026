package org.bffs.test.ancestry;

/** The contrasts in which only the member from A holds a word, and only the member from B. */
public record WordContrasts(String word, int onlyInA, int onlyInB) {}
