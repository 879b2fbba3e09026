package org.bffs.report.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bffs.report.figure.Clustering.Fork;
import org.junit.jupiter.api.Test;

class ClusteringTest {
  @Test
  void heightsAreThoseOfAverageLinkageByItsDefinition() {
    Random random = new Random(1);
    for (int n = 2; n < 25; n++) {
      double[][] distance = new double[n][n];
      for (int a = 0; a < n; a++) {
        for (int b = 0; b < a; b++) {
          distance[a][b] = distance[b][a] = random.nextDouble();
        }
      }
      double[] expected = byDefinition(distance);
      assertThat(
              Clustering.of(distance).forks().stream().mapToDouble(Fork::height).sorted().toArray())
          .containsExactly(expected, within(1e-12));
    }
  }

  @Test
  void groupsStandTogetherAlsoAmongTies() {
    double[][] distance = new double[9][9];
    IntStream.range(0, 9).forEach(a -> Arrays.setAll(distance[a], b -> a % 3 == b % 3 ? 0 : 1));
    assertThat(Clustering.of(distance).order()).containsExactly(0, 3, 6, 1, 4, 7, 2, 5, 8);
  }

  private static double[] byDefinition(double[][] distance) {
    List<List<Integer>> clusters = new ArrayList<>();
    IntStream.range(0, distance.length).forEach(item -> clusters.add(List.of(item)));
    double[] heights = new double[distance.length - 1];
    for (int step = 0; step < heights.length; step++) {
      heights[step] = Double.POSITIVE_INFINITY;
      List<List<Integer>> best = List.of();
      for (List<Integer> a : clusters) {
        for (List<Integer> b : clusters) {
          double sum =
              a.stream().flatMap(i -> b.stream().map(j -> distance[i][j])).reduce(0.0, Double::sum);
          if (!a.equals(b) && sum / a.size() / b.size() < heights[step]) {
            heights[step] = sum / a.size() / b.size();
            best = List.of(a, b);
          }
        }
      }
      clusters.removeAll(best);
      clusters.add(Stream.concat(best.get(0).stream(), best.get(1).stream()).toList());
    }
    return heights;
  }
}
