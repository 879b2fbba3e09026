package org.bffs.statistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.bffs.resample.Splits;
import org.bffs.tree.NodeWeights;
import org.bffs.tree.RandomTrees;
import org.bffs.tree.Tree;
import org.bffs.tree.TreeText;

class BatchKernelTest {
  // Between them these put the change from integers to doubles at every level.
  private static final List<NodeWeights> WEIGHTINGS =
      List.of(
          NodeWeights.theta(0.35),
          NodeWeights.theta(0.001),
          NodeWeights.theta(0.123456789),
          NodeWeights.theta(1),
          NodeWeights.perDepth(Stream.of("0", "2", "0", "0.125").map(BigDecimal::new).toList()));

  @Property(seed = "1", tries = 150)
  void everyLaneEqualsTheLinearPass(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 25) int n,
      @ForAll @IntRange(min = 1, max = 25) int m) {
    Random random = new Random(seed);
    int slots = 1 + random.nextInt(6);
    double chance = Math.min(0.97, (0.8 + 2 * random.nextDouble()) / slots);
    int depth = 1 + random.nextInt(slots < 3 ? 7 : 4);
    check(RandomTrees.sample(random, n + m, slots, depth, chance, seed % 2 == 0), n, 7, random);
  }

  @Property(seed = "2", tries = 12)
  void countsBeyondAByteAreCarried(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 1299) int n) {
    Random random = new Random(seed);
    check(RandomTrees.sample(random, 1300, 4, 3, 0.3 + seed % 3 * 0.1 + 0.25, true), n, 5, random);
  }

  @Example
  void aNodeMayHaveHundredsOfChildren() {
    Random random = new Random(3);
    check(RandomTrees.sample(random, 9, 2500, 1, 0.1, false), 4, 9, random);
  }

  @Example
  void aFullBatchIsRight() {
    Random random = new Random(4);
    check(RandomTrees.sample(random, 21, 3, 3, 0.6, false), 8, LabelBatch.MAX_LANES, random);
  }

  @Example
  void theDeepestTreesNeedNoRecursion() {
    List<Tree> chains = new ArrayList<>();
    for (int length : new int[] {Tree.MAX_DEPTH, Tree.MAX_DEPTH, 20_000, 5}) {
      chains.add(TreeText.parse("(1".repeat(length) + ")".repeat(length), "", Tree.MAX_DEPTH));
    }
    TreePair pair = TreePair.of(chains.subList(0, 2), chains.subList(2, 4));
    LabelBatch labels = new LabelBatch(4, 1);
    labels.putInA(0, 0);
    labels.putInA(1, 0);
    double[][] w = new BatchKernel(pair, List.of(NodeWeights.theta(1))).evaluate(labels);
    assertThat(w[0][0]).isEqualTo(10_000 + 0.5 * 19_995);
  }

  /** At this theta the levels differ by more than a double can hold. */
  @Property(seed = "5", tries = 25)
  void closeCallsAreSettledExactly(@ForAll long seed) {
    Random random = new Random(seed);
    List<Tree> trees = RandomTrees.sample(random, 7, 2, 2, 0.7, true);
    NodeWeights weights = NodeWeights.theta(1e-9);
    Definition definition = new Definition(2, 2, weights);
    BigDecimal observed = definition.scaledW(trees.subList(0, 3), trees.subList(3, 7));
    BatchKernel kernel =
        new BatchKernel(TreePair.of(trees.subList(0, 3), trees.subList(3, 7)), List.of(weights));
    LabelBatch labels = new LabelBatch(7, 30);
    List<List<Tree>> orders = shuffleInto(labels, trees, 3, random);
    double[] w = kernel.evaluate(labels)[0];
    for (int lane = 0; lane < w.length; lane++) {
      List<Tree> order = orders.get(lane);
      BigDecimal exact = definition.scaledW(order.subList(0, 3), order.subList(3, 7));
      assertThat(kernel.reachesObserved(0, w[lane], labels, lane))
          .isEqualTo(exact.compareTo(observed) >= 0);
    }
  }

  @Property(seed = "6", tries = 100)
  void noSplitThatReachesItsFloorIsSpared(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(20);
    int m = 1 + random.nextInt(20);
    TreePair pair = unlike(n, m, random.nextDouble(), random);
    List<NodeWeights> two =
        List.of(WEIGHTINGS.get(random.nextInt(5)), WEIGHTINGS.get(random.nextInt(5)));
    BatchKernel kernel = new BatchKernel(pair, two);
    LabelBatch labels = new Splits(n, m, null, 1000, seed).batch(0);
    double[][] all = kernel.evaluate(labels);
    double[] floors =
        Stream.of(all).mapToDouble(w -> Arrays.stream(w).max().orElseThrow()).toArray();

    double[][] screened = kernel.evaluate(labels, floors);

    for (int i = 0; i < floors.length; i++) {
      for (int lane = 0; lane < labels.lanes(); lane++) {
        if (all[i][lane] == floors[i] || Double.isFinite(screened[i][lane])) {
          assertThat(screened[i][lane]).isEqualTo(all[i][lane]);
        }
      }
    }
  }

  @Example
  void farApartSamplesSpareAllRandomSplitsButNotTheirOwn() {
    BatchKernel kernel =
        new BatchKernel(unlike(30, 25, 0.2, new Random(7)), WEIGHTINGS.subList(0, 1));
    LabelBatch labels = new LabelBatch(55, 500);
    LabelBatch drawn = new Splits(30, 25, null, 500, 1).batch(0);
    for (int tree = 0; tree < 55; tree++) {
      for (int lane = 0; lane < 500; lane++) {
        if (lane == 77 ? tree < 30 : drawn.isInA(tree, lane)) {
          labels.putInA(tree, lane);
        }
      }
    }

    double[] w = kernel.evaluate(labels, kernel.belowObserved())[0];

    assertThat(w[77]).isCloseTo(kernel.observed(0), within(1e-12));
    assertThat(Arrays.stream(w).filter(Double::isFinite).count()).isOne();
  }

  private static TreePair unlike(int n, int m, double chanceInA, Random random) {
    return TreePair.of(
        RandomTrees.sample(random, n, 4, 3, chanceInA, true),
        RandomTrees.sample(random, m, 4, 3, 0.8, true));
  }

  private static void check(List<Tree> trees, int n, int lanes, Random random) {
    int size = trees.size();
    BatchKernel kernel =
        new BatchKernel(TreePair.of(trees.subList(0, n), trees.subList(n, size)), WEIGHTINGS);
    LabelBatch labels = new LabelBatch(size, lanes);
    List<List<Tree>> orders = shuffleInto(labels, trees, n, random);
    double[][] w = kernel.evaluate(labels);
    for (int lane = 0; lane < lanes; lane++) {
      TreePair split =
          TreePair.of(orders.get(lane).subList(0, n), orders.get(lane).subList(n, size));
      for (int i = 0; i < w.length; i++) {
        double expected = split.w(WEIGHTINGS.get(i));
        double allowed = Math.min(kernel.rounding(i), 1e-9 * expected + 1e-13);
        assertThat(w[i][lane]).as("%s", WEIGHTINGS.get(i)).isCloseTo(expected, within(allowed));
      }
    }
  }

  private static List<List<Tree>> shuffleInto(
      LabelBatch labels, List<Tree> trees, int n, Random random) {
    List<List<Tree>> orders = new ArrayList<>();
    List<Integer> order = new ArrayList<>(IntStream.range(0, trees.size()).boxed().toList());
    for (int lane = 0; lane < labels.lanes(); lane++) {
      Collections.shuffle(order, random);
      for (int tree : order.subList(0, n)) {
        labels.putInA(tree, lane);
      }
      orders.add(order.stream().map(trees::get).toList());
    }
    return orders;
  }
}
