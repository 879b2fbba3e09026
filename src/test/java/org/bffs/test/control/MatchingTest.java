package org.bffs.test.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bffs.test.control.Scenario.mutate;
import static org.bffs.test.control.Scenario.randomProtein;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.support.Seeds;
import org.bffs.test.Letters;
import org.bffs.tree.TreeSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchingTest {
  private final UniformRandomProvider random = Seeds.stream(1, "matching");
  private final Letters letters = new Letters(TreeSpace.Context.PROTEIN);
  private final WindowPlacer placer = new WindowPlacer(letters, random);

  @Test
  void unitsOfEqualRankAreCutToTheShorter() {
    Matching matching = Matching.of(units("", 90, 10, 50), units("", 40, 70, 30), placer);

    assertThat(matching.a()).extracting(Window::length).containsExactly(10, 40, 70);
    assertThat(matching.b()).extracting(Window::length).containsExactly(10, 40, 70);
  }

  @ParameterizedTest
  @CsvSource({"20,80,20,20,true", "19,80,19,20,false", "100,2,20,2,false", "3,5,3,5,false"})
  void theLargerSampleIsDrawnDownButNotBelowTwenty(int n, int m, int a, int b, boolean coupled) {
    Matching matching =
        Matching.of(
            units("", random.ints(n, 5, 50).toArray()),
            units("", random.ints(m, 5, 50).toArray()),
            placer);

    assertThat(matching.a()).hasSize(a);
    assertThat(matching.b()).hasSize(b);
    assertThat(matching.coupled()).isEqualTo(coupled);
  }

  @Test
  void partnersComeFromTheSameStratum() {
    List<Unit> a = List.of(unit("x", 10), unit("y", 90), unit("only in A", 20));
    List<Unit> b = List.of(unit("x", 80), unit("y", 30));

    Matching matching = Matching.of(a, b, placer);

    assertThat(matching.windows()).extracting(Window::length).containsExactly(10, 30, 10, 30);
    assertThat(matching.strata()).containsExactly(0, 1, 0, 1);
  }

  @ParameterizedTest
  @CsvSource({"0", "37", "200"})
  void theWindowLiesWhereThePartnerDoes(int start) {
    String longer = randomProtein(300, random);

    assertThat(placer.start(longer, mutate(longer.substring(start, start + 100), 0.5, random)))
        .isEqualTo(start);
  }

  @Test
  void runsOfUnknownLettersDoNotCountAsLength() {
    assertThat(letters.compact("XXMKXXX*VLXA**")).isEqualTo("MKXVLXA");
    assertThat(letters.compact("MKX")).isEqualTo("MK");
    assertThat(letters.compact("XX")).isEmpty();
  }

  private List<Unit> units(String stratum, int... lengths) {
    return IntStream.of(lengths).mapToObj(length -> unit(stratum, length)).toList();
  }

  private Unit unit(String stratum, int length) {
    return new Unit(randomProtein(length, random), stratum);
  }
}
