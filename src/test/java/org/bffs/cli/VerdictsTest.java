package org.bffs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.io.FileUtils;
import org.apache.commons.numbers.combinatorics.BinomialCoefficientDouble;
import org.bffs.resample.Correction;
import org.bffs.test.PairTest;
import org.bffs.test.PairTests;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Table, console and report give one answer, and it never claims more than the test could show. */
class VerdictsTest {
  private static final double ALPHA = 0.05;
  private static final String MERGE_ADVICE = "to merge";
  private static final Pattern HEADING =
      Pattern.compile("(Differ|Alike|Undecided)[^:.]*: \\d pair");

  enum Blocks {
    NONE,
    TWO,
    PAIRED,
    CONFOUNDED
  }

  @Property(seed = "1", tries = 60)
  void aPairThatCouldNotHaveBeenSignificantIsTooFewEverywhere(
      @ForAll @Size(min = 2, max = 3) List<@IntRange(min = 1, max = 12) Integer> sizes,
      @ForAll Blocks blocks,
      @ForAll Correction correction,
      @ForAll @IntRange(min = 0, max = 3) int effort,
      @ForAll boolean controls,
      @ForAll boolean oneSource)
      throws IOException {
    int permutations = new int[] {9, 39, 199, 499}[effort];
    Path folder = Files.createTempDirectory("verdicts");
    try {
      List<Object> args =
          new ArrayList<>(
              List.of(
                  "run",
                  folder.resolve("in"),
                  "-o",
                  folder,
                  "--alphabet=protein",
                  "--detail-pairs=0",
                  "--permutations",
                  permutations,
                  "--correction",
                  correction,
                  controls ? "--controls" : "--no-controls"));
      // So wide a margin lets only the least p-value keep small samples from being alike.
      args.add("--margin=0.9");
      StringBuilder strata = new StringBuilder("id\tstratum\n");
      for (int sample = 0; sample < sizes.size(); sample++) {
        Path file =
            Families.write(
                folder.resolve("in"),
                "s" + sample,
                sizes.get(sample),
                oneSource || sample > 0 ? "MKVLEFDAGH" : "PQRSTEFWYN");
        List<String> ids =
            Files.readAllLines(file).stream().filter(line -> line.startsWith(">")).toList();
        for (int member = 0; member < ids.size(); member++) {
          strata.append(
              ids.get(member).substring(1) + "\tblock" + stratum(blocks, sample, member) + "\n");
        }
      }
      if (blocks != Blocks.NONE) {
        args.addAll(List.of("--strata", Files.writeString(folder.resolve("strata.tsv"), strata)));
      }
      String console = Cli.ok(args.toArray()).err();
      String page = Files.readString(folder.resolve("report.html")).replaceAll("<[^>]*>", "");
      List<Map<String, String>> rows = Cli.rows(Files.readString(folder.resolve("results.tsv")));

      for (int i = 0; i < rows.size(); i++) {
        Map<String, String> row = rows.get(i);
        String lead = controls ? "p_combined" : "p_value";
        double least = least(row, blocks, permutations);
        assertThat(Double.parseDouble(row.get("p_value_least"))).isCloseTo(least, within(1e-12));
        assertThat(row.get("w_critical").equals("NA")).isEqualTo(least > ALPHA);
        if (!couldReject(rows, i, "p_value", least, correction)) {
          assertThat(row.get("verdict")).isEqualTo(controls ? "too-few" : "NA");
        }
        boolean hopeless = !couldReject(rows, i, lead, least, correction);
        if (hopeless) {
          assertThat(row).containsEntry("answer", "undecided");
          assertThat(row.get("too_few")).contains(lead);
        }
        for (String text : List.of(console, page)) {
          String said =
              said(text, row.get("sample_a") + " and " + row.get("sample_b"), rows.size() == 1);
          assertThat(said).as(text).contains(row.get("answer").split("-", 2)[0]);
          assertThat(said.contains("too few")).as(text).isEqualTo(hopeless);
        }
        Statistics.collect(hopeless ? "too few" : row.get("answer"));
      }
      boolean someAlike = rows.stream().anyMatch(row -> row.get("answer").equals("alike"));
      assertThat(console.contains(MERGE_ADVICE)).as(console).isEqualTo(someAlike);
      assertThat(page.contains(MERGE_ADVICE)).isEqualTo(someAlike);
      Statistics.coverage(
          cases ->
              List.of("too few", "alike", "differ")
                  .forEach(kind -> cases.check(kind).count(count -> count >= 3)));
    } finally {
      FileUtils.deleteDirectory(folder.toFile());
    }
  }

