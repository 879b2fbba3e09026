package org.bffs.report;

import org.bffs.tree.NodeWeights;
import org.bffs.tree.Strata;
import org.jspecify.annotations.Nullable;

/**
 * The options of the test that the results table does not record; null where not given.
 *
 * @param weights one for each depth, in place of theta
 * @param copyThreshold only to be stated in the methods
 */
public record TestOptions(
    @Nullable NodeWeights weights, Strata strata, @Nullable Double copyThreshold) {}
