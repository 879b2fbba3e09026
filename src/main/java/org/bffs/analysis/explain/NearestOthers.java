package org.bffs.analysis.explain;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bffs.statistic.Effects;
import org.bffs.statistic.TreePair;
import org.bffs.support.Names;
import org.bffs.tree.NodeWeights;
import org.jspecify.annotations.Nullable;

/**
 * What lies near one sample under one weighting: the nearest other sample, and for each member the
 * sample that pulls it most. The order in which the others are met does not matter.
 */
final class NearestOthers {
  private static final int MAX_NAMED = 100;
  private static final double ROUNDING = 1e-11;

  private final NodeWeights weights;
  private final Least nearest = new Least();
  private final List<Least> pulls;
  private boolean judged;

  /** The least value offered, and who offered it; ties go to the first name. */
  private static final class Least {
    double value = Double.NaN;
    @Nullable String sample;

    void offer(double candidate, String name) {
      if (sample == null
          || candidate < value
          || (candidate == value && Names.ORDER.compare(name, sample) < 0)) {
        value = candidate;
        sample = name;
      }
    }
  }

  NearestOthers(int members, NodeWeights weights) {
    this.weights = weights;
    pulls = IntStream.range(0, members).mapToObj(member -> new Least()).toList();
  }

  /** Takes in another sample, which is B of the pair. Threads may call it at once. */
  void meet(String other, TreePair pair) {
    if (pair.n() < 2 || pair.m() < 2) {
      return;
    }
    double distance = Effects.of(pair, weights).distance();
    double[] pull = pair.n() < 3 ? new double[0] : Centres.pullTowardsB(pair, weights);
    synchronized (this) {
      nearest.offer(distance, other);
      judged |= pull.length > 0;
      for (int member = 0; member < pull.length; member++) {
        if (pull[member] > ROUNDING) {
          pulls.get(member).offer(-pull[member], other);
        }
      }
    }
  }

  NodeWeights weights() {
    return weights;
  }

  @Nullable String nearest() {
    return nearest.sample;
  }

  double nearestDistance() {
    return nearest.value;
  }

  /** -1 if the samples were too small to tell. */
  int misplaced() {
    return judged ? (int) pulls.stream().filter(pull -> pull.sample != null).count() : -1;
  }

  /** The clearest cases first. */
  String misplacedIds(List<String> ids) {
    return IntStream.range(0, pulls.size())
        .filter(member -> pulls.get(member).sample != null)
        .boxed()
        .sorted(Comparator.comparingDouble(member -> pulls.get(member).value))
        .limit(MAX_NAMED)
        .map(member -> ids.get(member) + " (" + pulls.get(member).sample + ")")
        .collect(Collectors.joining("; "));
  }
}
