package org.bffs.analysis.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.cli.Cli;
import org.bffs.io.Source;
import org.bffs.store.TreeFiles;
import org.bffs.store.table.SampleRow;
import org.bffs.tree.NodeWeights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SampleDescriberTest {
  @Test
  void neitherMemoryNorThreadsChangeTheRows(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("trees.json");
    Cli.ok("estimate", "examples/families", "-o", file);
    List<NodeWeights> weightings = List.of(NodeWeights.theta(0.1), NodeWeights.theta(0.35));
    try (TreeFiles trees = TreeFiles.open(List.of(Source.of(file)))) {
      Neighbours all = new Neighbours(trees.catalogue().stream().map(e -> e.name()).toList());

      List<SampleRow> oneAtATime =
          new SampleDescriber(trees, weightings, sample -> -1, 3).rows(all::of, 1);

      assertThat(oneAtATime)
          .hasSize(2 * trees.catalogue().size())
          .allMatch(row -> row.nearest() != null)
          .isEqualTo(
              new SampleDescriber(trees, weightings, sample -> -1, 1)
                  .rows(all::of, Long.MAX_VALUE));
    }
  }

  @Test
  void amongThousandsOfSamplesOnlyTheNearestAreCompared() {
    Neighbours neighbours =
        new Neighbours(IntStream.range(0, 5000).mapToObj(i -> "s" + i).toList());
    for (int i = 1; i < 100; i++) {
      neighbours.offer("s0", "s" + i, i == 99 ? Double.NaN : -i);
    }

    assertThat(neighbours.of("s0")).hasSize(10).startsWith("s98", "s97");
    assertThat(neighbours.of("s1")).containsExactly("s0");
    assertThat(neighbours.of("s99")).isEmpty();
  }
}
