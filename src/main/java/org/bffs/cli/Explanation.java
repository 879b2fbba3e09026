package org.bffs.cli;

import java.io.OutputStream;
import java.util.List;
import org.bffs.analysis.explain.ContextRow;
import org.bffs.analysis.explain.ContextTable;
import org.bffs.analysis.explain.Explained;
import org.bffs.analysis.explain.Explainer;
import org.bffs.analysis.explain.SampleRow;
import org.bffs.analysis.explain.SampleTable;
import org.bffs.store.Results;
import org.bffs.store.TreeFiles;
import org.bffs.support.NamePair;
import org.bffs.tree.NodeWeights;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options and the work that bffs-explain and bffs-run share: samples.tsv and contexts.tsv. */
final class Explanation {
  @Option(
      names = "--max-pairs",
      paramLabel = "N",
      converter = Converters.NotNegative.class,
      description =
          "List words for at most N pairs: those with the smallest p_adjusted, then the largest"
              + " r_squared.")
  int maxPairs = 100;

  @Option(
      names = "--max-words",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "List at most N words for a pair.")
  int maxWords = 20;

  /**
   * A finished test.
   *
   * @param listedWeights its weighting, which matters only if the rows have no theta
   */
  record Tested(
      TreeFiles trees,
      Results results,
      @Nullable NodeWeights listedWeights,
      DependenceOptions dependence,
      Labels labels) {}

  /**
   * Writes the tables that have a stream; the other has no rows.
   *
   * @param pairs those to list words for, if not the strongest
   */
  Explained write(
      Tested tested,
      @Nullable List<NamePair> pairs,
      int threads,
      @Nullable OutputStream samplesOut,
      @Nullable OutputStream contextsOut) {
    Explainer explainer =
        new Explainer(tested.trees(), tested.results(), tested.listedWeights(), maxPairs, threads);
    List<ContextRow> contexts = List.of();
    if (contextsOut != null) {
      contexts =
          explainer.contexts(
              pairs == null ? strongest(explainer) : pairs,
              tested.dependence().strata(tested.labels()),
              maxWords);
      ContextTable.write(contexts, contextsOut);
    }
    List<SampleRow> samples = List.of();
    if (samplesOut != null) {
      samples = explainer.samples(tested.dependence().copyThreshold);
      SampleTable.write(samples, samplesOut);
    }
    return new Explained(samples, contexts);
  }

  private List<NamePair> strongest(Explainer explainer) {
    if (maxPairs > 0 && explainer.pairsTested() > maxPairs) {
      Messages.say(
          "Listing words for the strongest "
              + maxPairs
              + " of "
              + explainer.pairsTested()
              + " pairs; bffs-explain --pairs lists them for others.");
    }
    return explainer.strongestPairs();
  }
}