  @Test
  void renamingSamplesChangesNoPValue(@TempDir Path folder) throws IOException {
    List<Path> files =
        List.of(
            Families.write(folder, "a", 12, "MKVLEF"),
            Families.write(folder, "b", 25, "MKVLEFF"),
            Families.write(folder, "c", 7, "MKVLEEF"));
    List<List<Map<String, String>>> tables = new ArrayList<>();
    for (String names : List.of("abc", "xyz", "rqp")) {
      Path in = Files.createDirectories(folder.resolve(names));
      for (int i = 0; i < files.size(); i++) {
        Files.copy(files.get(i), in.resolve(names.charAt(i) + ".fasta"));
      }
      tables.add(Cli.ok("permute", Families.trees(in), "--permutations", 199).rows());
    }

    for (PairTest test : PairTests.all()) {
      List<List<String>> values =
          tables.stream()
              .map(rows -> rows.stream().map(row -> row.get(test.p().name())).sorted().toList())
              .toList();
      assertThat(values.get(1)).as("%s", test).isEqualTo(values.get(0));
      // The paper's splits follow the order of the names, as in the results that were published.
      if (!List.of(PairTests.PAPER, PairTests.COPIES).contains(test)) {
        assertThat(values.get(2)).as("%s", test).isEqualTo(values.get(0));
      }
    }
  }

  /** The sentence on an only pair; else the heading under which the pair is first named. */
  private static String said(String text, String names, boolean only) {
    int at = text.indexOf(names);
    assertThat(at).as(text).isNotNegative();
    return only
        ? text.substring(at, text.indexOf('.', at))
        : HEADING
            .matcher(text.substring(0, at))
            .results()
            .reduce((earlier, later) -> later)
            .orElseThrow()
            .group()
            .toLowerCase(Locale.ROOT);
  }

  private static int stratum(Blocks blocks, int sample, int member) {
    return switch (blocks) {
      case NONE -> 0;
      case TWO -> member % 2;
      case PAIRED -> member;
      case CONFOUNDED -> sample;
    };
  }

  /** From counting the splits; where every stratum is balanced, each ties with its mirror image. */
  private static double least(Map<String, String> row, Blocks blocks, int permutations) {
    int[][] counts = new int[12][2];
    for (int side = 0; side < 2; side++) {
      for (int member = 0; member < Integer.parseInt(row.get("n_" + "ab".charAt(side))); member++) {
        counts[stratum(blocks, side, member)][side]++;
      }
    }
    double splits =
        Arrays.stream(counts)
            .mapToDouble(c -> BinomialCoefficientDouble.value(c[0] + c[1], c[0]))
            .reduce(1, (x, y) -> x * y);
    return splits > permutations
        ? 1.0 / (permutations + 1)
        : (Arrays.stream(counts).allMatch(c -> c[0] == c[1]) ? 2 : 1) / splits;
  }

  private static boolean couldReject(
      List<Map<String, String>> rows, int row, String column, double least, Correction correction) {
    double[] p = rows.stream().mapToDouble(each -> Double.parseDouble(each.get(column))).toArray();
    p[row] = least;
    return correction.adjust(p)[row] <= ALPHA + 1e-12;
  }
}
