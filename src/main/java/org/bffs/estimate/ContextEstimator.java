package org.bffs.estimate;

import org.bffs.tree.Constant;
import org.bffs.tree.TreeSpace;

/**
 * Rissanen's algorithm Context with the pruning of Bühlmann and Wyner: among the words that occur
 * twice or more, leaves are cut off until each gains more than the cutoff.
 */
final class ContextEstimator extends LikelihoodPruning {
  static final Constant CUTOFF =
      Constant.above(
          "context_cutoff",
          "0.5",
          0,
          "context: keep a word whose log-likelihood ratio to its parent exceeds"
              + " X (letters - 1) ln(length).");

  ContextEstimator(TreeSpace.Context space) {
    super(space, CUTOFF);
  }

  @Override
  double worth(double surplus, double below, int occurrences) {
    return occurrences < 2 ? 0 : Math.max(surplus, below);
  }
}
