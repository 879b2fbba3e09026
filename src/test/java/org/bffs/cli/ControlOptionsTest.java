package org.bffs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bffs.test.control.SimulatedFamilies.randomSequences;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.support.Seeds;
import org.bffs.test.control.Scenario;
import org.bffs.test.control.SimulatedFamilies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The controls as bffs-permute runs them. */
class ControlOptionsTest {
  private static final List<String> CONTROLLED =
      List.of("p_value", "p_copies", "p_length", "p_composition");

  @TempDir Path folder;
  private final UniformRandomProvider random = Seeds.stream(1, "controls");

  @ParameterizedTest
  @CsvSource({
    "SPLIT,not-distinct",
    "COPIES,not-beyond-copies",
    "CUT_END,not-beyond-length",
    "SHUFFLED,not-beyond-composition",
    "FAMILIES,distinct"
  })
  void eachCauseHasItsVerdict(Scenario scenario, String verdict) throws IOException {
    Scenario.Trial trial = scenario.draw(List.of(family(100), family(100)), 40, 40, random);
    write("a", trial.a());
    write("b", trial.b());

    assertThat(permute("--alpha", 0.01).get(0)).containsEntry("verdict", verdict);
  }

  @ParameterizedTest
  @CsvSource({"1,1,too-few", "2,2,too-few", "3,3,too-few", "1,10,too-few", "5,5,distinct"})
  void smallSamplesAreTooFewOnlyIfTheyCannotReachAlpha(int n, int m, String verdict)
      throws IOException {
    write("a", relatives(n));
    write("b", relatives(m));

    assertThat(permute().get(0)).containsEntry("verdict", verdict);
  }

  @Test
  void copiesOfOneSequenceAreTooFew() throws IOException {
    write("a", Collections.nCopies(30, Scenario.randomProtein(80, random)));
    write("b", Collections.nCopies(30, Scenario.randomProtein(80, random)));

    assertThat(permute().get(0))
        .containsEntry("p_value", "0.001")
        .containsEntry("units_a", "1")
        .containsEntry("p_copies", "1")
        .containsEntry("verdict", "too-few");
  }

  @Test
  void theThresholdDecidesWhatCollapses() throws IOException {
    Scenario.Trial trial = Scenario.COPIES.draw(List.of(family(40)), 20, 20, random);
    write("a", trial.a());
    write("b", trial.b());

    assertThat(permute().get(0))
        .containsEntry("units_a", "10")
        .containsEntry("copy_identity", "0.8");
    assertThat(Integer.valueOf(permute("--copy-threshold", 1).get(0).get("units_a")))
        .isGreaterThan(17);
    Cli.run("permute", "x.json", "--copy-threshold", 80).failsWith(2, "from 0.5 to 1");
  }

  @Test
  void closeRelativesAreTooFewOnlyAtAFixedThreshold() throws IOException {
    String ancestor = Scenario.randomProtein(300, random);
    write("a", mutants(ancestor, 20, 0.04));
    write("b", mutants(ancestor.substring(0, 99) + "WHW" + ancestor.substring(102), 20, 0.04));

    Map<String, String> auto = permute().get(0);

    assertThat(Integer.valueOf(auto.get("units_a"))).isGreaterThan(14);
    assertThat(Double.valueOf(auto.get("p_copies"))).isLessThan(0.01);
    assertThat(permute("--copy-threshold", "auto").get(0)).isEqualTo(auto);
    assertThat(permute("--copy-threshold", 0.8).get(0)).containsEntry("verdict", "too-few");
  }

  @Test
  void withoutCopiesTheFirstControlIsThePapersTest() throws IOException {
    List<String> family = family(40);
    write("a", family.subList(0, 15));
    write("b", family.subList(15, 40));

    Map<String, String> row = permute().get(0);

    assertThat(row).containsEntry("units_b", "25").containsEntry("p_copies", row.get("p_value"));
  }

  @Test
  void pairedStrataLimitEveryControl() throws IOException {
    write("a", relatives(5));
    write("b", relatives(5));
    Path strata =
        Files.write(
            folder.resolve("pairs.csv"),
            IntStream.range(0, 5)
                .mapToObj(i -> "a" + i + ",s" + i + "\nb" + i + ",s" + i)
                .toList());

    Map<String, String> row = permute("--strata", strata).get(0);

    // Of 32 splits, the observed one ties with its mirror image.
    assertThat(CONTROLLED).allSatisfy(p -> assertThat(row).containsEntry(p + "_least", "0.0625"));
    assertThat(row).containsEntry("p_composition", "0.0625").containsEntry("verdict", "too-few");
  }

