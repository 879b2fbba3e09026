package org.bffs.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bffs.cli.Cli;
import org.bffs.io.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
  @TempDir Path folder;

  @Test
  void itGivesTheCommandLinesTables() throws IOException {
    Random random = new Random(1);
    Map<String, List<String>> samples = new HashMap<>();
    for (String name : List.of("plain", "=same", "planted")) {
      List<String> sequences =
          Stream.generate(
                  () ->
                      random
                              .ints(60, 0, 4)
                              .mapToObj(i -> "acgu".substring(i, i + 1))
                              .collect(Collectors.joining())
                          + (name.equals("planted") ? "GAU-UACAGG" : ""))
              .limit(15)
              .toList();
      samples.put(name, sequences);
      Files.write(
          Files.createDirectories(folder.resolve("in")).resolve(name + ".fasta"),
          IntStream.range(0, 15).mapToObj(i -> ">" + i + "\n" + sequences.get(i)).toList());
    }
    Cli.ok(
        "run",
        folder.resolve("in"),
        "-o",
        folder,
        "--no-report",
        "--permutations=199",
        "--seed=3",
        "--theta=0.2",
        "--depth=3",
        "--ratio=1.3",
        "--correction=holm",
        "--margin=0.3",
        "--alpha=0.1",
        "--both-strands");

    List<ComparedPair> pairs =
        Comparison.withDefaults()
            .withPermutations(199)
            .withSeed(3)
            .withTheta(0.2)
            .withEstimator("pst", 3, Map.of("ratio", 1.3))
            .withCorrection("holm")
            .withMargin(0.3)
            .withAlpha(0.1)
            .withBothStrands(true)
            .withThreads(2)
            .run(samples, warning -> {});

    assertSame(pairs.stream().map(ComparedPair::results).toList(), "results.tsv");
    assertSame(pairs.stream().flatMap(pair -> pair.motifs().stream()).toList(), "motifs.tsv");
    assertSame(pairs.stream().flatMap(pair -> pair.words().stream()).toList(), "contexts.tsv");
    assertThat(pairs)
        .extracting(pair -> pair.sampleA() + " " + pair.sampleB() + " " + pair.answer())
        .containsExactly("=same plain ALIKE", "=same planted DIFFER", "plain planted DIFFER");
    assertThat(pairs.get(2).differsIn()).contains("length", "motif");
  }

  /** The example of docs/library.md. */
  @Test
  void samplesTooSmallForATestAreUndecidedAndWarnedOf() {
    List<String> warnings = new ArrayList<>();

    ComparedPair pair =
        Comparison.withDefaults()
            .run(
                Map.of(
                    "a",
                    List.of("MKVLMKIL", "MKILMEVF", "MRVLFKIL"),
                    "b",
                    List.of("GSGTGSPW", "GSGSPTGW", "GTGSPSQW")),
                warnings::add)
            .get(0);

    assertThat(pair.answer()).isEqualTo(Answer.UNDECIDED);
    assertThat(pair.results().number("p_value")).isEqualTo(0.1);
    assertThat(pair.results().number("p_ancestry")).isNaN();
    assertThat(warnings).anyMatch(warning -> warning.contains("too few"));
    assertThatIllegalArgumentException().isThrownBy(() -> pair.results().number("answer"));
    assertThatIllegalArgumentException().isThrownBy(() -> pair.results().text("nothing"));
  }

  @Test
  void badValuesAndSamplesAreRefused() {
    Comparison comparison = Comparison.withDefaults();
    List<Runnable> calls =
        List.of(
            () -> comparison.withAlpha(1),
            () -> comparison.withTheta(2),
            () -> comparison.withCorrection("sidak"),
            () -> comparison.withThreads(0),
            () -> comparison.withCopyThreshold(0.2),
            () -> comparison.withEstimator("bic", 4, Map.of("ratio", 2.0)),
            () -> comparison.withAlphabet("protein").withBothStrands(true),
            () -> comparison.run(Map.of("a", List.of("MKVL")), warning -> {}),
            () -> comparison.run(Map.of("a", List.of("MKVL"), "b", List.of()), warning -> {}));
    calls.forEach(call -> assertThatIllegalArgumentException().isThrownBy(call::run));
  }

  private void assertSame(List<TableRow> rows, String file) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(file));
    assertThat(rows).isNotEmpty();
    assertThat(String.join("\t", rows.get(0).columns())).isEqualTo(lines.get(0));
    assertThat(
            rows.stream()
                .map(
                    row ->
                        row.columns().stream()
                            .map(row::text)
                            .map(Cells::oneLine)
                            .collect(Collectors.joining("\t"))))
        .containsExactlyElementsOf(
            lines.stream().skip(1).map(line -> line.replace("'=", "=")).toList());
  }
}
