package org.bffs.analysis.nearest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.bffs.analysis.Shard;
import org.bffs.cli.Cli;
import org.bffs.io.Source;
import org.bffs.store.TreeFileWriter;
import org.bffs.store.TreeFiles;
import org.bffs.support.NamePair;
import org.bffs.tree.Forest;
import org.bffs.tree.Member;
import org.bffs.tree.NodeIndex;
import org.bffs.tree.NodeWeights;
import org.bffs.tree.RandomTrees;
import org.bffs.tree.Sample;
import org.bffs.tree.Tree;
import org.bffs.tree.TreeSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearestPairsTest {
  @TempDir Path folder;

  private record Other(String name, double distance) {}

  /** Shallow trees give many ties, and deep ones both rare and common nodes. */
  @ParameterizedTest
  @CsvSource({"1, 0.35, 3", "2, 0.35, 1", "2, 1, 4", "4, 0.35, 5", "4, 0.001, 2", "3, 0.5, 100"})
  void theChoiceIsThatOfTheFullTable(int depth, double theta, int k) throws IOException {
    Path file = randomSamples(depth);
    Set<NamePair> expected = fromTable(Cli.ok("statistic", file, "--theta", theta).rows(), k);
    List<NodeWeights> weightings = List.of(NodeWeights.theta(theta));
    List<String> warnings = new ArrayList<>();
    try (TreeFiles trees = TreeFiles.open(List.of(Source.of(file)))) {
      for (int threads : new int[] {1, 5}) {
        assertThat(NearestPairs.of(trees, weightings, k, Shard.WHOLE, threads, warnings::add))
            .containsExactlyElementsOf(expected);
      }
      Set<NamePair> joined = new TreeSet<>();
      for (int shard = 1; shard <= 3; shard++) {
        joined.addAll(NearestPairs.of(trees, weightings, k, new Shard(shard, 3), 2, w -> {}));
      }
      assertThat(joined).isEqualTo(expected);
      assertThat(NearestPairs.of(trees, weightings, k, new Shard(99, 99), 2, w -> {})).isEmpty();
    }
    assertThat(warnings).hasSize(2).allMatch(warning -> warning.endsWith("no distance: 's10'"));
  }

  @ParameterizedTest
  @CsvSource({"0.01, 0.5, 0.5", "0.3, 1, 0.3"})
  void ofSeveralThetasTheOneNearestTheDefaultCounts(double low, double high, double used)
      throws IOException {
    Path file = randomSamples(4);
    List<NodeWeights> weightings = List.of(NodeWeights.theta(low), NodeWeights.theta(high));
    try (TreeFiles trees = TreeFiles.open(List.of(Source.of(file)))) {
      assertThat(NearestPairs.of(trees, weightings, 2, Shard.WHOLE, 1, warning -> {}))
          .containsExactlyElementsOf(
              fromTable(Cli.ok("statistic", file, "--theta", used).rows(), 2));
    }
  }

  /** Sums of such counts, their products, and at last the counts themselves pass 16 bits. */
  @Test
  void productsOfLargeSamplesDoNotOverflow() {
    Random random = new Random(1);
    NodeIndex index = new NodeIndex();
    double[] weights = {1, 0.5, 0.25};
    List<MeanTree> means = new ArrayList<>();
    List<Map<List<Integer>, Double>> shares = new ArrayList<>();
    for (int size : new int[] {2, 200, 250, 5_000, 70_000}) {
      List<Tree> trees = RandomTrees.sample(random, size, 2, 2, 0.8, false);
      means.add(new MeanTree(Forest.of(trees), index, weights));
      Map<List<Integer>, Double> share = new HashMap<>();
      trees.forEach(
          tree ->
              RandomTrees.paths(tree).forEach(node -> share.merge(node, 1.0 / size, Double::sum)));
      shares.add(share);
    }
    for (int width : new int[] {3, 5}) {
      MeanTreeBlock block = new MeanTreeBlock(means.subList(0, width), index, weights);
      for (int a = 0; a < means.size(); a++) {
        for (int b = 0; b < width; b++) {
          double expected = 0;
          for (Map.Entry<List<Integer>, Double> node : shares.get(a).entrySet()) {
            double other = shares.get(b).getOrDefault(node.getKey(), 0.0);
            expected += weights[node.getKey().size()] * node.getValue() * other;
          }
          assertThat(block.products(means.get(a))[b]).isCloseTo(expected, within(1e-9));
        }
      }
    }
  }

  private Path randomSamples(int depth) throws IOException {
    Random random = new Random(depth);
    List<Sample> samples = new ArrayList<>();
    for (int i = 10; i < 60; i++) {
      int size = i == 10 ? 1 : 2 + random.nextInt(5);
      samples.add(
          new Sample(
              "s" + i,
              RandomTrees.sample(random, size, 1 + depth, depth, 0.4, true).stream()
                  .map(tree -> new Member("id", tree, null))
                  .toList()));
    }
    Path file = folder.resolve("trees.json");
    try (OutputStream out = Files.newOutputStream(file)) {
      TreeFileWriter.write(new TreeSpace.Rooted(depth, false), samples, out);
    }
    return file;
  }

  private static Set<NamePair> fromTable(List<Map<String, String>> rows, int k) {
    Map<String, List<Other>> others = new TreeMap<>();
    for (Map<String, String> row : rows) {
      if (!row.get("distance").equals("NA")) {
        double distance = Double.parseDouble(row.get("distance"));
        String a = row.get("sample_a");
        String b = row.get("sample_b");
        others.computeIfAbsent(a, name -> new ArrayList<>()).add(new Other(b, distance));
        others.computeIfAbsent(b, name -> new ArrayList<>()).add(new Other(a, distance));
      }
    }
    Set<NamePair> pairs = new TreeSet<>();
    others.forEach(
        (name, all) ->
            all.stream()
                .sorted(Comparator.comparingDouble(Other::distance).thenComparing(Other::name))
                .limit(k)
                .forEach(other -> pairs.add(NamePair.of(name, other.name()))));
    return pairs;
  }
}
