package org.bffs.test.copies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bffs.test.Pairs.DNA;
import static org.bffs.test.Pairs.PROTEIN;
import static org.bffs.test.control.Scenario.mutate;
import static org.bffs.test.control.Scenario.randomProtein;
import static org.bffs.test.control.SimulatedFamilies.randomSequence;
import static org.bffs.test.control.SimulatedFamilies.randomSequences;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.support.Seeds;
import org.bffs.tree.Strands;
import org.bffs.tree.TreeSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearCopiesTest {

  private final UniformRandomProvider random = Seeds.stream(1, "copies");

  @ParameterizedTest
  @CsvSource({"0.8,0.10,1", "0.8,0.30,2", "0.95,0.10,2", "0.6,0.30,1", "1,0,1", "1,0.01,2"})
  void theThresholdIsAnIdentity(double threshold, double divergence, int units) {
    String original = randomProtein(900, random);

    assertThat(units(PROTEIN, threshold, List.of(original, mutate(original, divergence, random))))
        .isEqualTo(units);
  }

  @Test
  void aFragmentJoinsItsSource() {
    String whole = randomProtein(300, random);
    List<String> sequences = List.of(whole.substring(100, 160), randomProtein(200, random), whole);

    assertThat(new NearCopies(sequences, PROTEIN, 0.8).groupOfEach()).containsExactly(0, 1, 0);
  }

  @Test
  void longSequencesAreComparedByASampleOfTheirWords() {
    String genome = randomSequence("ACGT", 50_000, random);
    StringBuilder strain = new StringBuilder(genome.substring(10_000));
    random.ints(1000, 0, strain.length()).forEach(at -> strain.setCharAt(at, 'A'));
    List<String> sequences =
        List.of(genome, strain.toString(), randomSequence("ACGT", 45_000, random));

    assertThat(new NearCopies(sequences, DNA, 0.8).groupOfEach()).containsExactly(0, 0, 1);
  }

  @ParameterizedTest
  @CsvSource({"40", "150", "2000"})
  void piecesOfALongSequenceJoinIt(int length) {
    String genome = randomSequence("ACGT", 50_000, random);
    List<String> sequences = new ArrayList<>(List.of(genome));
    random.ints(20, 0, 48_000).forEach(at -> sequences.add(genome.substring(at, at + length)));
    sequences.add(randomSequence("ACGT", length, random));

    assertThat(units(DNA, 0.8, sequences)).isEqualTo(2);
  }

  @Test
  void aReversedNearCopyIsOneOnlyWithBothStrands() {
    String gene = randomSequence("ACGT", 600, random);
    List<String> sequences =
        List.of(
            gene, Strands.reverseComplement(gene.substring(9, 300) + "N" + gene.substring(304)));

    assertThat(units(DNA, 0.8, sequences)).isEqualTo(2);
    assertThat(
            units(new TreeSpace.Context("ACGT", 4, "pst", DNA.constants(), true), 0.8, sequences))
        .isOne();
  }

  @Test
  void copiesAreFoundAmongManyCloseRelatives() {
    String ancestor = randomProtein(300, random);
    List<String> sequences = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      String member = mutate(ancestor, 0.05, random);
      sequences.addAll(List.of(member, member.substring(1 + i % 7)));
    }

    assertThat(units(PROTEIN, 0.99, sequences)).isEqualTo(400);
  }

  @Test
  void chanceMakesNoCopiesAmongManyShortReads() {
    assertThat(units(DNA, 0.8, randomSequences(3000, "ACGT", 30, random))).isGreaterThan(2990);
  }

  @Test
  void copiesAreFoundAmongManyThatShareAMotif() {
    List<String> sequences = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      String member = "GDSGGPLVCNG" + randomProtein(90, random);
      sequences.addAll(List.of(member, mutate(member, 0.03, random)));
    }

    assertThat(units(PROTEIN, 0.8, sequences)).isEqualTo(500);
  }

  @Test
  void sequencesWithoutAWordAreCopiesOnlyIfIdentical() {
    assertThat(units(PROTEIN, 0.8, List.of("MK", "MK", "ML", "XXXX", randomProtein(200, random))))
        .isEqualTo(4);
  }

  @Test
  void runsOfUnknownLettersMakeNoCopies() {
    String gap = "N".repeat(500);
    List<String> scaffolds =
        randomSequences(5, "ACGT", 80, random).stream().map(read -> read + gap).toList();

    assertThat(units(DNA, 0.8, scaffolds)).isEqualTo(5);
  }

  private static long units(TreeSpace.Context space, double threshold, List<String> sequences) {
    return Arrays.stream(new NearCopies(sequences, space, threshold).groupOfEach())
        .distinct()
        .count();
  }
}
