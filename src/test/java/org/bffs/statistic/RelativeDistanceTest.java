package org.bffs.statistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bffs.test.Pairs;
import org.bffs.tree.Forest;
import org.bffs.tree.NodeWeights;
import org.bffs.tree.Tree;
import org.bffs.tree.TreeDistance;
import org.junit.jupiter.api.Test;

class RelativeDistanceTest {
  private static final NodeWeights WEIGHTS = NodeWeights.theta(0.35);
  private static final double T_OF_5_DEGREES = 2.015048;

  private final Random random = new Random(1);

  @Test
  void itIsTheJackknifeOfTheMeanDistancesBetweenTrees() {
    List<Tree> a = trees(6, "AACGT");
    List<Tree> b = trees(9, "ACGGT");
    double[] withoutA = IntStream.range(0, 6).mapToDouble(i -> ratio(without(a, i), b)).toArray();
    double[] withoutB = IntStream.range(0, 9).mapToDouble(i -> ratio(a, without(b, i))).toArray();

    RelativeDistance found = of(a, b);

    assertThat(found.estimate()).isCloseTo(ratio(a, b), within(1e-12));
    assertThat(found.high())
        .isCloseTo(
            ratio(a, b) + T_OF_5_DEGREES * Math.sqrt(variance(withoutA) + variance(withoutB)),
            within(1e-9));
  }

  @Test
  void tinySamplesAndIdenticalTreesHaveNoBound() {
    List<Tree> same = Collections.nCopies(5, trees(1, "ACGT").get(0));

    assertThat(of(trees(2, "ACGT"), trees(30, "ACGT")).high()).isNaN();
    assertThat(of(trees(1, "ACGT"), trees(30, "ACGT")).estimate()).isNaN();
    assertThat(of(same, same).high()).isNaN();
  }

  private static RelativeDistance of(List<Tree> a, List<Tree> b) {
    return RelativeDistance.of(
        TreePair.of(a, b),
        WEIGHTS,
        new RelativeDistance.Within(Forest.of(a), WEIGHTS),
        new RelativeDistance.Within(Forest.of(b), WEIGHTS));
  }

  private static double ratio(List<Tree> a, List<Tree> b) {
    double dispersion =
        (sum(a, a) / a.size() / (a.size() - 1) + sum(b, b) / b.size() / (b.size() - 1)) / 2;
    return sum(a, b) / a.size() / b.size() / dispersion - 1;
  }

  private static double sum(List<Tree> a, List<Tree> b) {
    return a.stream()
        .flatMapToDouble(x -> b.stream().mapToDouble(y -> TreeDistance.between(x, y, WEIGHTS)))
        .sum();
  }

  private static double variance(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    return Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum()
        * (values.length - 1)
        / values.length;
  }

  private static List<Tree> without(List<Tree> trees, int place) {
    return IntStream.range(0, trees.size()).filter(i -> i != place).mapToObj(trees::get).toList();
  }

  private List<Tree> trees(int count, String letters) {
    return Pairs.sample(
            "s",
            Stream.generate(
                    () ->
                        random
                            .ints(30, 0, letters.length())
                            .mapToObj(i -> letters.substring(i, i + 1))
                            .collect(Collectors.joining()))
                .limit(count)
                .toList(),
            Pairs.DNA)
        .trees();
  }
}
