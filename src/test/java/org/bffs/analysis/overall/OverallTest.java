package org.bffs.analysis.overall;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bffs.cli.Cli;
import org.bffs.test.Pairs;
import org.bffs.tree.Forest;
import org.bffs.tree.NodeWeights;
import org.bffs.tree.Tree;
import org.bffs.tree.TreeDistance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverallTest {
  private static final NodeWeights WEIGHTS = NodeWeights.theta(0.35);

  @TempDir Path folder;
  private final Random random = new Random(1);

  /** Anderson 2001 works from the distances between trees, and we from their inner products. */
  @Test
  void theStatisticsAreThoseOfTheDistanceMatrix() {
    List<Tree> trees =
        Pairs.sample(
                "s",
                Stream.of(
                        sequences(4, "AACGT", 30),
                        sequences(7, "ACGGT", 30),
                        sequences(5, "ACGT", 12))
                    .flatMap(List::stream)
                    .toList(),
                Pairs.DNA)
            .trees();
    int[] group = {0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2};
    int[] sizes = {4, 7, 5};
    double total = 0;
    double[] within = new double[3];
    double[] toOwnGroup = new double[16];
    for (int i = 0; i < 16; i++) {
      for (int j = 0; j < 16; j++) {
        double distance = TreeDistance.between(trees.get(i), trees.get(j), WEIGHTS);
        total += distance / 32;
        within[group[i]] += group[i] == group[j] ? distance / 2 / sizes[group[i]] : 0;
        toOwnGroup[i] += group[i] == group[j] ? distance : 0;
      }
    }
    double residual = Arrays.stream(within).sum();
    double[] toCentre =
        IntStream.range(0, 16)
            .mapToDouble(i -> Math.sqrt((toOwnGroup[i] - within[group[i]]) / (sizes[group[i]] - 1)))
            .toArray();
    double mean = Arrays.stream(toCentre).average().orElseThrow();
    double[] means =
        IntStream.range(0, 3)
            .mapToDouble(
                g ->
                    IntStream.range(0, 16)
                        .filter(i -> group[i] == g)
                        .mapToDouble(i -> toCentre[i])
                        .average()
                        .orElseThrow())
            .toArray();
    double spreadF =
        IntStream.range(0, 16).mapToDouble(i -> Math.pow(means[group[i]] - mean, 2) / 2).sum()
            / IntStream.range(0, 16)
                .mapToDouble(i -> Math.pow(toCentre[i] - means[group[i]], 2) / 13)
                .sum();

    GroupedTrees.Statistics found = new GroupedTrees(Forest.of(trees), WEIGHTS, sizes).of(group);

    assertThat(found.rSquared()).isCloseTo(1 - residual / total, within(1e-12));
    assertThat(found.pseudoF()).isCloseTo((total - residual) / 2 / (residual / 13), within(1e-10));
    assertThat(found.spreadF()).isCloseTo(spreadF, within(1e-8));
  }

  @Test
  void samplesOfOneSourceKeepTheLevelWhateverTheirSizes() throws IOException {
    int[] rejected = new int[2];
    for (int trial = 0; trial < 150; trial++) {
      Map<String, String> row =
          overall(
              List.of(
                  sequences(3, "ACGT", 25), sequences(6, "ACGT", 25), sequences(15, "ACGT", 25)),
              "--seed",
              trial,
              "--permutations",
              39);
      rejected[0] += Double.parseDouble(row.get("p_value")) <= 0.1 ? 1 : 0;
      rejected[1] += Double.parseDouble(row.get("p_spread")) <= 0.1 ? 1 : 0;
    }
    // 15 are expected, with a standard deviation of 3.7.
    assertThat(rejected[0]).isBetween(6, 24);
    assertThat(rejected[1]).isBetween(6, 24);
  }

  @Test
  void aNarrowSampleDiffersInSpread() throws IOException {
    String stem = sequences(1, "ACGT", 40).get(0);
    List<String> narrow = sequences(10, "ACGT", 2).stream().map(end -> stem + end).toList();

    assertThat(
            overall(
                List.of(narrow, sequences(10, "ACGT", 42), sequences(10, "ACGT", 42)),
                "--permutations",
                199))
        .containsEntry("samples", "3")
        .containsEntry("sequences", "30")
        .containsEntry("p_value", "0.005")
        .containsEntry("p_spread", "0.005");
  }

  @Test
  void aDifferenceThatOnlyFollowsTheStrataIsNotFound() throws IOException {
    List<List<String>> samples = new ArrayList<>();
    StringBuilder strata = new StringBuilder("id\tstratum\n");
    for (int rich : new int[] {2, 10, 18}) {
      for (int i = 0; i < 20; i++) {
        strata.append("s" + samples.size() + "_" + i + (i < rich ? "\trich\n" : "\tpoor\n"));
      }
      samples.add(
          Stream.concat(
                  sequences(rich, "AAAT", 40).stream(), sequences(20 - rich, "CCGG", 40).stream())
              .toList());
    }
    Path table = Files.writeString(folder.resolve("strata.tsv"), strata);

    assertThat(overall(samples, "--permutations", 199)).containsEntry("p_value", "0.005");
    assertThat(
            Double.parseDouble(
                overall(samples, "--permutations", 199, "--strata", table).get("p_value")))
        .isGreaterThan(0.05);
  }

  @Test
  void aLargeRunIsDrawnDownAndSaysSo() throws IOException {
    Map<String, String> row =
        overall(
            List.of(
                sequences(10, "ACGT", 8), sequences(1600, "ACGT", 8), sequences(1700, "ACGT", 8)),
            "--permutations",
            9);

    assertThat(row).containsEntry("sequences", "3000").containsEntry("sequences_left_out", "310");
  }

  private Map<String, String> overall(List<List<String>> samples, Object... options)
      throws IOException {
    Path in = Files.createDirectories(folder.resolve("in"));
    for (int s = 0; s < samples.size(); s++) {
      StringBuilder fasta = new StringBuilder();
      for (int i = 0; i < samples.get(s).size(); i++) {
        fasta.append(">s" + s + "_" + i + "\n" + samples.get(s).get(i) + "\n");
      }
      Files.writeString(in.resolve("s" + s + ".fasta"), fasta);
    }
    Path trees = folder.resolve("trees.json");
    Path results = folder.resolve("results.tsv");
    Cli.ok("estimate", in, "--alphabet=dna", "-o", trees);
    Cli.ok(
        Stream.concat(
                Stream.of("permute", trees, "--no-controls", "-o", results), Stream.of(options))
            .toArray());
    return Cli.ok("explain", trees, "--results", results, "--overall", "-").rows().get(0);
  }

  private List<String> sequences(int count, String letters, int length) {
    return Stream.generate(
            () ->
                random
                    .ints(length, 0, letters.length())
                    .mapToObj(i -> letters.substring(i, i + 1))
                    .collect(Collectors.joining()))
        .limit(count)
        .toList();
  }
}