  @Test
  void strataRemoveADifferenceThatOnlyFollowsThem() throws IOException {
    List<String> x = family(50);
    List<String> y = family(50);
    write("a", Stream.concat(x.stream().limit(40), y.stream().limit(10)).toList());
    write("b", Stream.concat(y.stream().skip(10), x.stream().skip(40)).toList());
    String rows =
        IntStream.range(0, 50)
            .mapToObj(i -> "a" + i + (i < 40 ? ",x" : ",y") + "\nb" + i + (i < 40 ? ",y" : ",x"))
            .collect(Collectors.joining("\n"));
    Path strata = Files.writeString(folder.resolve("strata.csv"), "id,stratum\n" + rows);

    assertThat(permute().get(0)).containsEntry("verdict", "distinct");
    // One draw under the null can give any p-value; PairTestsTest measures the level.
    Map<String, String> within = permute("--strata", strata).get(0);
    assertThat(CONTROLLED).allMatch(p -> Double.parseDouble(within.get(p)) > 0.01);

    Files.writeString(strata, rows.replace("b7,y\n", ""));
    Cli.run("permute", trees(), "--strata", strata).failsWith(3, "strata.csv", "'b7'", "'b'");
  }

  @Test
  void aPairDependsOnNoOtherSampleThetaOrThread() throws IOException {
    List<String> family = family(90);
    write("b", family.subList(0, 30));
    write("c", family.subList(30, 60));
    Map<String, String> alone = permute("--threads", 1).get(0);
    write("a", family.subList(60, 90));

    Map<String, String> amongOthers = permute("--threads", 3, "--theta", "0.1,0.35").get(5);

    assertThat(List.of("sample_a", "sample_b", "theta", "p_copies", "p_length", "p_composition"))
        .allSatisfy(column -> assertThat(amongOthers).containsEntry(column, alone.get(column)));
  }

  @Test
  void deepTreesOfDnaWithUnknownLettersAreControlled() throws IOException {
    write("a", randomSequences(25, "ACGTACGTACGTN", 300, random));
    List<String> repeats =
        randomSequences(25, "ACGT", 300, random).stream()
            .map(sequence -> sequence.replace("AC", "AA").replace("GT", "GG"))
            .toList();
    write("b", repeats);
    Path trees = folder.resolve("deep.json");
    Cli.ok("estimate", folder.resolve("in"), "--depth", 20, "-o", trees);

    assertThat(Cli.ok("permute", trees, "--permutations", 99).rows().get(0))
        .containsEntry("verdict", "distinct");
  }

  @Test
  void sequencesWithoutAnyWordAreControlledToo() throws IOException {
    List<String> odd = List.of("XXXXXX", "A", "AAAAAAAAAAAA", "XMX");
    write("a", Stream.concat(odd.stream(), family(30).stream()).toList());
    write("b", family(30));

    assertThat(permute().get(0))
        .containsEntry("units_a", "34")
        .containsEntry("verdict", "distinct");
  }

  @Test
  void theControlsCanBeTurnedOff() throws IOException {
    write("a", family(10));
    write("b", family(10));

    assertThat(permute("--no-controls").get(0))
        .containsEntry("p_length", "NA")
        .containsEntry("verdict", "NA");
    assertThat(permute("--controls")).isEqualTo(permute());
  }

  private List<String> family(int size) {
    return SimulatedFamilies.protein(size, random);
  }

  private List<String> relatives(int size) {
    return mutants(Scenario.randomProtein(150, random), size, 0.25);
  }

  private List<String> mutants(String ancestor, int size, double rate) {
    return Stream.generate(() -> Scenario.mutate(ancestor, rate, random)).limit(size).toList();
  }

  private void write(String name, List<String> sequences) throws IOException {
    SimulatedFamilies.write(folder.resolve("in"), name, sequences);
  }

  private Path trees() {
    return Families.trees(folder.resolve("in"));
  }

  private List<Map<String, String>> permute(Object... options) {
    List<Object> args = new ArrayList<>(List.of("permute", trees(), "--permutations", 999));
    args.addAll(List.of(options));
    return Cli.ok(args.toArray()).rows();
  }
}
