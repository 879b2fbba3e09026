package org.bffs.cli;

import java.util.Objects;
import org.bffs.cli.ModelArguments.ChildOrder;
import org.bffs.io.UsageException;
import org.bffs.model.Chain;
import org.bffs.model.Lengths;
import org.bffs.model.Model;
import org.bffs.model.Population;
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

  /** The populations of both models, with what the table calls them. */
  record Pair(String nameA, String nameB, Population a, Population b, int depth) {}

  /** Reads the models for samples of at most this size. */
  Pair resolve(Labels labels, int largestSize) {
    if (model == null || against == null) {
      throw new UsageException("give --model and --against, or tree files");
    }
    Model a = ModelArguments.read(model, "", labels);
    Model b = ModelArguments.read(against, "", labels);
    String nameA = ModelArguments.name(model, labels);
    String nameB = ModelArguments.name(against, labels);
    if (a instanceof TreeLaw first && b instanceof TreeLaw second) {
      TreeSpace space =
          childOrder.space(Objects.requireNonNullElse(depth, ModelArguments.DEFAULT_DEPTH));
      ModelArguments.requireRoom(first, space.depth(), 2L * largestSize);
      ModelArguments.requireRoom(second, space.depth(), 2L * largestSize);
      return new Pair(
          nameA, nameB, Population.of(first, space), Population.of(second, space), space.depth());
    }
    if (a instanceof Chain first && b instanceof Chain second) {
      // Strands are those of DNA, whose trees a chain of RNA has too.
      boolean strands = estimator.bothStrands;
      first = strands ? first.spelledIn(Strands.LETTERS) : first;
      second = strands ? second.spelledIn(Strands.LETTERS) : second;
      TreeSpace.Context space = contextSpace(first, second);
      return new Pair(
          nameA,
          nameB,
          Population.of(first, lengths, space),
          Population.of(second, lengths, space),
          space.depth());
    }
    throw new UsageException("a chain can be compared only with another chain");
  }

  private TreeSpace.Context contextSpace(Chain first, Chain second) {
    if (!first.writesOnly(second.letters()) || !second.writesOnly(first.letters())) {
      throw new UsageException(
          "the chains have different alphabets, " + first.letters() + " and " + second.letters());
    }
    return estimator.space(first.letters(), Objects.requireNonNullElse(depth, CHAIN_DEPTH));
  }
}
