package org.bffs.statistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bffs.resample.Splits;
import org.bffs.test.Pairs;
import org.bffs.tree.NodeWeights;
import org.bffs.tree.Tree;
import org.junit.jupiter.api.Test;

class CommonNodesTest {
  private final Random random = new Random(1);

  @Test
  void aVeryLargePairGivesTheCountsAndTheWOfItsSplits() {
    List<Tree> trees =
        Pairs.sample(
                "s",
                Stream.generate(
                        () ->
                            random
                                .ints(12, 0, 5)
                                .mapToObj(i -> "AACGT".substring(i, i + 1))
                                .collect(Collectors.joining()))
                    .limit(8300)
                    .toList(),
                Pairs.DNA)
            .trees();
    TreePair pair = TreePair.of(trees.subList(0, 3100), trees.subList(3100, trees.size()));
    LabelBatch labels = new Splits(pair.n(), pair.m(), null, 5, 1).batch(0);
    List<NodeWeights> weightings = List.of(NodeWeights.theta(0.35), NodeWeights.theta(1));
    CommonNodes common = new CommonNodes(pair.forest());

    int[][] counts = common.count(labels);
    double[][] w = new BatchKernel(pair, weightings).evaluate(labels);

    assertThat(counts.length).isBetween(10, pair.forest().size() - 10);
    for (int lane = 0; lane < labels.lanes(); lane++) {
      int split = lane;
      Map<Boolean, List<Tree>> sides =
          IntStream.range(0, trees.size())
              .boxed()
              .collect(
                  Collectors.partitioningBy(
                      tree -> labels.isInA(tree, split),
                      Collectors.mapping(trees::get, Collectors.toList())));
      TreePair permuted = TreePair.of(sides.get(true), sides.get(false));
      IntStream.range(0, pair.forest().size())
          .filter(node -> common.place(node) >= 0)
          .forEach(
              node -> assertThat(counts[common.place(node)][split]).isEqualTo(permuted.inA(node)));
      for (int i = 0; i < weightings.size(); i++) {
        assertThat(w[i][lane]).isCloseTo(permuted.w(weightings.get(i)), within(1e-12));
      }
    }
  }
}
