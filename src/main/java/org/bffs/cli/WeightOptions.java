package org.bffs.cli;

import java.math.BigDecimal;
import java.util.List;
import org.bffs.io.UsageException;
import org.bffs.test.Settings;
import org.bffs.tree.NodeWeights;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** How much a node counts, by its depth. */
final class WeightOptions {
  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(
      names = "--theta",
      paramLabel = "X",
      split = ",",
      defaultValue = "0.35",
      converter = Converters.Decimal.class,
      description = "A node weighs theta^depth. Several values give a row each.")
  List<BigDecimal> thetas;

  @Option(
      names = "--weights",
      paramLabel = "W",
      split = ",",
      converter = Converters.Decimal.class,
      description = "Instead of --theta: one weight for each depth, the root's first.")
  @Nullable List<BigDecimal> perDepth;

  /** The weightings to use on trees of this depth, by rising theta. */
  List<NodeWeights> resolve(int depth) {
    Settings given = GivenSettings.of(command, List.of(Settings.THETA, Settings.WEIGHTS));
    return perDepth == null ? given.weightings() : List.of(listed(perDepth, depth));
  }

  static NodeWeights listed(List<BigDecimal> perDepth, int depth) {
    if (perDepth.size() != depth + 1) {
      throw new UsageException(
          "--weights needs " + (depth + 1) + " values, for the root and depths 1 to " + depth);
    }
    try {
      return NodeWeights.perDepth(perDepth);
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }
}
