package org.bffs.statistic;

/**
 * How many of some trees are in A, for each lane.
 *
 * @param inA a packed row
 * @param trees how many trees were counted
 * @param sign 1 if they are a node's holders, -1 if they are the trees that lack it; for a higher
 *     byte of a large count, that byte's worth
 */
@SuppressWarnings("ArrayRecordComponent") // a view of a buffer, never compared
record Count(int[] inA, int trees, int sign) {}
