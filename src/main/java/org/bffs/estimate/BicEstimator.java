package org.bffs.estimate;

import org.bffs.tree.Constant;
import org.bffs.tree.TreeSpace;

/**
 * The tree of least BIC, found in one pass as by Csiszár and Talata. Trees are those of Busch et
 * al., in which a word may lack some of its children: a letter follows the law of the longest word
 * of the tree that precedes it. The log-likelihood is then the root's plus the gain of each other
 * node, and every node pays for one law.
 */
final class BicEstimator extends LikelihoodPruning {
  static final Constant PENALTY =
      Constant.above(
          "bic_penalty",
          "0.5",
          0,
          "bic: each word of the tree costs X (letters - 1) ln(length) of log-likelihood.");

  BicEstimator(TreeSpace.Context space) {
    super(space, PENALTY);
  }

  @Override
  double worth(double surplus, double below, int occurrences) {
    return surplus + below;
  }
}
