package org.bffs.test.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bffs.test.control.Scenario.mutate;
import static org.bffs.test.control.Scenario.randomProtein;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.support.Seeds;
import org.bffs.test.Design;
import org.bffs.test.Letters;
import org.bffs.test.Pairs;
import org.bffs.test.Settings;
import org.bffs.tree.Strands;
import org.bffs.tree.TreeSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchingTest {
  private final UniformRandomProvider random = Seeds.stream(1, "matching");

  @Test
  void sequencesOfEqualRankAreCutToTheShortest() {
    Matching matching = match(proteins(90, 10, 50), proteins(40, 70, 30, 35, 80, 60), Design.NONE);

    assertThat(matching.a()).extracting(Window::length).containsExactly(10, 40, 70);
    assertThat(matching.b()).extracting(Window::length).containsExactly(10, 10, 40, 40, 70, 70);
  }

  @ParameterizedTest
  @CsvSource({"12,60,12,60", "3,5,3,5", "300,2,254,2", "130,200,130,130"})
  void onlyAVeryLargeSampleIsDrawnDown(int n, int m, int a, int b) {
    Matching matching =
        match(
            proteins(random.ints(n, 5, 50).toArray()),
            proteins(random.ints(m, 5, 50).toArray()),
            Design.NONE);

    assertThat(matching.a()).hasSize(a);
    assertThat(matching.b()).hasSize(b);
  }

  @Test
  void partnersComeFromTheSameStratum() {
    Design strata = new Design(new int[] {0, 1, 2, 0, 1}, null);

    Matching matching = match(proteins(10, 90, 20), proteins(80, 30), strata);

    assertThat(matching.windows()).extracting(Window::length).containsExactly(10, 30, 10, 30);
    assertThat(matching.strata()).containsExactly(0, 1, 0, 1);
  }

  @Test
  void blocksThatChangePlacesHoldTheSameStrata() {
    Design strata = new Design(IntStream.range(0, 700).map(i -> i % 9).toArray(), null);
    Matching matching =
        match(
            proteins(random.ints(300, 5, 50).toArray()),
            proteins(random.ints(400, 5, 50).toArray()),
            strata);

    Blocks blocks = Blocks.of(matching, random);

    List<List<Integer>> held =
        blocks.windows().stream()
            .map(block -> block.stream().map(Window::stratum).toList())
            .toList();
    assertThat(held.subList(0, 128)).isEqualTo(held.subList(128, 256));
    assertThat(blocks.windows().stream().flatMap(List::stream))
        .containsExactlyInAnyOrderElementsOf(matching.windows());
    assertThat(blocks.sharesOfA()).containsOnly(0.5);
  }

  @ParameterizedTest
  @CsvSource({"0", "37", "200"})
  void theWindowLiesWhereThePartnerDoes(int start) {
    String longer = randomProtein(300, random);
    String partner = mutate(longer.substring(start, start + 100), 0.5, random);

    assertThat(new WindowPlacer(Pairs.PROTEIN).start(longer, partner)).isEqualTo(start);
  }

  @Test
  void withBothStrandsThePartnerMayLieOnTheOther() {
    String longer = SimulatedFamilies.randomSequence("ACGT", 900, random);
    String partner = Strands.reverseComplement(longer.substring(123, 323));
    TreeSpace.Context both = new TreeSpace.Context("ACGT", 4, "pst", Pairs.DNA.constants(), true);

    assertThat(new WindowPlacer(both).start(longer, partner)).isEqualTo(123);
  }

  @Test
  void runsOfUnknownLettersDoNotCountAsLength() {
    Letters letters = new Letters(TreeSpace.Context.PROTEIN);

    assertThat(letters.compact("XXMKXXX*VLXA**")).isEqualTo("MKXVLXA");
    assertThat(letters.compact("MKX")).isEqualTo("MK");
    assertThat(letters.compact("XX")).isEmpty();
  }

  private static Matching match(List<String> a, List<String> b, Design design) {
    return Matching.of(Pairs.of(a, b, Pairs.PROTEIN, Settings.DEFAULT, design).asNamed());
  }

  private List<String> proteins(int... lengths) {
    return IntStream.of(lengths).mapToObj(length -> randomProtein(length, random)).toList();
  }
}
