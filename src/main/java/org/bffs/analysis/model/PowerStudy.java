package org.bffs.analysis.model;

import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.bffs.analysis.Comparisons;
import org.bffs.analysis.Observer;
import org.bffs.io.Cells;
import org.bffs.io.UsageException;
import org.bffs.model.Chain;
import org.bffs.model.Lengths;
import org.bffs.model.Population;
import org.bffs.model.Power;
import org.bffs.model.PowerSimulation;
import org.bffs.model.SubsamplePower;
import org.bffs.model.TreeLaw;
import org.bffs.resample.PermutationTest;
import org.bffs.store.TreeFiles;
import org.bffs.store.table.PowerRow;
import org.bffs.store.table.ReplicateRow;
import org.bffs.tree.NodeWeights;
import org.bffs.tree.Sample;
import org.bffs.tree.TreeSpace;
import org.jspecify.annotations.Nullable;

/** How often the test tells two populations apart, at each size, level and weighting. */
public final class PowerStudy {
  private static final int ERROR_DIGITS = 4;

  private final List<Integer> sizes;
  private final List<Double> levels;
  private final int replicates;
  private final long seed;
  private final int threads;
  private final Observer observer;
  private final Consumer<PowerRow> table;
  private long unknownRows;

  /** Two models whose trees lie in one space; {@code lengths} are those of chains' sequences. */
  public record Models(NamedModel a, NamedModel b, TreeSpace space, Lengths lengths) {
    private Population population(NamedModel named, int largestSize) {
      named.requireRoom(space.depth(), 2L * largestSize);
      return named.model() instanceof Chain chain
          ? Population.of(chain, lengths, (TreeSpace.Context) space)
          : Population.of((TreeLaw) named.model(), space);
    }
  }

  public PowerStudy(
      List<Integer> sizes,
      List<Double> levels,
      int replicates,
      long seed,
      int threads,
      Observer observer,
      Consumer<PowerRow> table) {
    this.sizes = List.copyOf(new TreeSet<>(sizes));
    this.levels = List.copyOf(new TreeSet<>(levels));
    this.replicates = replicates;
    this.seed = seed;
    this.threads = threads;
    this.observer = observer;
    this.table = table;
  }

  /** Simulates both hypotheses; {@code statistics}, if given, takes every simulated W. */
  public void ofModels(
      Models models, List<NodeWeights> weightings, @Nullable Consumer<ReplicateRow> statistics) {
    int largest = sizes.get(sizes.size() - 1);
    PowerSimulation simulation =
        new PowerSimulation(
            models.population(models.a(), largest),
            models.population(models.b(), largest),
            weightings,
            replicates,
            seed);
    if (levels.get(0) * replicates < 1) {
      observer.warn("too few --replicates for alpha " + lowestLevel() + ": its power is too high");
    }
    for (int n : sizes) {
      List<PowerSimulation.Statistics> values = simulation.run(n, threads);
      for (int i = 0; i < weightings.size(); i++) {
        if (statistics != null) {
          addStatistics(n, weightings.get(i).label(), values.get(i), statistics);
        }
        for (double alpha : levels) {
          add(
              models.a().name(),
              models.b().name(),
              n,
              alpha,
              weightings.get(i),
              values.get(i).power(alpha));
        }
      }
    }
  }

  /** Draws each pair of real samples down to each size, and tests it by permutation. */
  public void ofSamples(
      TreeFiles trees, Comparisons comparisons, List<NodeWeights> weightings, int permutations) {
    if (permutations > PermutationTest.MAX_PERMUTATIONS
        || levels.get(0) < 1.0 / (permutations + 1)) {
      throw new UsageException(
          "--permutations must be enough for a p-value of "
              + lowestLevel()
              + ", and at most "
              + PermutationTest.MAX_PERMUTATIONS);
    }
    PermutationTest test =
        PermutationTest.DEFAULT
            .withWeights(weightings)
            .withPermutations(permutations)
            .withSeed(seed);
    SubsamplePower estimator = new SubsamplePower(test, levels, replicates);
    try (Observer.Steps progress = observer.start("Sampling pairs", comparisons.plan().size())) {
      // The threads share the replicates of one pair, so the pairs take their turns.
      comparisons
          .plan()
          .forEach(
              (a, b) -> {
                addPair(
                    estimator,
                    trees.sample(comparisons.names().get(a)),
                    trees.sample(comparisons.names().get(b)));
                progress.step();
              });
    }
    if (unknownRows > 0) {
      observer.warn(
          "power is NA in "
              + unknownRows
              + " row(s) whose size is beyond the smaller sample; the data say nothing of those");
    }
  }

  private void addPair(SubsamplePower estimator, Sample a, Sample b) {
    List<NodeWeights> weightings = estimator.test().weightings();
    for (int n : sizes) {
      Power[][] power = estimator.run(a, b, n, threads);
      for (int i = 0; i < weightings.size(); i++) {
        for (int level = 0; level < levels.size(); level++) {
          add(a.name(), b.name(), n, levels.get(level), weightings.get(i), power[i][level]);
        }
      }
    }
  }

  private String lowestLevel() {
    return Cells.number(levels.get(0));
  }

  private void add(String a, String b, int n, double alpha, NodeWeights weights, Power power) {
    boolean unknown = Double.isNaN(power.power());
    unknownRows += unknown ? 1 : 0;
    double error = Cells.parseNumber(Cells.number(power.standardError(), ERROR_DIGITS));
    table.accept(
        new PowerRow(
            n,
            alpha,
            weights.label(),
            power.power(),
            error,
            power.critical(),
            unknown ? 0 : replicates,
            a,
            b));
  }

  private void addStatistics(
      int n, String theta, PowerSimulation.Statistics values, Consumer<ReplicateRow> sink) {
    for (int i = 0; i < replicates; i++) {
      sink.accept(new ReplicateRow(n, theta, "h0", i + 1, values.underNull(i), Double.NaN));
    }
    for (int i = 0; i < replicates; i++) {
      double w = values.underAlternative(i);
      sink.accept(new ReplicateRow(n, theta, "h1", i + 1, w, values.pValue(w)));
    }
  }
}
