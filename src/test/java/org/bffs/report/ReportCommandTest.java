package org.bffs.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.bffs.cli.Cli;
import org.bffs.cli.Main;
import org.bffs.report.figure.RowCharts;
import org.bffs.report.figure.Series;
import org.bffs.report.section.Block;
import org.bffs.report.section.Contents;
import org.bffs.report.section.Figure;
import org.bffs.report.section.Section;
import org.bffs.report.summary.Summary;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
  private static final String SCRIPT = "<script>alert(1)</script>";

  @TempDir static Path shared;
  @TempDir Path folder;
  private static Path trees;
  private static Path results;

  @BeforeAll
  static void compareTwoExamples() throws IOException {
    Path examples = Path.of("examples/families").toAbsolutePath();
    Path extra = shared.resolve("b.fasta");
    Files.writeString(extra, Files.readString(examples.resolve("family-b.fasta")) + ">empty\n");
    Path sheet = shared.resolve("sheet.tsv");
    Files.writeString(
        sheet,
        "sample\tpath\n" + SCRIPT + "\t" + examples.resolve("family-a.fasta") + "\nβ|b\t" + extra);
    trees = shared.resolve("trees.json");
    results = shared.resolve("results.tsv");
    Cli.ok("estimate", "--samplesheet", sheet, "-o", trees);
    Cli.ok("permute", trees, "--permutations", 199, "-o", results);
  }

  @Test
  void writesEveryFigureAsPngAndSvgAndKeepsNamesText() throws Exception {
    Path figures = folder.resolve("my figures");
    Path page = folder.resolve("report.html");
    Path multiQc = folder.resolve("bffs_mqc.json");
    Path markdown = folder.resolve("summary.md");
    Cli.ok(
        "report",
        trees,
        "--results",
        results,
        "--figures",
        figures,
        "--linked-figures",
        "--multiqc",
        multiQc,
        "--galaxy-markdown",
        markdown,
        "-o",
        page);

    String html = Files.readString(page);
    List<String> names =
        List.of(
            "heatmap",
            "pair-1-null",
            "pair-1-controls",
            "pair-1-lengths",
            "pair-1-ordination",
            "pair-1-witness",
            "sample-sizes",
            "sample-lengths",
            "sample-trees");
    for (String name : names) {
      assertThat(html).contains("src=\"my%20figures/" + name + ".png\"");
      assertThat(ImageIO.read(figures.resolve(name + ".png").toFile()).getWidth())
          .isGreaterThanOrEqualTo(1000);
      assertThat(svgText(figures.resolve(name + ".svg"))).isNotBlank();
    }
    assertThat(svgText(figures.resolve("pair-1-lengths.svg")))
        .contains("<script>ale…1)</script>", "β|b");
    assertThat(html).doesNotContain(SCRIPT, "data:image").matches("\\p{ASCII}*");
    assertThat(Pages.words(html))
        .contains(SCRIPT + " and β|b differ", "depth 4, ratio 1.05")
        .containsPattern("Skipped, altered or flagged input\\..{0,80}β\\|b \\(");
    assertThat(Files.readString(markdown))
        .contains(
            "|\\<script\\>alert\\(1\\)\\<\\/script\\>||30||", "β\\|b", "pair-1-ordination.png");
    assertThat(tokens(multiQc))
        .containsSequence("section_name", "?script?alert(1)?/script?; &#946;|b")
        .containsSequence(
            "&lt;script&gt;alert(1)&lt;/script&gt;",
            "{",
            "differ_beyond_ancestry",
            "0",
            "differ",
            "1");
  }

  @Test
  void givesTheSameBytesInAnyLocaleAndWithAnyThreads() {
    String expected = Cli.ok("report", trees, "--results", results, "--threads", 1).out();
    Locale usual = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("ar-EG"));
      assertThat(Cli.ok("report", trees, "--results", results, "--threads", 3).out())
          .isEqualTo(expected);
    } finally {
      Locale.setDefault(usual);
    }
    assertThat(expected).contains("<svg").doesNotContain(shared.toString());
  }

  @Test
  void takesTheStrataFromTheResultsOrElseDrawsNoWrongNullDistribution() throws IOException {
    List<String> strata = new ArrayList<>(List.of("id\tstratum"));
    Cli.ok("inspect", trees).rows().stream()
        .map(row -> row.get("id"))
        .distinct()
        .forEach(id -> strata.add(id + "\t" + strata.size() % 5));
    Path table = Files.write(folder.resolve("strata.tsv"), strata);
    Path within = folder.resolve("within.tsv");
    Cli.ok(
        "permute", trees, "--permutations", 199, "--no-controls", "--strata", table, "-o", within);
    assertThat(Cli.ok("report", trees, "--results", within).out())
        .contains("Null distribution of W", "199 random permutations within strata");

    Path old = asOfFirstRelease(within);
    Cli forgotten = Cli.ok("report", trees, "--results", old);
    assertThat(forgotten.err()).contains("--strata");
    assertThat(forgotten.out()).doesNotContain("Null distribution of W", "within strata");
    assertThat(Cli.ok("report", trees, "--results", old, "--strata", table).out())
        .contains("Null distribution of W", "199 random permutations within strata");
  }

  @Test
  void methodsOfAnOldTableStateOnlyWhatItTellsOrIsGiven() throws IOException {
    Path old = asOfFirstRelease(results);
    assertThat(Pages.words(Cli.ok("report", "--results", old).out()))
        .contains("made with bffs 0.1.0", "test with near-copies collapsed: p = 0.005")
        .doesNotContain("threshold", "combined test:", "merge");
    assertThat(Cli.ok("report", "--results", old, "--copy-threshold", 0.9).out())
        .contains("threshold for near-copies was 0.9.");
  }

  @Test
  void writesTheAnswerAloneAsTextAndAsATable() throws IOException {
    Path summary = folder.resolve("summary.txt");
    Cli report = Cli.ok("report", "--results", results, "--summary", summary, "--answers", "-");
    assertThat(summary).content(UTF_8).startsWith(SCRIPT + " and β|b differ");
    assertThat(report.out()).startsWith("answer\t").hasLineCount(2);
    assertThat(report.rows().get(0))
        .containsEntry("answer", "differ")
        .containsEntry("test", "p_combined")
        .containsEntry("p_adjusted", Cli.rows(Files.readString(results)).get(0).get("p_combined"));
  }

  @Test
  void saysWhenTheTreesAreFull() throws IOException {
    Path full = folder.resolve("full.json");
    Path table = folder.resolve("full.tsv");
    Cli.ok("estimate", "examples/families", "--depth", 1, "--ratio", 1.0001, "-o", full);
    Cli.ok("permute", full, "--permutations", 199, "--no-controls", "-o", table);
    assertThat(Cli.ok("report", full, "--results", table, "--summary", "-").out())
        .contains("nearly full", "--estimator bic");
  }

  @Test
  void drawsTheNullDistributionOfATestThatStoppedEarly() {
    Path stopped = folder.resolve("stopped.tsv");
    Cli.ok("permute", trees, "--split", "--no-controls", "--stop-after", 5, "-o", stopped);
    Cli report = Cli.ok("report", trees, "--results", stopped, "--detail-pairs", 1);
    assertThat(report.err()).isEmpty();
    assertThat(report.out()).contains("Null distribution of W", "with sequential stopping");
  }

  @Test
  void reportsOnHalvesOfRootedTreesWithListedWeights() throws IOException {
    Path rooted = folder.resolve("rooted.json");
    Path halves = folder.resolve("halves.tsv");
    Cli.ok("simulate", "--model", "binomial:2,0.7", "--depth", 2, "--count", 12, "-o", rooted);
    Cli.ok("permute", rooted, "--split", "--weights", "1,1,2", "-o", halves);

    Cli report = Cli.ok("report", rooted, "--results", halves);
    assertThat(report.err()).isEmpty();
    assertThat(Pages.words(report.out()))
        .contains(
            "Random halves differed in", "W in 924 splits of the pooled trees", "weights 1,1,2")
        .doesNotContain("sequence");
    assertThat(Cli.ok("report", rooted, "--results", asOfFirstRelease(halves)).err())
        .contains("--weights");
  }

  @Test
  void plotsPowerAndFitWithoutResults() throws IOException {
    Path power =
        Files.writeString(
            folder.resolve("power.tsv"),
            """
            n alpha theta power
            10 0.05 0.35 0.3
            40 0.05 0.35 0.85
            80 0.05 0.35 0.99
            160 0.05 0.35 NA
            80 0.01 0.35 0.8
            """
                .replace(' ', '\t'));
    Path fit =
        Files.writeString(
            folder.resolve("fit.tsv"),
            "sample\tn\ttheta\tw\tp_value\n'=x\t50\t0.35\t0.4\t0.001\ny\t50\t0.35\t0.1\t0.6\n");
    Cli report = Cli.ok("report", "--power", power, "--fit", fit, "--figures", folder);
    assertThat(Pages.words(report.out()))
        .contains(
            "1 of 2 samples departs from the model.",
            "is rejected for =x.",
            "reaches 80% power is 40 per sample, with 85% (level 0.05, theta 0.35)");
    assertThat(folder.resolve("power-1.png")).exists();
    assertThat(folder.resolve("fit.svg")).exists();
  }

  @Test
  void aFigureThatFailsCostsOnlyItself() throws IOException {
    Series one = new Series("", new double[] {1});
    List<Figure> figures =
        List.of(
            new Figure(
                "bad", "", "", () -> RowCharts.counts("", "", List.of("a", "b"), List.of(one))),
            new Figure("good", "", "", () -> RowCharts.counts("", "", List.of("a"), List.of(one))));
    Section section = new Section("s", "", Section.Kind.PAIR, List.of(new Block.Figures(figures)));
    Contents contents =
        new Contents(new Summary("", List.of(), List.of(), List.of()), List.of(section));
    List<String> warnings = new ArrayList<>();
    assertThat(new Report(contents, false, 1, warnings::add).html(null))
        .contains("bad could not be drawn", "figure-good");
    assertThat(warnings).hasSize(1);
  }

  @Test
  void isWrittenOnAJavaWithoutGraphics() throws Exception {
    Path page = folder.resolve("report.html");
    Path log = folder.resolve("log");
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--limit-modules=java.base,java.logging",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "report",
                trees.toString(),
                "--results",
                results.toString(),
                "--figures",
                folder.toString(),
                "-o",
                page.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    assertThat(java.waitFor()).as(Files.readString(log)).isZero();
    assertThat(Files.readString(log)).contains("warning: Figures could not be drawn");
    assertThat(Files.readString(page))
        .contains("Figures could not be drawn", "figure-pair-1-ordination");
    assertThat(folder.resolve("heatmap.svg")).isNotEmptyFile();
    assertThat(folder.resolve("heatmap.png")).doesNotExist();
  }

  @Test
  void refusesWhatItCannotReportOnAndLeavesNothing() throws IOException {
    Path other = folder.resolve("other.tsv");
    String table = Files.readString(results);
    Map<String, String> row = Cli.rows(table).get(0);
    Files.writeString(other, table.replace(row.get("w"), "0.5"));
    Cli.run(
            "report",
            trees,
            "--results",
            other,
            "--figures",
            folder.resolve("figures"),
            "-o",
            folder.resolve("r.html"))
        .failsWith(3, "other.tsv: line 2", "this W");
    try (Stream<Path> left = Files.list(folder)) {
      assertThat(left).containsExactly(other);
    }
    Files.writeString(other, table.replace("false\t0.005", "false\t2"));
    Cli.run("report", "--results", other).failsWith(3, "other.tsv: line 2", "p_value");
    Cli.ok("permute", trees, "--permutations", 19, "--shard", "1/2", "-o", folder.resolve("1.tsv"));
    Cli.ok("permute", trees, "--permutations", 19, "--shard", "2/2", "-o", folder.resolve("2.tsv"));
    Path shard =
        folder.resolve(Files.readAllLines(folder.resolve("1.tsv")).size() > 1 ? "1.tsv" : "2.tsv");
    Cli.run("report", "--results", shard).failsWith(3, "bffs-merge");
    Cli.run("report", "--power", results).failsWith(3, "results.tsv", "bffs-power");
    Files.writeString(other, "n\talpha\ttheta\tpower\n10\t0.05\t0.35\thigh\n");
    Cli.run("report", "--power", other).failsWith(3, "other.tsv: line 2", "'high'");
    Cli.run("report", trees).failsWith(2, "--results");
    Cli.run("run", "examples/families", "--report-theta", 0.1, "-o", folder)
        .failsWith(2, "--report-theta");
    Cli.run("report", "--results", results, "--linked-figures").failsWith(2, "--figures");
  }

  /** Release 0.1.0 wrote the first 27 columns. */
  private Path asOfFirstRelease(Path table) throws IOException {
    return Files.write(
        folder.resolve("old.tsv"),
        Files.readAllLines(table).stream()
            .map(line -> String.join("\t", Arrays.copyOf(line.split("\t"), 27)))
            .toList());
  }

  private static String svgText(Path file) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(file.toFile())
        .getDocumentElement()
        .getTextContent();
  }

  private static List<String> tokens(Path json) throws IOException {
    List<String> tokens = new ArrayList<>();
    try (JsonParser parser = new JsonFactory().createParser(json.toFile())) {
      while (parser.nextToken() != null) {
        tokens.add(parser.getText());
      }
    }
    return tokens;
  }
}
