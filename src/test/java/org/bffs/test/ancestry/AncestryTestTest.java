package org.bffs.test.ancestry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bffs.estimate.Estimators;
import org.bffs.resample.PValue;
import org.bffs.test.Design;
import org.bffs.test.Pairs;
import org.bffs.test.PreparedSample;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;
import org.bffs.test.Topology;
import org.bffs.tree.Sample;
import org.bffs.tree.Strands;
import org.bffs.tree.TreeSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AncestryTestTest {
  private static final Settings QUICK = Settings.DEFAULT.with(Settings.PERMUTATIONS, 199);

  private final Random random = new Random(1);

  // Of 100 trials at a true level of 0.05, 12 or more reject with a chance of 0.004.
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLabelThatDoesNothingKeepsTheLevel(boolean given) {
    assertThat(rejections(100, () -> family(0.2).pair(QUICK, given))).isBetween(1L, 11L);
    assertThat(rejections(20, () -> family(0).pair(QUICK, given))).isZero();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void fragmentsInOneSampleAreNoRecurringDifference(boolean given) {
    assertThat(
            rejections(100, () -> family(0.2).alter(true, s -> s.substring(30)).pair(QUICK, given)))
        .isBetween(1L, 11L);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void findsAMotifAndAShiftThatRecur(boolean given) {
    UnaryOperator<String> shift = s -> changed(s, 0.04, "K");
    assertThat(
            rejections(
                20, () -> family(0.3).alter(true, AncestryTestTest::withMotif).pair(QUICK, given)))
        .isGreaterThan(16);
    assertThat(rejections(20, () -> family(0.3).alter(true, shift).pair(QUICK, given)))
        .isGreaterThan(16);
  }

  @Test
  void countsAMotifForItsSample() {
    SamplePair pair = family(0.3).alter(true, AncestryTestTest::withMotif).pair(QUICK, true);
    int contrasts = Kinship.of(pair).contrasts().size();
    WordContrasts expected =
        pair.isMirrored()
            ? new WordContrasts("WCWH", contrasts, 0)
            : new WordContrasts("WCWH", 0, contrasts);
    Recurrence recurrence = Recurrence.of(pair);

    assertThat(recurrence.tally("WCWH")).isEqualTo(expected);
    assertThat(recurrence.strongest().subList(0, 10)).contains(expected);
    assertThat(recurrence.pValue(contrasts, 0)).isEqualTo(0.005);
    assertThat(recurrence.pValue(7, 7)).isEqualTo(1);
    assertThat(Kinship.of(pair).lineages()).isEqualTo(Lineages.MIXED);
  }

  @Test
  void twoCladesAreOneContrastWhateverSetsThemApart() {
    SamplePair pair = family(0).alter(true, AncestryTestTest::withMotif).pair(QUICK, true);

    assertThat(Kinship.of(pair).contrasts()).hasSize(1);
    assertThat(Kinship.of(pair).lineages()).isEqualTo(Lineages.SEPARATE);
    assertThat(Recurrence.of(pair).p()).isEqualTo(PValue.NONE);
    assertThat(Recurrence.of(pair).pValue(1, 0)).isNaN();
  }

  @Test
  void twoFamiliesAreSeparateLineagesWithATree() {
    Kinship kinship =
        Kinship.of(proteins(family(0).sample(true), family(0).sample(true), Design.NONE));
    Topology tree = Objects.requireNonNull(kinship.tree());

    assertThat(kinship.contrasts()).isEmpty();
    assertThat(kinship.lineages()).isEqualTo(Lineages.SEPARATE);
    assertThat(Pairing.of(tree, 40, null, IntStream.range(0, 80).toArray())).hasSize(1);
  }

  @Test
  void strangersAndPeptidesHaveNoKinship() {
    Descent peptides = new Descent(random, Pairs.PROTEIN, 80, 20, 0.05, 0.3);
    for (SamplePair pair :
        List.of(proteins(strangers(40), strangers(40), Design.NONE), peptides.pair(QUICK, false))) {
      assertThat(Kinship.of(pair).lineages()).isEqualTo(Lineages.NONE);
      assertThat(Kinship.of(pair).tree()).isNull();
      assertThat(Recurrence.of(pair).p()).isEqualTo(PValue.NONE);
    }
  }

  @Test
  void genomesOfWhichOnlySomeWordsAreCountedStayStrangers() {
    List<String> genomes =
        Stream.generate(() -> Descent.randomSequence(random, Pairs.DNA, 100_000))
            .limit(60)
            .toList();
    SamplePair pair =
        Descent.pair(
            genomes.subList(0, 30), genomes.subList(30, 60), Pairs.DNA, QUICK, Design.NONE);

    assertThat(Kinship.of(pair).lineages()).isEqualTo(Lineages.NONE);
  }

  @Test
  void theGenesOfTwoSpeciesAreNoIndependentContrasts() {
    List<String> genes = strangers(60);
    SamplePair pair =
        proteins(genes, genes.stream().map(s -> changed(s, 0.1, "EK")).toList(), Design.NONE);

    assertThat(Kinship.of(pair).lineages()).isEqualTo(Lineages.NONE);
    assertThat(new Kinship(pair, 50).lineages()).isEqualTo(Lineages.NONE);
  }

  @Test
  void sixPairsOfRelativesAreEnoughUnlessStrataPartThem() {
    String ancestor = strangers(1).get(0);
    List<String> a =
        Stream.generate(() -> changed(ancestor, 0.2, Pairs.PROTEIN.letters())).limit(6).toList();
    List<String> b = a.stream().map(AncestryTestTest::withMotif).toList();
    int[] strata = {0, 0, 0, 1, 1, 1, 0, 0, 1, 1, 1, 0};

    assertThat(Recurrence.of(proteins(a, b, Design.NONE)).p())
        .isEqualTo(new PValue(2.0 / 64, 32, true, 2.0 / 64));
    assertThat(Kinship.of(proteins(a, b, new Design(strata, null))).contrasts())
        .containsExactly(
            new Contrast(0, 6), new Contrast(1, 7), new Contrast(3, 9), new Contrast(4, 10));
  }

  @Test
  void theClustersOfAClusteringToolGetNoContrasts() {
    String ancestor = strangers(1).get(0);
    List<String> a =
        Stream.generate(() -> changed(ancestor, 0.2, Pairs.PROTEIN.letters())).limit(6).toList();
    List<PreparedSample> clusters =
        Stream.of(a, a.stream().map(AncestryTestTest::withMotif).toList())
            .map(
                sequences ->
                    new Sample(
                        "cluster",
                        Pairs.sample("s", sequences, Pairs.PROTEIN).members(),
                        Map.of(Sample.CLUSTERED, 6L)))
            .map(sample -> new PreparedSample(sample, Pairs.PROTEIN, QUICK))
            .toList();

    Kinship kinship = Kinship.of(SamplePair.of(clusters.get(0), clusters.get(1), Design.NONE, 1));

    assertThat(kinship.contrasts()).isEmpty();
    assertThat(kinship.lineages()).isEqualTo(Lineages.SEPARATE);
  }

  @Test
  void byPartsFindsMostContrastsAndInventsNone() {
    SamplePair mixed = new Descent(random, Pairs.PROTEIN, 600, 120, 0.04, 0.2).pair(QUICK, false);
    SamplePair clades = new Descent(random, Pairs.PROTEIN, 600, 120, 0.04, 0).pair(QUICK, false);
    SamplePair threaded = SamplePair.of(mixed.a(), mixed.b(), Design.NONE, 3);
    List<Contrast> found = new Kinship(mixed, 100).contrasts();

    assertThat(found).hasSizeGreaterThan(Kinship.of(mixed).contrasts().size() * 3 / 4);
    assertThat(new Kinship(threaded, 100).contrasts()).isEqualTo(found);
    assertThat(new Kinship(clades, 100).contrasts()).hasSizeLessThan(3);
    assertThat(new Kinship(clades, 100).lineages()).isEqualTo(Lineages.SEPARATE);
  }

  @Test
  void manyCopiesOfOneSequenceGiveNoContrasts() {
    List<String> copies = Collections.nCopies(300, strangers(1).get(0));
    assertThat(new Kinship(proteins(copies, copies, Design.NONE), 20).contrasts()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1000, 40_000})
  void findsRelativesAmongFragmentsOfDnaOnEitherStrand(int length) {
    TreeSpace.Context space = Estimators.PST.space("ACGT", 4, Map.of(), true);
    UnaryOperator<String> fragment =
        s -> {
          String part =
              s.substring(random.nextInt(length / 3), length - random.nextInt(length / 3));
          return random.nextBoolean() ? part : Strands.reverseComplement(part);
        };
    Descent genes =
        new Descent(random, space, 60, length, 0.02, 0.4).alter(true, s -> changed(s, 0.04, "GC"));
    genes.alter(false, fragment).alter(true, fragment);
    SamplePair estimated = genes.pair(QUICK, false);

    assertThat(Kinship.of(estimated).contrasts())
        .hasSizeGreaterThan(Kinship.of(genes.pair(QUICK, true)).contrasts().size() / 2);
    assertThat(Recurrence.of(estimated).p().value()).isLessThan(0.05);
  }

  private static String withMotif(String sequence) {
    return sequence.substring(0, 50) + "WCWH" + sequence.substring(54);
  }

  private Descent family(double switching) {
    return new Descent(random, Pairs.PROTEIN, 80, 120, 0.08, switching);
  }

  private List<String> strangers(int count) {
    return Stream.generate(() -> Descent.randomSequence(random, Pairs.PROTEIN, 120))
        .limit(count)
        .toList();
  }

  private String changed(String sequence, double share, String into) {
    StringBuilder text = new StringBuilder();
    sequence
        .chars()
        .forEach(
            c ->
                text.append(
                    random.nextDouble() < share
                        ? into.charAt(random.nextInt(into.length()))
                        : (char) c));
    return text.toString();
  }

  private static SamplePair proteins(List<String> a, List<String> b, Design design) {
    return Descent.pair(a, b, Pairs.PROTEIN, QUICK, design);
  }

  private static long rejections(int trials, Supplier<SamplePair> pairs) {
    return Stream.generate(pairs)
        .limit(trials)
        .filter(pair -> Recurrence.of(pair).p().value() <= 0.05)
        .count();
  }
}
