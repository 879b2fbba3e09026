package org.bffs.test.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bffs.test.control.SimulatedFamilies.randomSequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.support.Seeds;
import org.bffs.test.Pairs;
import org.bffs.test.control.WordSurplus.Profile;
import org.bffs.tree.Strands;
import org.bffs.tree.TreeSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordSurplusTest {
  private static final String PROTEIN = TreeSpace.Context.PROTEIN;
  private final UniformRandomProvider random = Seeds.stream(1, "surplus");

  @ParameterizedTest
  @CsvSource({"ACGT", PROTEIN})
  void theMeanOverAllShufflesIsZero(String alphabet) {
    WordSurplus words = WordSurplus.of(Pairs.DNA.withLetters(alphabet));
    List<Window> shuffles = new ArrayList<>();
    for (String order : orders("AAACCGT")) {
      shuffles.add(whole(order.substring(0, 5) + "X" + order.substring(5)));
    }

    assertThat(Arrays.stream(words.profile(shuffles).cells())).allMatch(x -> Math.abs(x) < 1e-9);
    assertThat(Arrays.stream(words.profile(shuffles.subList(0, 1)).cells())).anyMatch(x -> x > 0.5);
  }

  @Test
  void twoLettersAreHalfAWordAboveChance() {
    double[] cells = WordSurplus.of(Pairs.DNA).profile(List.of(whole("AC"))).cells();

    // AC and CA, each of chance 1/2, times the root of weight 4 over 2 letters.
    double[] expected = new double[cells.length];
    expected[1] = Math.sqrt(2) / 2;
    expected[4] = -expected[1];
    assertThat(cells).containsExactly(expected, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "ACGT,ACGT",
    "ACGT,AAAATTTCCG",
    PROTEIN + "," + PROTEIN,
    PROTEIN + "," + PROTEIN + "GSQGSQGSQGSQGSQ"
  })
  void theSpreadOfAProductIsThatOfRandomSequences(String alphabet, String drawn) {
    WordSurplus words = WordSurplus.of(Pairs.DNA.withLetters(alphabet));
    double squares = 0;
    for (int trial = 0; trial < 1000; trial++) {
      Profile x = words.profile(List.of(whole(randomSequence(drawn, 200, random))));
      Profile y = words.profile(List.of(whole(randomSequence(drawn, 200, random))));
      double product = 0;
      for (int cell = 0; cell < x.cells().length; cell++) {
        product += x.cells()[cell] * y.cells()[cell];
      }
      squares += Math.pow(product / words.spreadOfProduct(x, y), 2);
    }

    assertThat(Math.sqrt(squares / 1000)).isCloseTo(1, within(0.1));
  }

  @Test
  void withBothStrandsEitherGivesTheSame() {
    WordSurplus words =
        WordSurplus.of(new TreeSpace.Context("ACGT", 4, "pst", Pairs.DNA.constants(), true));
    String read = randomSequence("AAACCGTN", 100, random);

    assertThat(words.profile(List.of(whole(Strands.reverseComplement(read)))).cells())
        .containsExactly(words.profile(List.of(whole(read))).cells(), within(1e-12));
  }

  private static Window whole(String sequence) {
    return new Window(0, 0, sequence, 0, sequence.length());
  }

  private static List<String> orders(String letters) {
    List<String> orders = new ArrayList<>(letters.isEmpty() ? List.of("") : List.of());
    for (int first = 0; first < letters.length(); first++) {
      for (String rest : orders(letters.substring(0, first) + letters.substring(first + 1))) {
        orders.add(letters.charAt(first) + rest);
      }
    }
    return orders;
  }
}
