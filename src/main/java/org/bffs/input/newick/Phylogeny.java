package org.bffs.input.newick;

/**
 * One tree as a file has it, without its branch lengths. Nodes are in preorder.
 *
 * @param name its name in a NEXUS file; else empty
 * @param line where it starts
 * @param parents -1 for the root
 * @param tips the name of each tip; empty for an inner node, whose label is mostly a support value
 * @param unrooted marked so, or written as programs write such a tree: three ways at the top and
 *     two at every other fork
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public record Phylogeny(String name, long line, int[] parents, String[] tips, boolean unrooted) {}
