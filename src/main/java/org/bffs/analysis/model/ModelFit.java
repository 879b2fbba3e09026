package org.bffs.analysis.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bffs.analysis.Observer;
import org.bffs.io.InputException;
import org.bffs.model.Chain;
import org.bffs.model.Model;
import org.bffs.model.OneSampleTest;
import org.bffs.model.TreeLaw;
import org.bffs.resample.Correction;
import org.bffs.store.TreeFiles;
import org.bffs.store.table.FitRow;
import org.bffs.tree.NodeWeights;
import org.bffs.tree.TreeSpace;
import org.jspecify.annotations.Nullable;

/**
 * The one-sample test of each sample against one model.
 *
 * @param depth where trees and model are cut, at most that of the trees
 */
public record ModelFit(
    NamedModel model,
    int depth,
    List<NodeWeights> weightings,
    int replicates,
    Correction correction,
    long seed) {

  /** The rows by sample and then by weighting. */
  public List<FitRow> run(TreeFiles trees, int threads, Observer observer) {
    List<TreeFiles.Entry> samples = trees.catalogue();
    String misfit = misfit(model.model(), trees.space());
    if (misfit != null) {
      throw new InputException(samples.get(0).source(), misfit);
    }
    model.requireRoom(depth, samples.stream().mapToInt(TreeFiles.Entry::size).max().orElse(1));
    OneSampleTest test =
        new OneSampleTest(model.model(), trees.space(), depth, weightings, replicates, seed);
    List<List<OneSampleTest.Result>> results = new ArrayList<>();
    try (Observer.Steps progress = observer.start("Testing samples", samples.size())) {
      for (TreeFiles.Entry sample : samples) {
        results.add(test.run(trees.sample(sample.name()), threads));
        progress.step();
      }
    }
    return rows(samples, results);
  }

  private List<FitRow> rows(
      List<TreeFiles.Entry> samples, List<List<OneSampleTest.Result>> results) {
    double[][] adjusted = new double[weightings.size()][];
    Arrays.setAll(
        adjusted,
        i ->
            correction.adjust(
                results.stream().mapToDouble(each -> each.get(i).pValue()).toArray()));
    List<FitRow> rows = new ArrayList<>();
    for (int at = 0; at < samples.size(); at++) {
      TreeFiles.Entry sample = samples.get(at);
      for (int i = 0; i < weightings.size(); i++) {
        OneSampleTest.Result result = results.get(at).get(i);
        rows.add(
            new FitRow(
                sample.name(),
                sample.size(),
                result.weights().label(),
                result.w(),
                result.pValue(),
                adjusted[i][at],
                result.z(),
                replicates,
                model.name()));
      }
    }
    return rows;
  }

  /** Why the model cannot describe such trees, if it cannot. */
  private static @Nullable String misfit(Model model, TreeSpace space) {
    if (!(space instanceof TreeSpace.Context)) {
      return model instanceof Chain
          ? "a chain needs trees estimated from sequences; these were simulated or imported"
          : null;
    }
    if (model instanceof Chain chain && !chain.writesOnly(space.letters())) {
      return "the trees have the alphabet " + space.letters() + ", the chain " + chain.letters();
    }
    return model instanceof TreeLaw law && !law.listsNodes()
        ? "trees estimated from sequences need a chain or a table of node probabilities as model"
        : null;
  }
}
