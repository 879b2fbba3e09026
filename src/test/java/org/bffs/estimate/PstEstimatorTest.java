package org.bffs.estimate;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bffs.tree.Constant;
import org.bffs.tree.RandomTrees;
import org.bffs.tree.TreeSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PstEstimatorTest {
  /** Expected words from an independent implementation in exact arithmetic. */
  @ParameterizedTest
  @CsvSource({
    "AAAA,''",
    "MKVLMKIL,I K L M V MK LMK",
    "ACADACAE,A C D CA DA ACA DACA",
    "MKXKVMKI,K M V MK"
  })
  void smallProteins(String sequence, String expected) {
    assertThat(words(space(TreeSpace.Context.PROTEIN, 4, "1.05"), sequence))
        .containsExactlyInAnyOrder((" " + expected).stripTrailing().split(" "));
  }

  @Test
  void theChainOfFigure1GivesItsTree() {
    assertThat(words(space("12", 4, "1.2"), figure1(200_000, 1)))
        .containsExactlyInAnyOrder("", "1", "2", "11", "22", "111", "211", "122", "222");
  }

  /** A and B each follow A half the time; overall A has 10/21, so A's ratio is 21/20 exactly. */
  @Test
  void theBoundIsInclusive() {
    String sequence = "AA*AB*" + "A*".repeat(7) + "B*".repeat(10);
    assertThat(words(space("AB", 1, "1.05"), sequence)).contains("A");
    assertThat(words(space("AB", 1, "1.050000001"), sequence)).doesNotContain("A");
  }

  @Property(seed = "1", tries = 300)
  void agreesWithTheRuleAsWritten(@ForAll long seed) {
    Random random = new Random(seed);
    String letters = "ACGT".substring(0, 2 + random.nextInt(3));
    StringBuilder sequence = new StringBuilder();
    for (int i = random.nextInt(120); i > 0; i--) {
      sequence.append(
          random.nextInt(30) == 0 ? 'N' : letters.charAt(random.nextInt(letters.length())));
    }
    TreeSpace.Context space =
        Estimators.PST.space(
            letters,
            1 + random.nextInt(random.nextBoolean() ? 3 : 20),
            Map.of(
                Constant.RATIO, BigDecimal.valueOf(105 + 15 * random.nextInt(12), 2),
                Constant.MIN_WORD_FREQUENCY,
                    BigDecimal.valueOf(random.nextBoolean() ? 0 : random.nextInt(6), 2),
                Constant.MIN_LETTER_PROBABILITY,
                    BigDecimal.valueOf(random.nextBoolean() ? 0 : random.nextInt(11), 1)),
            false);
    assertThat(words(space, sequence.toString())).isEqualTo(byTheRule(space, sequence.toString()));
  }

  @Test
  void anEstimatorCanBeReusedAndCanCut() {
    TreeSpace.Context space = space(TreeSpace.Context.PROTEIN, 4, "1.05");
    PstEstimator reused = new PstEstimator(space);
    assertThat(reused.estimate("ACADACAEWWWWYACAD").size()).isGreaterThan(8);
    assertThat(reused.estimate("WWMKVLMKILMK", 2, 10))
        .isEqualTo(new PstEstimator(space).estimate("MKVLMKIL"));
  }

  /** The chain of the paper's Figure 1 with alpha 0.8. */
  static String figure1(int length, long seed) {
    Random random = new Random(seed);
    StringBuilder chain = new StringBuilder("121");
    while (chain.length() < length) {
      double chanceOfOne =
          switch (chain.substring(chain.length() - 3)) {
            case "111", "122" -> 0.8;
            case "211", "222" -> 0.2;
            default -> 0.5;
          };
      chain.append(random.nextDouble() < chanceOfOne ? '1' : '2');
    }
    return chain.toString();
  }

  private static Set<String> byTheRule(TreeSpace.Context space, String sequence) {
    Set<String> kept = new HashSet<>(Set.of(""));
    for (int end = 1; end < sequence.length(); end++) {
      for (int start = Math.max(0, end - space.depth()); start < end; start++) {
        String word = sequence.substring(start, end);
        if (!word.contains("N") && differs(space, sequence, word)) {
          for (int i = 0; i < word.length(); i++) {
            kept.add(word.substring(i));
          }
        }
      }
    }
    return kept;
  }

  private static boolean differs(TreeSpace.Context space, String sequence, String word) {
    String parent = word.substring(1);
    BigDecimal total = followed(sequence, word, space.letters());
    BigDecimal parentTotal = followed(sequence, parent, space.letters());
    BigDecimal letters = followed(sequence, "", space.letters());
    if (total.signum() == 0
        || total.compareTo(space.value(Constant.MIN_WORD_FREQUENCY).multiply(letters)) < 0) {
      return false;
    }
    for (String next : space.letters().split("(?<=.)", 0)) {
      BigDecimal count = followed(sequence, word, next);
      BigDecimal mine = count.multiply(parentTotal);
      BigDecimal parents = followed(sequence, parent, next).multiply(total);
      if (parents.signum() > 0
          && count.compareTo(space.value(Constant.MIN_LETTER_PROBABILITY).multiply(total)) >= 0
          && mine.max(parents).compareTo(mine.min(parents).multiply(space.ratio())) >= 0) {
        return true;
      }
    }
    return false;
  }

  static BigDecimal followed(String sequence, String word, String byAnyOf) {
    int count = 0;
    for (int at = 0; at + word.length() < sequence.length(); at++) {
      if (sequence.startsWith(word, at)
          && byAnyOf.indexOf(sequence.charAt(at + word.length())) >= 0) {
        count++;
      }
    }
    return BigDecimal.valueOf(count);
  }

  private static TreeSpace.Context space(String letters, int depth, String ratio) {
    return new TreeSpace.Context(letters, depth, new BigDecimal(ratio));
  }

  static Set<String> words(TreeSpace.Context space, String sequence) {
    return RandomTrees.paths(Estimator.of(space).estimate(sequence)).stream()
        .map(path -> path.stream().map(s -> "" + space.letters().charAt(s)).collect(joining()))
        .map(newestFirst -> new StringBuilder(newestFirst).reverse().toString())
        .collect(toSet());
  }
}
