package org.bffs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Simulated DNA whose trees are full. .ci/checks/dna goes on to 1 Mb. */
class LongSequencesTest {
  private static final Path PAIRS = Path.of("examples/models/dna-pairs.json");
  private static final Path TRIPLES = Path.of("examples/models/dna-triples.json");

  @TempDir Path folder;

  @Test
  void gcContentDiffersAlthoughThePapersTestIsBlind() throws IOException {
    Cli result = permute(trees("pst", withGc(35), withGc(42)));
    Map<String, String> row = result.rows().get(0);
    assertThat(result.err()).contains("nearly full");
    assertThat(Double.parseDouble(row.get("p_value"))).isGreaterThan(0.05);
    assertThat(row.get("answer")).startsWith("differ");
    assertThat(row.get("differs_in")).startsWith("composition");
  }

  @Test
  void chainsOfEqualLettersDifferInWords() {
    Map<String, String> row = permute(trees("pst", PAIRS, TRIPLES)).rows().get(0);
    assertThat(row.get("answer")).startsWith("differ");
    assertThat(row.get("differs_in")).contains("words");
  }

  @Test
  void withBicThePapersTestTellsThemApartAndFitFindsTheirChain() {
    Path trees = trees("bic", PAIRS, TRIPLES);
    assertThat(Double.parseDouble(permute(trees).rows().get(0).get("p_value"))).isLessThan(0.01);
    List<Map<String, String>> fit =
        Cli.ok("fit", trees, "--model", PAIRS, "--replicates=39").rows();
    assertThat(fit).extracting(row -> row.get("p_value")).containsExactly("1", "0.025");
  }

  private Path withGc(int percent) throws IOException {
    double gc = percent / 200.0;
    String law = List.of(0.5 - gc, gc, gc, 0.5 - gc).toString();
    return Files.writeString(
        folder.resolve("gc" + percent),
        "{\"model\":\"chain\",\"alphabet\":\"dna\",\"contexts\":{\"\":" + law + "}}");
  }

  private Path trees(String estimator, Path first, Path second) {
    Path trees = folder.resolve("trees.json");
    Cli.ok("estimate", draw("a", first), draw("b", second), "--estimator", estimator, "-o", trees);
    return trees;
  }

  private Path draw(String name, Path model) {
    Path fasta = folder.resolve(name + ".fasta");
    Cli.ok(
        "simulate", "--model", model, "--name", name, "--length=20000", "--count=8", "-o", fasta);
    return fasta;
  }

  private static Cli permute(Path trees) {
    return Cli.ok("permute", trees, "--permutations=999");
  }
}
