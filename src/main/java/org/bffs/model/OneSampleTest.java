package org.bffs.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.numbers.core.DD;
import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.estimate.Estimator;
import org.bffs.input.newick.Shapes;
import org.bffs.resample.Exceedances;
import org.bffs.support.Seeds;
import org.bffs.tree.Forest;
import org.bffs.tree.Member;
import org.bffs.tree.NodeWeights;
import org.bffs.tree.Sample;
import org.bffs.tree.Tree;
import org.bffs.tree.TreeSpace;

/**
 * Tests whether a sample of trees comes from a model (section 5 of Busch et al. 2009), against
 * samples simulated from it.
 *
 * <p>A chain's context trees, and trees ordered by shape, have no node probabilities in closed
 * form. These are then estimated from a pilot simulation of their own. Given the pilot, W is one
 * fixed function of the observed sample and of every replicate alike, so the level stays exact.
 *
 * @param space that of the samples; for a chain, of context trees with their sequences
 * @param depth where trees are cut, at most the depth of the space
 */
public record OneSampleTest(
    Model model,
    TreeSpace space,
    int depth,
    List<NodeWeights> weightings,
    int replicates,
    long seed) {
  /** The pilot then adds a hundredth to the variance of each node's difference. */
  private static final int PILOT_SAMPLES = 100;

  /**
   * The test at one weighting.
   *
   * @param z W in standard deviations above the mean of the replicates; not finite if they agree
   */
  public record Result(NodeWeights weights, double w, double pValue, double z) {}

  /** One result for each weighting. */
  public List<Result> run(Sample sample, int threads) {
    Function<UniformRandomProvider, List<Tree>> simulation = simulation(sample);
    NodeProbabilities probabilities = probabilities(sample, simulation, threads);
    Forest observed = Forest.of(sample.trees().stream().map(this::asCompared).toList());
    List<Comparison> comparisons =
        weightings.stream().map(w -> new Comparison(probabilities, w, observed)).toList();
    Replicates.run(
        threads,
        replicates,
        sample.size(),
        index -> {
          Forest forest = Forest.of(simulation.apply(stream("fit", sample, index)));
          return comparisons.stream().map(each -> each.statistic.w(forest)).toList();
        },
        values -> {
          for (int i = 0; i < values.size(); i++) {
            comparisons.get(i).add(values.get(i));
          }
        });
    return comparisons.stream().map(Comparison::result).toList();
  }

  /** Draws a sample like this one from the model. */
  private Function<UniformRandomProvider, List<Tree>> simulation(Sample sample) {
    if (model instanceof TreeLaw law) {
      Population population = Population.of(law, new TreeSpace.Rooted(depth, byShape()));
      return random -> population.draw(sample.size(), random);
    }
    return random -> {
      Estimator estimator = Estimator.of((TreeSpace.Context) space);
      List<Tree> trees = new ArrayList<>(sample.size());
      for (Member member : sample.members()) {
        trees.add(asCompared(estimator.estimate(sequenceLike(member, random))));
      }
      return trees;
    };
  }

  /** A sequence of the chain with the member's length, and broken where the member's is. */
  private CharSequence sequenceLike(Member member, UniformRandomProvider random) {
    String template = Objects.requireNonNull(member.sequence());
    StringBuilder sequence = new StringBuilder(((Chain) model).draw(template.length(), random));
    for (int at = 0; at < template.length(); at++) {
      if (space.letters().indexOf(template.charAt(at)) < 0) {
        sequence.setCharAt(at, '*');
      }
    }
    return sequence;
  }

  private NodeProbabilities probabilities(
      Sample sample, Function<UniformRandomProvider, List<Tree>> simulation, int threads) {
    if (model instanceof TreeLaw law && !byShape()) {
      return law.probabilities();
    }
    SimulatedShares pilot = new SimulatedShares();
    Replicates.run(
        threads,
        PILOT_SAMPLES,
        sample.size(),
        index -> simulation.apply(stream("pilot", sample, index)),
        pilot::addAll);
    return pilot.shares();
  }

  private Tree asCompared(Tree tree) {
    Tree cut = Shapes.cut(tree, depth);
    return byShape() ? Shapes.canonical(cut) : cut;
  }

  private boolean byShape() {
    return space instanceof TreeSpace.Rooted rooted && rooted.canonical();
  }

  private UniformRandomProvider stream(String purpose, Sample sample, int index) {
    return Seeds.stream(seed, purpose, sample.name(), index);
  }

  /** The observed W at one weighting, beside the replicates so far. */
  private final class Comparison {
    private final OneSampleStatistic statistic;
    private final NodeWeights weights;
    private final DD observed;
    private final Exceedances exceedances = Exceedances.ofRandom(replicates, 0);
    private int count;
    private double meanExcess;
    private double squares;

    Comparison(NodeProbabilities probabilities, NodeWeights weights, Forest sample) {
      this.statistic = new OneSampleStatistic(probabilities, weights, depth);
      this.weights = weights;
      this.observed = statistic.w(sample);
    }

    void add(DD value) {
      exceedances.add(statistic.reaches(value, observed));
      double excess = value.subtract(observed).doubleValue();
      double step = excess - meanExcess;
      meanExcess += step / ++count;
      squares += step * (excess - meanExcess);
    }

    Result result() {
      double z = -meanExcess / Math.sqrt(squares / (count - 1));
      return new Result(weights, observed.doubleValue(), exceedances.pValue().value(), z);
    }
  }
}
