package org.bffs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PowerCommandTest {
  private static final String MODEL_2_1 =
      "--model=mixture:2,0.5,0.45,0.5 --against=mixture:2,0.5,0.1,0.85";

  @TempDir Path folder;

  @Test
  void permutationsAreRefusedWithModels() {
    Cli.run("power", "--model=binomial:2,0.5", "--against=binomial:2,0.6", "--permutations=99")
        .failsWith(2, "--permutations needs tree files");
  }

  @Test
  void severalLevelsGiveARowEach() {
    assertThat(power(MODEL_2_1 + " --sizes=5 --replicates=20 --alpha=0.1,0.05").rows())
        .extracting(row -> row.get("alpha"))
        .containsExactly("0.05", "0.1");
  }

  @Test
  void matchesAPowerKnownInClosedForm() {
    // Trees are coins here. Under the mixture |X - Y| + 10 is Binomial(20, 1/2) folded, so the
    // 0.95 quantile of W / theta is 4/10; and P(Binomial(20, 0.7) >= 15 or <= 5) = 0.4164.
    Map<String, String> row =
        power("--model=binomial:1,0.3 --against=binomial:1,0.7 --depth=1 --sizes=10 --theta=0.1")
            .rows()
            .get(0);
    assertThat(row).containsEntry("w_critical", "0.04").containsEntry("sample_b", "binomial:1,0.7");
    assertThat(number(row, "power")).isCloseTo(0.4164, within(0.05));
  }

  @Test
  void theStatisticsAreThoseBehindTheTableWhateverTheThreads() throws IOException {
    Path file = folder.resolve("w.tsv");
    String options = MODEL_2_1 + " --sizes=31 --replicates=200 --threads=";
    Cli table = power(options + "1", "--statistics", file);
    assertThat(power(options + "3").out())
        .isEqualTo(table.out())
        .startsWith("n\talpha\ttheta\tpower\t");
    List<Map<String, String>> values = Cli.rows(Files.readString(file));
    double critical =
        values.stream().limit(200).map(v -> number(v, "w")).sorted().toList().get(189);
    long above = values.stream().skip(200).filter(v -> number(v, "w") > critical).count();
    assertThat(number(table.rows().get(0), "w_critical")).isEqualTo(critical);
    assertThat(number(table.rows().get(0), "power")).isEqualTo(above / 200.0);
  }

  @Test
  void theStandardErrorIsTheSpreadOverSeeds() {
    int seeds = 40;
    double sum = 0;
    double squares = 0;
    double claimed = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Map<String, String> row =
          power(MODEL_2_1 + " --sizes=40 --depth=3 --replicates=150 --seed=" + seed).rows().get(0);
      sum += number(row, "power");
      squares += Math.pow(number(row, "power"), 2);
      claimed += number(row, "se") / seeds;
    }
    double spread = Math.sqrt((squares - sum * sum / seeds) / (seeds - 1));
    assertThat(claimed / spread).isBetween(0.75, 1.35);
  }

  @Test
  void lawsWithEqualMarginalsAreNotToldApart() {
    String stem = "=examples/models/equal-marginals-";
    Cli table = power("--model" + stem + "a.tsv --against" + stem + "b.tsv --sizes=100");
    assertThat(number(table.rows().get(0), "power")).isBetween(0.02, 0.08);
  }

  @Test
  void tellsChainsApart() {
    String stem = "=examples/models/family-";
    String rest = ".json --sizes=10 --replicates=40 --length=100 --depth=2";
    assertThat(
            number(
                power("--model" + stem + "a.json --against" + stem + "b" + rest).rows().get(0),
                "power"))
        .isGreaterThan(0.8);
  }

  @Test
  void samplesOfOnePopulationPromiseNoMoreThanTheLevel() throws IOException {
    double mean = meanPower("binomial:2,0.5", "binomial:2,0.5", 20, 15);
    assertThat(mean).isCloseTo(0.05, within(0.04));
  }

  @Test
  void realSamplesGiveThePowerOfTheirPopulations() throws IOException {
    String models = "--model=binomial:2,0.4 --against=binomial:2,0.7";
    double known = number(power(models + " --sizes=10 --depth=3").rows().get(0), "power");
    assertThat(known).isBetween(0.3, 0.8);
    assertThat(meanPower("binomial:2,0.4", "binomial:2,0.7", 40, 10)).isCloseTo(known, within(0.1));
  }

  @Test
  void saysNothingBeyondTheData() {
    Path trees = folder.resolve("trees.json");
    Cli.ok("simulate", "--model=binomial:2,0.5", "--samples=3", "--count=12", "-o", trees);
    Cli table = power("--sizes=13,12 --replicates=5 --permutations=99", trees);
    assertThat(table.rows()).hasSize(3 * 2);
    assertThat(number(table.rows().get(0), "se")).isGreaterThan(0.4);
    assertThat(table.rows().get(1)).containsEntry("n", "13").containsEntry("power", "NA");
    assertThat(table.err()).contains("NA");
    Cli.run("power", trees, "--permutations=9").failsWith(2, "enough for a p-value of 0.05");
    Cli.run("power", trees, "--depth=3").failsWith(2, "--depth goes with models");
  }

  @Test
  void refusesWhatCannotBeSimulated() {
    String model = "--model=binomial:2,0.5";
    Cli.run("power", model).failsWith(2, "give --model and --against");
    Cli.run("power", model, "--against=examples/models/figure1.json").failsWith(2, "another chain");
    Cli.run("power", model, "--against=pseudo:9,0.9").failsWith(2, "use --depth 5 or less");
  }

  /** The mean estimate at size n over 50 independent pairs of samples. */
  private double meanPower(String first, String second, int size, int n) throws IOException {
    Path a = folder.resolve("a.json");
    Path b = folder.resolve("b.json");
    String count = "--count=" + size;
    Cli.ok("simulate", "--model", first, "--name=a", "--samples=50", "--depth=3", count, "-o", a);
    Cli.ok("simulate", "--model", second, "--name=b", "--samples=50", "--depth=3", count, "-o", b);
    StringBuilder pairs = new StringBuilder("sample_a\tsample_b\n");
    for (int i = 1; i <= 50; i++) {
      pairs.append("a-#\tb-#\n".replace("#", (i < 10 ? "0" : "") + i));
    }
    Path file = Files.writeString(folder.resolve("pairs.tsv"), pairs);
    List<Map<String, String>> rows =
        power("--replicates=20 --permutations=99 --sizes=" + n, a, b, "--pairs", file).rows();
    assertThat(rows).hasSize(50);
    return rows.stream().mapToDouble(row -> number(row, "power")).average().orElseThrow();
  }

  private static Cli power(String options, Object... more) {
    List<Object> command = new ArrayList<>(List.of(("power " + options).split(" ", -1)));
    command.addAll(List.of(more));
    return Cli.ok(command.toArray());
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
