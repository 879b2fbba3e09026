package org.bffs.analysis.model;

import org.bffs.io.UsageException;
import org.bffs.model.Model;
import org.bffs.model.TreeLaw;

/** A model, with what tables call it. */
public record NamedModel(String name, Model model) {
  private static final double MOST_NODES_IN_A_TREE = 1e6;
  private static final double MOST_NODES_AT_ONCE = 5e7;

  /** Refuses a law that branches too fast for so many trees to be held at this depth. */
  void requireRoom(int depth, long trees) {
    double limit = Math.min(MOST_NODES_IN_A_TREE, MOST_NODES_AT_ONCE / (double) trees);
    if (!(model instanceof TreeLaw law) || law.expectedNodes(depth) <= limit) {
      return;
    }
    int fitting = 0;
    for (int step = Integer.highestOneBit(depth); step > 0; step /= 2) {
      fitting += law.expectedNodes(fitting + step) <= limit ? step : 0;
    }
    throw new UsageException(
        "at depth "
            + depth
            + " the model's trees average more than "
            + (long) limit
            + " nodes, too many to hold"
            + (trees > 1 ? " " + trees + " of them" : "")
            + (fitting > 0 ? "; use --depth " + fitting + " or less" : ""));
  }
}
