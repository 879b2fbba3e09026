package org.bffs.analysis.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.bffs.resample.PermutationTest;
import org.bffs.statistic.TreePair;
import org.bffs.store.Column;
import org.bffs.store.ComparedSamples;
import org.bffs.store.ResultRow;
import org.bffs.store.Results;
import org.bffs.store.TreeFiles;
import org.bffs.support.NamePair;
import org.bffs.support.Workers;
import org.bffs.test.copies.NearCopies;
import org.bffs.tree.Forest;
import org.bffs.tree.NodeWeights;
import org.bffs.tree.Strata;
import org.bffs.tree.TreeSpace;
import org.jspecify.annotations.Nullable;

/** Describes the samples of a finished test, and the words that set its pairs apart. */
public final class Explainer {
  private static final int PAIRS_AT_ONCE = 100;
  private static final double W_ROUNDING = 1e-9;

  private final TreeFiles trees;
  private final TestedPairs.Weighting leading;
  private final PermutationTest test;
  private final int threads;
  private final Map<NamePair, ResultRow> strongest = new HashMap<>();

  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  private record Loaded(Forest forest, String @Nullable [] strata) {}

  /**
   * Reads the results once.
   *
   * @param listedWeights those of the test, if it had them instead of thetas
   */
  public Explainer(
      TreeFiles trees,
      Results results,
      @Nullable NodeWeights listedWeights,
      int maxPairs,
      int threads) {
    TestedPairs tested = new TestedPairs(trees, results, listedWeights, maxPairs);
    this.trees = trees;
    this.threads = threads;
    leading = tested.leading();
    test = tested.test();
    leading.strongest.items().forEach(chosen -> strongest.put(chosen.pair(), chosen.row()));
  }

  public long pairsTested() {
    return leading.pairs;
  }

  /** At most maxPairs, those with the smallest adjusted p-value and then the largest effect. */
  public List<NamePair> strongestPairs() {
    return strongest.keySet().stream().sorted().toList();
  }

  public List<SampleRow> samples(double copyThreshold) {
    NearCopies nearCopies =
        trees.space() instanceof TreeSpace.Context space
            ? new NearCopies(space.letters(), copyThreshold)
            : null;
    return new SampleSurvey(trees, test.weightings(), nearCopies, threads)
        .rows(leading.neighbours::of, Runtime.getRuntime().maxMemory() / 3);
  }

  public List<ContextRow> contexts(List<NamePair> pairs, Strata strata, int maxWords) {
    Contexts contexts = new Contexts(trees.space().letters(), test, maxWords);
    List<ContextRow> rows = new ArrayList<>();
    for (int first = 0; first < pairs.size(); first += PAIRS_AT_ONCE) {
      List<NamePair> lot = pairs.subList(first, Math.min(pairs.size(), first + PAIRS_AT_ONCE));
      Map<String, Loaded> loaded = load(lot, strata);
      Workers.map(threads, lot.size(), i -> explain(lot.get(i), loaded, contexts), rows::addAll);
    }
    return rows;
  }

  private Map<String, Loaded> load(List<NamePair> pairs, Strata strata) {
    Set<String> names = new HashSet<>();
    pairs.forEach(pair -> names.addAll(List.of(pair.a(), pair.b())));
    Map<String, Loaded> loaded = new HashMap<>();
    ComparedSamples.forEach(
        trees,
        names,
        test.seed(),
        sample ->
            loaded.put(sample.name(), new Loaded(Forest.of(sample.trees()), strata.of(sample))));
    return loaded;
  }

  private List<ContextRow> explain(NamePair names, Map<String, Loaded> loaded, Contexts contexts) {
    Loaded a = Objects.requireNonNull(loaded.get(names.a()));
    Loaded b = Objects.requireNonNull(loaded.get(names.b()));
    TreePair pair = new TreePair(a.forest(), b.forest());
    ResultRow row = strongest.get(names);
    double w = pair.w(leading.weights);
    if (row != null && Math.abs(w - row.number(Column.W)) > W_ROUNDING * (1 + w)) {
      throw row.fault("this W does not come from the trees and weights that are given here");
    }
    return contexts.of(names, pair, Strata.numbers(a.strata(), b.strata()));
  }
}
