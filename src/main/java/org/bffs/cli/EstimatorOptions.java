package org.bffs.cli;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bffs.estimate.Estimators;
import org.bffs.input.Alphabet;
import org.bffs.io.UsageException;
import org.bffs.tree.Constant;
import org.bffs.tree.Strands;
import org.bffs.tree.TreeSpace;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** How a sequence becomes a context tree. */
final class EstimatorOptions {
  @Option(
      names = "--depth",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "The longest word that a tree may hold.")
  int depth = 4;

  @Mixin Rule rule;

  TreeSpace.Context space(Alphabet alphabet) {
    return rule.space(alphabet.letters(), depth);
  }

  /** Refuses wrong values before any input is read. */
  void check() {
    rule.space(Strands.LETTERS, depth);
  }

  /** Which words a tree keeps: the estimator, its constants and the strands. */
  static final class Rule {
    @Option(
        names = "--estimator",
        paramLabel = "NAME",
        description =
            "${COMPLETION-CANDIDATES}. pst is the paper's and suits proteins; the others do not"
                + " fill the tree of a long sequence.")
    Estimators estimator = Estimators.PST;

    @Option(
        names = "--both-strands",
        description =
            "DNA or RNA: read each sequence both ways, so that its strand does not matter.")
    boolean bothStrands;

    private final Map<Constant, OptionSpec> constants = new LinkedHashMap<>();

    /** Adds an option for each constant of each estimator. */
    @Spec
    void declareConstants(CommandSpec spec) {
      if (!constants.isEmpty()) {
        return;
      }
      for (Estimators each : Estimators.values()) {
        for (Constant constant : each.constants()) {
          OptionSpec option =
              OptionSpec.builder(constant.option())
                  .paramLabel("X")
                  .type(BigDecimal.class)
                  .converters(new Converters.Decimal())
                  .defaultValue(constant.usual().toPlainString())
                  .description(constant.meaning())
                  .build();
          constants.put(constant, option);
          spec.addOption(option);
        }
      }
    }

    List<String> names() {
      return Stream.concat(
              Stream.of("--estimator", "--both-strands"),
              constants.keySet().stream().map(Constant::option))
          .toList();
    }

    TreeSpace.Context space(String letters, int depth) {
      Map<Constant, BigDecimal> given = new LinkedHashMap<>();
      constants.forEach((constant, option) -> given.put(constant, option.getValue()));
      try {
        return estimator.space(letters, depth, given, bothStrands);
      } catch (IllegalArgumentException e) {
        throw new UsageException(String.valueOf(e.getMessage()));
      }
    }
  }
}
