package org.bffs.estimate;

import org.bffs.tree.Tree;
import org.bffs.tree.TreeSpace;

/** Turns a sequence into its context tree. An instance reuses its buffers and serves one thread. */
public interface Estimator {
  /** The estimator that made the trees of this space. */
  static Estimator of(TreeSpace.Context space) {
    return Estimators.named(space.estimator()).create(space);
  }

  /** The tree of the letters from {@code start} up to {@code end}. */
  Tree estimate(CharSequence sequence, int start, int end);

  /** The tree of an upper-case sequence without gaps. No word spans a foreign letter. */
  default Tree estimate(CharSequence sequence) {
    return estimate(sequence, 0, sequence.length());
  }
}
