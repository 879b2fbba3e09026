package org.bffs.analysis.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.bffs.statistic.TreePair;
import org.bffs.support.Seeds;
import org.bffs.test.Pairs;
import org.bffs.test.control.SimulatedFamilies;
import org.bffs.tree.Forest;
import org.bffs.tree.NodeWeights;
import org.bffs.tree.Tree;
import org.junit.jupiter.api.Test;

/** The closed forms against means of distances between single trees. */
class CentresTest {
  private static final NodeWeights WEIGHTS = NodeWeights.theta(0.35);

  private final List<Tree> a = family(6);
  private final List<Tree> b = family(4);

  @Test
  void dispersionIsTheMeanDistanceBetweenTwoTrees() {
    assertThat(Centres.dispersion(Forest.of(a), WEIGHTS)).isCloseTo(meanWithin(a), within(1e-9));
  }

  @Test
  void aTreeIsLeftOutOfItsOwnCentre() {
    double[] expected = new double[a.size()];
    for (int i = 0; i < a.size(); i++) {
      List<Tree> others = new ArrayList<>(a);
      Tree tree = others.remove(i);
      expected[i] = toCentre(tree, others) - toCentre(tree, b);
    }

    assertThat(Centres.pullTowardsB(TreePair.of(a, b), WEIGHTS))
        .containsExactly(expected, within(1e-9));
  }

  private static double toCentre(Tree tree, List<Tree> sample) {
    return sumOfDistances(tree, sample) / sample.size() - meanWithin(sample) / 2;
  }

  private static double meanWithin(List<Tree> sample) {
    double sum = sample.stream().mapToDouble(tree -> sumOfDistances(tree, sample)).sum();
    return sum / (sample.size() * (sample.size() - 1));
  }

  // W between two single trees is their distance.
  private static double sumOfDistances(Tree tree, List<Tree> sample) {
    return sample.stream()
        .mapToDouble(o -> TreePair.of(List.of(tree), List.of(o)).w(WEIGHTS))
        .sum();
  }

  private static List<Tree> family(int size) {
    return Pairs.sample("s", SimulatedFamilies.protein(size, Seeds.stream(1, size)), Pairs.PROTEIN)
        .trees();
  }
}
