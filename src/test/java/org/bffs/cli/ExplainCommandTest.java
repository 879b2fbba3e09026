package org.bffs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.io.Source;
import org.bffs.store.table.ContextRow;
import org.bffs.store.table.SampleRow;
import org.bffs.support.Seeds;
import org.bffs.test.control.Scenario;
import org.bffs.test.control.SimulatedFamilies;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainCommandTest {
  @TempDir static Path common;
  @TempDir Path folder;
  private static Path trees;
  private static Path results;
  private static String motif;

  /** The samples "plain" and "planted" are of one family; "=other" holds a stray and a copy. */
  @BeforeAll
  static void testThreeSamples() throws IOException {
    UniformRandomProvider random = Seeds.stream(1, "explain");
    List<String> family = SimulatedFamilies.protein(101, random);
    Scenario.Trial trial = Scenario.MOTIF.draw(List.of(family.subList(0, 100)), 50, 50, random);
    motif = trial.motif();
    List<String> other = new ArrayList<>(SimulatedFamilies.protein(18, random));
    other.addAll(List.of(other.get(0) + "X", family.get(100)));
    SimulatedFamilies.write(common.resolve("in"), "plain", trial.a());
    SimulatedFamilies.write(common.resolve("in"), "planted", trial.b());
    SimulatedFamilies.write(common.resolve("in"), "=other", other);
    trees = Families.trees(common.resolve("in"));
    results = permute(trees, "results.tsv");
  }

  @Test
  void aPlantedMotifHeadsItsPair() {
    Map<String, String> first =
        explain(results, "--contexts", "-").rows().stream()
            .filter(row -> row.get("sample_a").equals("plain"))
            .findFirst()
            .orElseThrow();

    assertThat(first.get("word")).hasSizeGreaterThan(1).isSubstringOf(motif);
    assertThat(first).containsEntry("rank", "1").containsEntry("p_adjusted", "0.01");
    assertThat(first.get("z")).startsWith("-");
  }

  @Test
  void theSamplesTableCountsUnitsAndNamesTheStray() {
    List<Map<String, String>> rows = explain(results, "--samples", "-").rows();

    assertThat(rows.get(0))
        .containsEntry("sample", "'=other")
        .containsEntry("sequences", "20")
        .containsEntry("units", "19")
        .containsEntry("misplaced", "1")
        .containsEntry("notes", "letters_outside_alphabet: 1");
    assertThat(rows.get(0).get("misplaced_ids")).startsWith("'=other19 (pla");
    assertThat(rows.get(1)).containsEntry("sample", "plain").containsEntry("nearest", "planted");
  }

  @Test
  void lengthsAndTreeSizesAreThoseOfTheRecords() throws IOException {
    // These trees have 1, 8 and 8 nodes with the root.
    SimulatedFamilies.write(folder.resolve("in"), "a", List.of("AAAA", "MKVLMKIL"));
    SimulatedFamilies.write(folder.resolve("in"), "b", List.of("ACADACAE"));
    Path small = folder.resolve("small.json");
    Cli.ok("estimate", folder.resolve("in"), "--alphabet", "protein", "-o", small);

    Cli explained =
        Cli.ok("explain", small, "--results", permute(small, "small.tsv"), "--samples", "-");

    // Five nodes of depth 1, one of 2 and one of 3 lie between the trees of a.
    assertThat(explained.out().lines().skip(1))
        .containsExactly(
            "a\t0.35\t2\t2\t4\t6\t8\t1\t4.5\t8\t1.915375\tNA\tNA\tNA\t\t",
            "b\t0.35\t1\t1\t8\t8\t8\t8\t8\t8\tNA\tNA\tNA\tNA\t\t");
  }

  @Test
  void wordsAreListedForTheClosestPairsOrForThoseNamed() throws IOException {
    Path pairs = Files.writeString(folder.resolve("pairs.tsv"), "planted\tplain\n");

    Cli closest = explain(results, "--contexts", "-", "--max-pairs", 2, "--max-words", 3);
    Cli named = explain(results, "--contexts", "-", "--max-pairs", 0, "--pairs", pairs);

    assertThat(closest.rows())
        .hasSize(6)
        .filteredOn(row -> row.get("sample_a").equals("plain"))
        .hasSize(3);
    assertThat(closest.err()).contains("2 of 3 pairs");
    assertThat(named.rows()).hasSize(20).allMatch(row -> row.get("sample_a").equals("plain"));
    assertThat(explain(results, "--contexts", "-", "--max-pairs", 0).rows()).isEmpty();
  }

  @Test
  void halvesAreDrawnAgainWithTheSeedOfTheResults() {
    Path split = permute(trees, "split.tsv", "--split", "--seed", 7, "--theta", "0.1,0.35");

    assertThat(explain(split, "--contexts", "-", "--max-words", 1).rows())
        .extracting(row -> row.get("sample_b") + " " + row.get("theta"))
        .hasSize(6)
        .endsWith("planted#2 0.1", "planted#2 0.35");
  }

  @Test
  void treesWithoutSequencesHaveNumberedNodesAndNoLengths() {
    Path a = folder.resolve("a.json");
    Path b = folder.resolve("b.json");
    Cli.ok("simulate", "--model", "binomial:2,0.3", "--depth", 3, "--name", "a", "-o", a);
    Cli.ok("simulate", "--model", "binomial:2,0.9", "--depth", 3, "--name", "b", "-o", b);
    Path table = folder.resolve("results.tsv");
    Cli.ok("permute", a, b, "--permutations", 99, "-o", table);

    assertThat(Cli.ok("explain", a, b, "--results", table, "--contexts", "-").rows())
        .isNotEmpty()
        .allMatch(row -> row.get("word").matches("[12](\\.[12])*"));
    assertThat(Cli.ok("explain", a, b, "--results", table, "--samples", "-").rows().get(0))
        .containsEntry("units", "NA")
        .containsEntry("length_median", "NA")
        .containsEntry("nearest", "b");
  }

  @Test
  void bothTablesAreReadBackUnchanged() throws IOException {
    Path samples = folder.resolve("samples.tsv");
    Path contexts = folder.resolve("contexts.tsv");
    explain(results, "--samples", samples, "--contexts", contexts);
    ByteArrayOutputStream samplesAgain = new ByteArrayOutputStream();
    ByteArrayOutputStream contextsAgain = new ByteArrayOutputStream();

    SampleRow.TABLE.write(SampleRow.TABLE.read(Source.of(samples)), samplesAgain);
    ContextRow.TABLE.write(ContextRow.TABLE.read(Source.of(contexts)), contextsAgain);

    assertThat(samples).hasBinaryContent(samplesAgain.toByteArray());
    assertThat(contexts).hasBinaryContent(contextsAgain.toByteArray());
  }

  @Test
  void resultsOfOtherTreesOrWeightsAreRefused() throws IOException {
    Path weighted = permute(trees, "weighted.tsv", "--weights", "0,1,1,0,0");
    Path renamed =
        Files.writeString(
            folder.resolve("renamed.tsv"), Files.readString(results).replace("planted", "gone"));
    Path out = folder.resolve("out.tsv");

    Path otherTrees = folder.resolve("other.json");
    Cli.ok("estimate", common.resolve("in"), "--depth", 3, "-o", otherTrees);

    assertThat(explain(weighted, "--contexts", "-").rows())
        .hasSize(60)
        .isEqualTo(explain(weighted, "--contexts", "-", "--weights", "0,1.0,1,0,0").rows());
    Cli.run("explain", trees, "--results", weighted, "--contexts", out, "--weights", "0,1,2,0,0")
        .failsWith(2, "--weights 0,1,2,0,0 contradicts", "made with 0,1,1,0,0");
    Cli.run("explain", otherTrees, "--results", results, "--contexts", out)
        .failsWith(3, "results.tsv: line 2", "W does not come from");
    Cli.run("explain", trees, "--results", renamed, "--samples", out)
        .failsWith(3, "renamed.tsv: line 3", "'gone'");
    Cli.run("explain", trees, "--results", results).failsWith(2, "--samples");
    assertThat(out).doesNotExist();
  }

  private static Path permute(Path input, String name, Object... options) {
    Path table = common.resolve(name);
    List<Object> args =
        new ArrayList<>(
            List.of("permute", input, "--no-controls", "--permutations", 99, "-o", table));
    args.addAll(List.of(options));
    Cli.ok(args.toArray());
    return table;
  }

  private static Cli explain(Path table, Object... options) {
    List<Object> args = new ArrayList<>(List.of("explain", trees, "--results", table));
    args.addAll(List.of(options));
    return Cli.ok(args.toArray());
  }
}
