package org.bffs.cli;

import org.bffs.resample.PermutationTest;
import org.bffs.test.control.Controls;
import org.bffs.tree.TreeSpace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Whether and how a test is repeated without near-copies, length and composition. */
final class ControlOptions {
  @Option(
      names = "--controls",
      negatable = true,
      description =
          "Test again without near-copies, length and composition, and give a verdict."
              + " Default: on, where the trees come from sequences.")
  @Nullable Boolean wanted;

  @Mixin DependenceOptions dependence;

  /** Null if the controls are off or cannot apply. */
  @Nullable Controls create(TreeSpace space, PermutationTest test) {
    if (space instanceof TreeSpace.Context context && !Boolean.FALSE.equals(wanted)) {
      return new Controls(context, test, test.seed(), dependence.copyThreshold);
    }
    if (Boolean.TRUE.equals(wanted)) {
      Messages.warn("the controls need sequences, and these trees were not estimated from any");
    }
    return null;
  }
}
