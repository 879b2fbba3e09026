package org.bffs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The steps after a test take its settings from the results, and refuse others. */
class TravellingSettingsTest {
  @TempDir static Path folder;
  private static Path trees;
  private static Path strata;
  private static Path plain;
  private static Path stratified;

  @BeforeAll
  static void testTwoWays() throws IOException {
    Families.write(folder.resolve("in"), "a", 12, "MKVLEF");
    Families.write(folder.resolve("in"), "b", 12, "MKVLEFF");
    trees = Families.trees(folder.resolve("in"));
    strata = strata("strata.tsv", 3);
    plain = folder.resolve("plain.tsv");
    stratified = folder.resolve("stratified.tsv");
    Cli.ok("permute", trees, "--permutations", 299, "-o", plain);
    Cli.ok(
        "permute",
        trees,
        "--permutations",
        299,
        "--strata",
        strata,
        "--copy-threshold",
        0.9,
        "-o",
        stratified);
  }

  @Test
  void theStrataNeedNotBeRepeated() {
    String words = words(stratified);

    assertThat(words)
        .isEqualTo(words(stratified, "--strata", strata, "--copy-threshold", "0.90"))
        .isNotEqualTo(words(plain));
    assertThat(Cli.ok("report", trees, "--results", stratified, "--detail-pairs", 0).out())
        .contains("within strata");
  }

  @ParameterizedTest
  @CsvSource({"explain,--contexts", "report,-o"})
  void anOptionThatContradictsTheResultsIsRefused(String step, String output) throws IOException {
    Cli.run(step, trees, "--results", plain, output, "-", "--strata", strata)
        .failsWith(2, "--strata contradicts", "without it");
    Cli.run(step, trees, "--results", stratified, output, "-", "--strata", strata("other.tsv", 2))
        .failsWith(2, "--strata contradicts", "other strata");
    Cli.run(step, trees, "--results", plain, output, "-", "--copy-threshold", 0.5)
        .failsWith(2, "--copy-threshold 0.5 contradicts", "made with auto");
    Cli.run(step, trees, "--results", plain, output, "-", "--weights", "0,1,1,1,1")
        .failsWith(2, "--weights 0,1,1,1,1 contradicts");
  }

  @Test
  void aTestThatStoppedEarlyStillExplainsWithAllItsPermutations() {
    Path stopped = folder.resolve("stopped.tsv");
    Cli.ok("permute", trees, "--permutations", 299, "--stop-after", 1, "--split", "-o", stopped);
    Path whole = folder.resolve("whole.tsv");
    Cli.ok("permute", trees, "--permutations", 299, "--split", "-o", whole);

    assertThat(Cli.ok("merge", stopped).rows())
        .allMatch(row -> Integer.parseInt(row.get("permutations")) < 299);
    assertThat(words(stopped)).isEqualTo(words(whole));
  }

  @Test
  void aMergeKeepsTheMarginOfTheTest() {
    Path wide = folder.resolve("wide.tsv");
    Path narrow = folder.resolve("narrow.tsv");
    Cli.ok(
        "permute", trees, "--split", "--no-controls", "--alpha", 0.01, "--margin", 0.9, "-o", wide);
    Cli.ok(
        "permute",
        trees,
        "--split",
        "--no-controls",
        "--alpha",
        0.01,
        "--margin",
        1e-9,
        "-o",
        narrow);

    assertThat(Cli.ok("merge", wide, "--correction", "none").rows())
        .hasSize(2)
        .allMatch(row -> row.get("answer").equals("alike"));
    assertThat(Cli.ok("merge", narrow, "--correction", "none").rows())
        .hasSize(2)
        .allMatch(row -> row.get("answer").equals("undecided"));
  }

  @Test
  void aCutCellOfStrataIsRefused() throws IOException {
    Path cut =
        Files.writeString(
            folder.resolve("cut.tsv"), Files.readString(stratified).replaceFirst(";3x1\t", "\t"));

    Cli.run("explain", trees, "--results", cut, "--contexts", "-")
        .failsWith(3, "cut.tsv: line 2", "damaged");
  }

  private static Path strata(String name, int count) throws IOException {
    List<Map<String, String>> members = Cli.ok("inspect", trees).rows();
    return Files.write(
        folder.resolve(name),
        IntStream.range(0, members.size())
            .mapToObj(i -> members.get(i).get("id") + "\tbatch" + i % count)
            .toList());
  }

  private static String words(Path results, Object... options) {
    return Cli.ok(
            Stream.concat(
                    Stream.of("explain", trees, "--results", results, "--contexts", "-"),
                    Stream.of(options))
                .toArray())
        .out();
  }
}
