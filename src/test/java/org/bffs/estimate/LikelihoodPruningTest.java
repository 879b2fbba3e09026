package org.bffs.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bffs.estimate.PstEstimatorTest.figure1;
import static org.bffs.estimate.PstEstimatorTest.words;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.bffs.tree.Strands;
import org.bffs.tree.TreeSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LikelihoodPruningTest {
  private static final Set<String> FIGURE_1 =
      Set.of("", "1", "2", "11", "22", "111", "211", "122", "222");

  @Property(seed = "1", tries = 150)
  @StatisticsReport(onFailureOnly = true)
  void bicIsTheLeastOverAllTrees(@ForAll long seed) {
    Random random = new Random(seed);
    boolean binary = random.nextBoolean();
    TreeSpace.Context space = space(Estimators.BIC, binary ? "AC" : "ACG", binary ? 3 : 2, random);
    String sequence = sequence(space.letters(), random);
    Counts counts = new Counts(sequence, space);
    double least = allTrees("", space).stream().mapToDouble(counts::criterion).min().orElseThrow();
    Set<String> estimated = words(space, sequence);
    assertThat(counts.criterion(estimated)).isCloseTo(least, within(1e-7));
    Statistics.collect(estimated.size() > 3);
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 25));
  }

  @Property(seed = "1", tries = 150)
  @StatisticsReport(onFailureOnly = true)
  void contextPrunesLeafByLeaf(@ForAll long seed) {
    Random random = new Random(seed);
    String letters = "ACGT".substring(0, 2 + random.nextInt(3));
    TreeSpace.Context space = space(Estimators.CONTEXT, letters, 1 + random.nextInt(6), random);
    String sequence = sequence(letters, random);
    Counts counts = new Counts(sequence, space);
    Set<String> tree = new HashSet<>(Set.of(""));
    for (int end = 1; end < sequence.length(); end++) {
      for (int start = Math.max(0, end - space.depth()); start < end; start++) {
        String word = sequence.substring(start, end);
        if (!word.contains("N") && counts.followed(word, letters) >= 2) {
          tree.add(word);
        }
      }
    }
    for (boolean pruned = true; pruned; ) {
      Set<String> before = Set.copyOf(tree);
      pruned =
          tree.removeIf(
              word ->
                  !word.isEmpty()
                      && letters.chars().noneMatch(older -> before.contains((char) older + word))
                      && counts.ratioToParent(word) <= counts.price() + 1e-9);
    }
    assertThat(words(space, sequence)).isEqualTo(tree);
    Statistics.collect(tree.size() > 3);
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 25));
  }

  @ParameterizedTest
  @EnumSource(names = {"CONTEXT", "BIC"})
  void theTreeOfFigure1IsRecovered(Estimators estimator) {
    TreeSpace.Context space = estimator.space("12", 6, Map.of(), false);
    long recovered =
        IntStream.rangeClosed(1, 100)
            .filter(seed -> words(space, figure1(100_000, seed)).equals(FIGURE_1))
            .count();
    assertThat(recovered).isGreaterThanOrEqualTo(95);
  }

  @Test
  void aLongSequenceWithoutMemoryKeepsOnlyTheRoot() {
    StringBuilder sequence = new StringBuilder();
    new Random(1).ints(300_000, 0, 5).forEach(at -> sequence.append("AACGT".charAt(at)));
    for (Estimators estimator : List.of(Estimators.CONTEXT, Estimators.BIC)) {
      assertThat(words(estimator.space("ACGT", 10, Map.of(), false), sequence.toString()))
          .containsExactly("");
    }
  }

  @Property(seed = "1", tries = 100)
  void bothStrandsCountAsTwoPiecesOfOneSequence(@ForAll long seed, @ForAll Estimators estimator) {
    Random random = new Random(seed);
    String sequence = sequence("ACGT", random);
    int depth = 1 + random.nextInt(4);
    String both = sequence + "*" + Strands.reverseComplement(sequence);
    assertThat(words(estimator.space("ACGT", depth, Map.of(), true), sequence))
        .isEqualTo(words(estimator.space("ACGT", depth, Map.of(), false), both));
  }

  private static TreeSpace.Context space(
      Estimators estimator, String letters, int depth, Random random) {
    BigDecimal constant =
        BigDecimal.valueOf(1 + random.nextInt(10), 2).multiply(BigDecimal.valueOf(5));
    return estimator.space(letters, depth, Map.of(estimator.constants().get(0), constant), false);
  }

  /** Often repeats the letter that stands one, two or three places back. */
  private static String sequence(String letters, Random random) {
    StringBuilder sequence = new StringBuilder(letters);
    int lag = 1 + random.nextInt(3);
    for (int i = random.nextInt(random.nextBoolean() ? 20 : 200); i > 0; i--) {
      char earlier = sequence.charAt(Math.max(0, sequence.length() - lag));
      char any = random.nextInt(20) == 0 ? 'N' : letters.charAt(random.nextInt(letters.length()));
      sequence.append(earlier != 'N' && random.nextInt(10) < 6 ? earlier : any);
    }
    return sequence.toString();
  }

  /** Every tree whose root is this word. */
  private static List<Set<String>> allTrees(String word, TreeSpace.Context space) {
    List<Set<String>> trees = new ArrayList<>(List.of(Set.of(word)));
    for (int slot = 0; word.length() < space.depth() && slot < space.letters().length(); slot++) {
      List<Set<String>> without = List.copyOf(trees);
      for (Set<String> branch : allTrees(space.letters().charAt(slot) + word, space)) {
        for (Set<String> tree : without) {
          Set<String> joined = new HashSet<>(tree);
          joined.addAll(branch);
          trees.add(joined);
        }
      }
    }
    return trees;
  }

  /** The definitions, straight from the text of the sequence. */
  private static final class Counts {
    private final String sequence;
    private final TreeSpace.Context space;
    private final Map<String, Double> logChances = new HashMap<>();

    Counts(String sequence, TreeSpace.Context space) {
      this.sequence = sequence;
      this.space = space;
    }

    int followed(String word, String byAnyOf) {
      return PstEstimatorTest.followed(sequence, word, byAnyOf).intValue();
    }

    double logChance(String word, String next) {
      return logChances.computeIfAbsent(
          word + next,
          key -> Math.log((double) followed(word, next) / followed(word, space.letters())));
    }

    double price() {
      double constant = space.constants().values().iterator().next().doubleValue();
      return constant * (space.letters().length() - 1) * Math.log(followed("", space.letters()));
    }

    double ratioToParent(String word) {
      return space
          .letters()
          .chars()
          .mapToObj(Character::toString)
          .filter(next -> followed(word, next) > 0)
          .mapToDouble(
              next ->
                  followed(word, next)
                      * (logChance(word, next) - logChance(word.substring(1), next)))
          .sum();
    }

    /** Each letter is predicted from the longest word of the tree that precedes it. */
    double criterion(Set<String> tree) {
      double criterion = price() * tree.size();
      for (int at = 0; at < sequence.length(); at++) {
        int start = at;
        while (start > 0 && tree.contains(sequence.substring(start - 1, at))) {
          start--;
        }
        if (sequence.charAt(at) != 'N') {
          criterion -= logChance(sequence.substring(start, at), sequence.substring(at, at + 1));
        }
      }
      return criterion;
    }
  }
}
