package org.bffs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
  @TempDir Path folder;

  /** examples/simulate-habitats says what the truth is. */
  @Test
  void theFirstRunFindsWhatWasSimulatedAndEqualsTheSeparateSteps() throws IOException {
    Path out = folder.resolve("new/out");
    Path input = Path.of("examples/habitats.tsv");
    Cli run = Cli.ok("run", input, "--permutations", 999, "-o", out);
    assertThat(run.out()).isEmpty();
    assertThat(Cli.rows(Files.readString(out.resolve("answers.tsv"))))
        .extracting(
            row -> row.get("sample_a") + " " + row.get("sample_b") + ": " + row.get("meaning"))
        .containsExactly(
            "hot-spring lake: differ beyond ancestry",
            "hot-spring ocean: differ as separate lineages",
            "hot-spring river: differ beyond ancestry",
            "lake ocean: differ as separate lineages",
            "lake river: alike",
            "ocean river: differ as separate lineages");
    assertThat(run.err()).containsAnyOf("(A61P)", "(S120R)");

    Path trees = out.resolve("trees.json");
    Path results = out.resolve("results.tsv");
    assertThat(trees).content().isEqualTo(Cli.ok("estimate", input).out());
    assertThat(results).content().isEqualTo(Cli.ok("permute", trees, "--permutations", 999).out());
    Path again = Files.createDirectory(folder.resolve("again"));
    List<Object> explain = new ArrayList<>(List.of("explain", trees, "--results", results));
    for (String table : List.of("samples", "contexts", "motifs", "contrasts", "overall")) {
      explain.add("--" + table + "=" + again.resolve(table + ".tsv"));
    }
    Cli.ok(explain.toArray());
    List<Object> report = new ArrayList<>(explain);
    report.set(0, "report");
    report.addAll(List.of("-o", again.resolve("report.html"), "--summary=-"));
    report.addAll(
        List.of(
            "--answers",
            again.resolve("answers.tsv"),
            "--multiqc",
            again.resolve("bffs_mqc.json")));
    assertThat(run.err())
        .contains(Cli.ok(report.toArray()).out(), "2 differ beyond shared ancestry");
    try (Stream<Path> files = Files.list(again)) {
      assertThat(files)
          .hasSize(8)
          .allSatisfy(
              file -> assertThat(out.resolve(file.getFileName())).hasSameBinaryContentAs(file));
    }
    assertThat(out.toFile().list()).hasSize(11).contains("figures");
  }

  @Test
  void oneSampleCanBeSplitButNotCompared() {
    Path input = Families.write(folder, "only", 14, "MKVLEF");
    Path out = folder.resolve("out");
    Cli.run("run", input, "-o", out).failsWith(3, "only.fasta", "--split");
    assertThat(out).doesNotExist();
    assertThat(Cli.ok("run", input, "-o", out, "--split", "--no-report", "--no-controls").err())
        .contains("Random halves differed in", "of 1 sample.");
    assertThat(out.resolve("report.html")).doesNotExist();
  }

  @Test
  void nothingOfAnEarlierReportIsLeftBehind() throws IOException {
    Path out = folder.resolve("out");
    Path a = Families.write(folder, "a", 6, "MKVLEF");
    Path b = Families.write(folder, "b", 6, "PQRSEF");
    Cli.ok("run", a, b, Families.write(folder, "c", 6, "ACDGEF"), "--permutations=99", "-o", out);
    Path figures = out.resolve("figures");
    assertThat(figures.toFile().list()).contains("map.svg", "pair-2-null.png");
    Path users = Files.createFile(figures.resolve("pair-2-null-edited.png"));

    Cli.ok("run", a, b, "-o", out);
    assertThat(figures.toFile().list())
        .contains("pair-1-null.png")
        .doesNotContain("map.svg", "pair-2-null.png");
    Cli.ok("run", a, b, "-o", out, "--no-report");
    assertThat(figures.toFile().list()).containsExactly(users.getFileName().toString());
    assertThat(out.toFile().list()).doesNotContain("report.html", "bffs_mqc.json", "overall.tsv");
  }

  @Test
  void tinySamplesAreTooFew() throws IOException {
    Path a = Families.write(folder, "a", 3, "MKVLEF");
    Path b = Families.write(folder, "b", 3, "PQRSEF");
    Cli.ok("run", a, b, "-o", folder.resolve("out"), "--no-report");
    assertThat(Cli.rows(Files.readString(folder.resolve("out/results.tsv"))).get(0))
        .containsEntry("p_value", "0.1")
        .containsEntry("verdict", "too-few");
  }

  @Test
  void aFailedRunKeepsEarlierResults() throws IOException {
    Path earlier =
        Files.writeString(
            Files.createDirectory(folder.resolve("out")).resolve("results.tsv"), "kept");
    Path prose = Files.writeString(folder.resolve("notes.txt"), "These are no sequences.\n");
    Cli.run("run", Families.EXAMPLES, prose, "-o", earlier.getParent()).failsWith(3, "notes.txt");
    Cli.run("run", Families.EXAMPLES, "--theta=2", "-o", earlier.getParent()).failsWith(2, "theta");
    assertThat(earlier.getParent().toFile().list()).containsExactly("results.tsv");
    assertThat(earlier).hasContent("kept");
  }
}
