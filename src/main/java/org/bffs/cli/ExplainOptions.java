package org.bffs.cli;

import java.util.List;
import java.util.Set;
import org.bffs.analysis.explain.Explainer;
import org.bffs.support.NamePair;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How much bffs-explain and bffs-run explain. */
final class ExplainOptions {
  @Option(
      names = "--max-pairs",
      paramLabel = "N",
      converter = Converters.NotNegative.class,
      description =
          "List motifs, contrasts and words for at most N pairs: the closest of each answer.")
  int maxPairs = 100;

  @Option(
      names = "--max-words",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "List at most N words of the context trees for a pair.")
  int maxWords = 20;

  Explainer.Scope scope(
      Set<Explainer.Table> tables, @Nullable List<NamePair> listed, int remembered) {
    return new Explainer.Scope(tables, listed, maxPairs, maxWords, remembered);
  }
}
