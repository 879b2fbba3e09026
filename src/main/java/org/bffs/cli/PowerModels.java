package org.bffs.cli;

import java.util.Objects;
import org.bffs.analysis.model.NamedModel;
import org.bffs.analysis.model.PowerStudy;
import org.bffs.cli.ModelArguments.ChildOrder;
import org.bffs.io.UsageException;
import org.bffs.model.Chain;
import org.bffs.model.Lengths;
import org.bffs.model.Model;
import org.bffs.model.TreeLaw;
import org.bffs.tree.Strands;
import org.bffs.tree.TreeSpace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The two models that bffs-power tells apart. */
final class PowerModels {
  private static final int CHAIN_DEPTH = 4;

  @Option(names = "--model", paramLabel = "SPEC", description = ModelArguments.SPECS + ".")
  @Nullable String model;

  @Option(names = "--against", paramLabel = "SPEC", description = "The other model.")
  @Nullable String against;

  @Option(
      names = "--depth",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Models: the depth of the trees. Default: 8, or 4 for chains.")
  @Nullable Integer depth;

  @Option(
      names = "--child-order",
      paramLabel = "ORDER",
      description = "Laws of trees: given (as drawn), or shape (as bffs-import orders them).")
  ChildOrder childOrder = ChildOrder.given;

  @Option(
      names = "--length",
      paramLabel = "N|MIN-MAX",
      defaultValue = "200",
      converter = ModelArguments.LengthRange.class,
      description = "Chains: the length of a sequence.")
  Lengths lengths;

  @Mixin EstimatorOptions.Rule estimator;

  PowerStudy.Models resolve(Labels labels) {
    if (model == null || against == null) {
      throw new UsageException("give --model and --against, or tree files");
    }
    // Strands are those of DNA, whose trees a chain of RNA has too.
    String letters = estimator.bothStrands ? Strands.LETTERS : "";
    NamedModel a = ModelArguments.read(model, letters, labels);
    NamedModel b = ModelArguments.read(against, letters, labels);
    return new PowerStudy.Models(a, b, space(a.model(), b.model()), lengths);
  }

  private TreeSpace space(Model a, Model b) {
    if (a instanceof TreeLaw && b instanceof TreeLaw) {
      return childOrder.space(Objects.requireNonNullElse(depth, ModelArguments.DEFAULT_DEPTH));
    }
    if (!(a instanceof Chain first && b instanceof Chain second)) {
      throw new UsageException("a chain can be compared only with another chain");
    }
    if (!first.writesOnly(second.letters()) || !second.writesOnly(first.letters())) {
      throw new UsageException(
          "the chains have different alphabets, " + first.letters() + " and " + second.letters());
    }
    return estimator.space(first.letters(), Objects.requireNonNullElse(depth, CHAIN_DEPTH));
  }
}
