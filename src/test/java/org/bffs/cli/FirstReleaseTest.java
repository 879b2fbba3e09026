package org.bffs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The stored files of release 0.1.0 open in every step, with the options as they were given then.
 */
class FirstReleaseTest {
  private static final Path STORED = Path.of("src/test/resources/org/bffs/store/release-0.1.0");
  private static final Path TREES = STORED.resolve("trees.json");
  private static final Path RESULTS = STORED.resolve("results.tsv");
  private static final Path STRATA = STORED.resolve("strata.tsv");

  @TempDir Path folder;

  @Test
  void itsShardsAndItsWholeTableKeepEveryCellAndGainAnAnswer() throws IOException {
    Cli merged = Cli.ok("merge", STORED.resolve("shard-2.tsv"), STORED.resolve("shard-1.tsv"));
    List<Map<String, String>> stored = Cli.rows(Files.readString(RESULTS));

    for (int row = 0; row < stored.size(); row++) {
      assertThat(merged.rows().get(row))
          .containsAllEntriesOf(stored.get(row))
          .containsEntry("p_combined", "NA")
          .containsEntry("settings", "NA");
    }
    // It had no bound on the effect, so no pair is alike.
    assertThat(merged.rows())
        .extracting(row -> row.get("answer"))
        .containsExactly("undecided", "differ", "differ");
    assertThat(Cli.ok("merge", RESULTS).out()).isEqualTo(merged.out());
  }

  @Test
  void explainingItsResultsGivesItsTables() {
    for (String table : List.of("samples", "contexts")) {
      Cli explained =
          Cli.ok(
              "explain",
              TREES,
              "--results",
              RESULTS,
              "--strata",
              STRATA,
              "--copy-threshold",
              0.9,
              "--max-words",
              3,
              "--" + table,
              "-");
      assertThat(STORED.resolve(table + ".tsv")).content().isEqualTo(explained.out());
    }
  }

  @Test
  void itsTablesMakeAReport() {
    Cli report =
        Cli.ok(
            "report",
            TREES,
            "--results",
            RESULTS,
            "--strata",
            STRATA,
            "--copy-threshold",
            0.9,
            "--samples",
            STORED.resolve("samples.tsv"),
            "--contexts",
            STORED.resolve("contexts.tsv"),
            "--detail-pairs",
            1);

    assertThat(report.out()).contains("199", "within strata").doesNotContain("to merge");
  }

  @Test
  void itsListedWeightsMustBeGivenAgain() {
    Path weighted = STORED.resolve("weighted.tsv");

    assertThat(
            Cli.ok(
                    "explain",
                    TREES,
                    "--results",
                    weighted,
                    "--contexts",
                    "-",
                    "--weights",
                    "0,1,1,0,0")
                .rows())
        .hasSize(60);
    Cli.run("explain", TREES, "--results", weighted, "--contexts", "-").failsWith(2, "--weights");
    Cli.run("explain", TREES, "--results", weighted, "--contexts", "-", "--weights", "0,1,2,0,0")
        .failsWith(3, "weighted.tsv: line 2", "W does not come from");
  }

  @Test
  void aPairThatItsPermutationsKeptFromSignificanceBecomesTooFew() {
    assertThat(Cli.ok("merge", STORED.resolve("weighted.tsv")).rows())
        .hasSize(3)
        .allMatch(
            row -> row.get("too_few").equals("p_value") && row.get("answer").equals("undecided"));
  }

  @Test
  void theSameTestTodayGivesThePapersNumbersAgain() throws IOException {
    List<Map<String, String>> today =
        Cli.ok("permute", TREES, "--permutations", 199, "--strata", STRATA, "--no-controls").rows();
    List<Map<String, String>> stored = Cli.rows(Files.readString(RESULTS));

    for (String column : List.of("w", "r_squared", "distance", "p_value")) {
      assertThat(today)
          .extracting(row -> row.get(column))
          .isEqualTo(stored.stream().map(row -> row.get(column)).toList());
    }
  }
}
