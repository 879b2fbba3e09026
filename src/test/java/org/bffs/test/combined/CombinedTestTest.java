package org.bffs.test.combined;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bffs.test.combined.Simulated.AMINO_ACIDS;
import static org.bffs.test.combined.Simulated.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bffs.resample.PValue;
import org.bffs.resample.Splits;
import org.bffs.test.Design;
import org.bffs.test.Finding;
import org.bffs.test.PairTests;
import org.bffs.test.Pairs;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;
import org.bffs.tree.Strands;
import org.bffs.tree.TreeSpace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CombinedTestTest {
  private static final Settings QUICK =
      Settings.DEFAULT
          .with(Settings.PERMUTATIONS, 999)
          .with(Settings.COPY_THRESHOLD, OptionalDouble.of(1));

  private final Simulated simulated = new Simulated();
  private final String ancestor = simulated.text(AMINO_ACIDS, 120);

  @ParameterizedTest
  @CsvSource({"15,15", "4,30"})
  void halvesOfAFamilyKeepTheLevel(int n, int m) {
    // The 0.1% and 99.9% points of Binomial(200, 0.1) are 8 and 34.
    assertThat(rejections(200, 0.1, () -> proteins(family(n), family(m)))).isBetween(8L, 34L);
  }

  @Test
  void everySplitOfATinyPoolGetsItsRankAsItsPValue() {
    List<String> pool = family(8);
    List<Double> ps = new ArrayList<>();
    for (int inA = 0; inA < 1 << 8; inA++) {
      if (Integer.bitCount(inA) == 4) {
        PValue p = run(proteins(chosen(pool, inA), chosen(pool, ~inA))).p();
        assertThat(p.exact()).isTrue();
        assertThat(p.least()).isEqualTo(2 / 70.0);
        ps.add(p.value());
      }
    }
    for (double p : ps) {
      assertThat(ps.stream().filter(other -> other <= p).count() / 70.0).isEqualTo(p);
    }
    assertThat(ps).contains(2 / 70.0);
  }

  @Test
  void twoFamiliesOfFourDifferAsSurelyAsTheyCan() {
    String other = simulated.text(AMINO_ACIDS, 120);
    Finding found = run(proteins(family(4), sample(4, () -> simulated.mutated(other, 0.3))));
    assertThat(found.p().value()).isEqualTo(2 / 70.0);
    assertThat(parts(found)).startsWith("words=0.02858;");
  }

  @Test
  void whatCannotBeToldApartGetsOne() {
    assertThat(run(proteins(family(1), family(1))).p().value()).isEqualTo(1);
    List<String> bare = List.of("X", "XX", "XXX");
    assertThat(run(proteins(bare, bare)).p().value()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 6, 12})
  void aFloorChangesNoScoreThatReachesIt(double floor) {
    String other = simulated.text(AMINO_ACIDS, 90);
    Pool pool = Pool.of(proteins(family(7), sample(6, () -> simulated.mutated(other, 0.3))));
    Scores scores = new Scores(pool);
    Lanes all = new Lanes(new Splits(7, 6, null, 2000, 1).batch(0), -1);

    double[] screened = scores.best(all, floor);

    double[] whole = scores.best(all, Double.NEGATIVE_INFINITY);
    assertThat(Arrays.stream(whole).max().orElseThrow()).isGreaterThan(6);
    for (int lane = 0; lane < whole.length; lane++) {
      assertThat(Math.max(floor, screened[lane])).isEqualTo(Math.max(floor, whole[lane]));
    }
  }

  @Test
  void aMotifIsNamed() {
    List<String> b =
        IntStream.range(0, 30)
            .mapToObj(i -> i < 18 ? "WHYMCW" + relative().substring(6) : relative())
            .toList();
    assertNamedFirst("motif", proteins(family(30), b));
  }

  @Test
  void aShiftOfCompositionIsNamed() {
    assertNamedFirst(
        "composition",
        proteins(
            sample(30, () -> simulated.text(AMINO_ACIDS.repeat(2), 200)),
            sample(30, () -> simulated.text(AMINO_ACIDS.repeat(2) + "DEKR", 200))));
  }

  @ParameterizedTest
  @CsvSource({"200,150", "300,60"})
  void aMereDifferenceInLengthIsNamedSo(int longer, int shorter) {
    assertNamedFirst(
        "length",
        proteins(
            sample(30, () -> simulated.text(AMINO_ACIDS, longer + simulated.random.nextInt(20))),
            sample(30, () -> simulated.text(AMINO_ACIDS, shorter + simulated.random.nextInt(20)))));
  }

  @Test
  void anotherOrderOfTheSameLettersIsNamedWords() {
    String reversed = new StringBuilder(ancestor).reverse().toString();
    assertNamedFirst(
        "words", proteins(family(30), sample(30, () -> simulated.mutated(reversed, 0.3))));
  }

  @Test
  void aWiderSampleIsNamedSpread() {
    assertNamedFirst(
        "spread", proteins(family(30), sample(30, () -> simulated.mutated(ancestor, 0.38))));
  }

  @Test
  void aDifferenceBetweenStrataIsNone() {
    String other = simulated.text(AMINO_ACIDS, 90);
    // A is mostly of one family and B of the other.
    int[] strata = IntStream.range(0, 32).map(i -> i < 12 || i >= 28 ? 0 : 1).toArray();
    Supplier<List<String>> pool =
        () ->
            IntStream.of(strata)
                .mapToObj(s -> simulated.mutated(s == 0 ? ancestor : other, 0.3))
                .toList();
    assertThat(rejections(40, 0.1, () -> halves(pool.get(), Design.NONE))).isGreaterThan(20);
    assertThat(rejections(100, 0.1, () -> halves(pool.get(), new Design(strata, null))))
        .isBetween(2L, 20L);
  }

  @Test
  void strataRevealADifferenceWithinThem() {
    List<String> a =
        sample(12, () -> simulated.text(AMINO_ACIDS, 50 + simulated.random.nextInt(200)));
    List<String> pool =
        Stream.concat(a.stream(), a.stream().map(s -> simulated.mutated(s, 0.3).substring(25)))
            .toList();
    int[] couples = IntStream.range(0, 24).map(i -> i % 12).toArray();
    assertThat(run(halves(pool, Design.NONE)).p().value()).isGreaterThan(0.1);
    assertNamedFirst("length", halves(pool, new Design(couples, null)));
  }

  @Test
  void stoppingEarlyLeavesASmallPValueAsItIs() {
    Settings stopping = QUICK.with(Settings.PERMUTATIONS, 9999).with(Settings.STOP_AFTER, 10);
    PValue alike = run(Pairs.of(family(15), family(15), stopping)).p();
    assertThat(alike.draws()).isLessThan(1000);
    assertThat(alike.value()).isEqualTo(10.0 / alike.draws());
    List<String> others = sample(15, () -> simulated.text(AMINO_ACIDS, 120));
    assertThat(run(Pairs.of(family(15), others, stopping)).p().value()).isEqualTo(1e-4);
  }

  @Test
  void threadsChangeNothingInAPoolOfSeveralBlocks() {
    SamplePair pair = Pairs.of(family(150), family(400), QUICK.with(Settings.PERMUTATIONS, 4999));
    SamplePair threaded = SamplePair.of(pair.a(), pair.b(), Design.NONE, 3);
    assertThat(run(threaded)).isEqualTo(run(pair));
    assertThat(StrongestWords.of(threaded)).isEqualTo(StrongestWords.of(pair));
  }

  @Test
  void relativesAreFoundBeyondTheirBlocks() {
    // A tenth of B comes in twos, and five in six of those are parted by the blocks.
    Supplier<String> stranger = () -> simulated.text(AMINO_ACIDS, 40);
    List<String> b = new ArrayList<>(sample(660, stranger));
    sample(40, stranger).forEach(one -> b.addAll(List.of(one, simulated.mutated(one, 0.25))));
    assertNamedFirst("spread", proteins(sample(740, stranger), b));
  }

  @Test
  void largeFamiliesDifferInWordsBeforeLength() {
    String other = simulated.text(AMINO_ACIDS, 60);
    List<String> a =
        sample(
            700,
            () -> simulated.mutated(ancestor, 0.5).substring(65 + simulated.random.nextInt(20)));
    List<String> b =
        sample(700, () -> simulated.mutated(other, 0.5).substring(simulated.random.nextInt(20)));
    assertNamedFirst("words", proteins(a, b));
  }

  @Test
  void aLargeSampleIsDrawnDown() {
    SamplePair pair =
        dna(
            sample(2600, () -> simulated.withGc(50, 40)),
            sample(300, () -> simulated.withGc(54, 40)));
    assertThat(Pool.of(pair).size()).isEqualTo(2500 + 300);
    assertNamedFirst("composition", pair);
  }

  @ParameterizedTest
  @CsvSource({"10,1000", "10,20000", "30,20000", "6,100000"})
  void gcContentIsNamedComposition(int size, int length) {
    assertNamedFirst(
        "composition",
        dna(
            sample(size, () -> simulated.withGc(35, length)),
            sample(size, () -> simulated.withGc(42, length))));
  }

  @ParameterizedTest
  @CsvSource({"60,100,0.1", "10,1000,0.1", "10,100000,0.02"})
  void contextsShowInWordsAndNotInComposition(int size, int length, double echo) {
    SamplePair pair =
        dna(
            sample(size, () -> simulated.chain(length, 0)),
            sample(size, () -> simulated.chain(length, echo)));
    assertThat(parts(run(pair))).contains("words=0.00").doesNotContain("composition=0.0");
  }

  @Test
  void theStrandOfReadsMattersOnlyWithoutBothStrands() {
    TreeSpace.Context both =
        new TreeSpace.Context("ACGT", 4, Pairs.DNA.estimator(), Pairs.DNA.constants(), true);
    List<String> a = sample(20, () -> simulated.text("AACGT", 150));
    List<String> b = sample(20, () -> simulated.text("AACGT", 150));
    List<String> turned = b.stream().map(Strands::reverseComplement).toList();
    assertNamedFirst("composition", dna(a, turned));
    assertThat(run(Pairs.of(a, turned, both, QUICK, Design.NONE)).p().value()).isGreaterThan(0.05);
  }

  @Test
  void unknownLettersCountAsLength() {
    List<String> masked = sample(20, () -> "XXX" + relative().substring(3));
    assertThat(parts(run(proteins(family(20), masked)))).contains("length=1");
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 3000})
  void halvesOfAChainKeepTheLevel(int length) {
    Supplier<List<String>> half = () -> sample(8, () -> simulated.chain(length, 0.2));
    assertThat(rejections(100, 0.1, () -> dna(half.get(), half.get()))).isBetween(2L, 20L);
  }

  private String relative() {
    return simulated.mutated(ancestor, 0.3);
  }

  private List<String> family(int size) {
    return sample(size, this::relative);
  }

  private static List<String> chosen(List<String> pool, int bits) {
    return IntStream.range(0, pool.size())
        .filter(i -> (bits >> i & 1) == 1)
        .mapToObj(pool::get)
        .toList();
  }

  private static SamplePair proteins(List<String> a, List<String> b) {
    return Pairs.of(a, b, QUICK);
  }

  private static SamplePair dna(List<String> a, List<String> b) {
    return Pairs.of(a, b, Pairs.DNA, QUICK, Design.NONE);
  }

  private static SamplePair halves(List<String> pool, Design design) {
    int half = pool.size() / 2;
    return Pairs.of(
        pool.subList(0, half), pool.subList(half, 2 * half), Pairs.PROTEIN, QUICK, design);
  }

  private static Finding run(SamplePair pair) {
    return PairTests.COMBINED.run(pair).get(0);
  }

  private static String parts(Finding found) {
    return String.valueOf(found.details().get(CombinedTest.PARTS));
  }

  private static long rejections(int trials, double alpha, Supplier<SamplePair> pair) {
    return Stream.generate(pair).limit(trials).filter(one -> run(one).p().value() <= alpha).count();
  }

  private static void assertNamedFirst(String part, SamplePair pair) {
    Finding found = run(pair);
    assertThat(parts(found)).startsWith(part + "=");
    assertThat(found.p().value()).as(parts(found)).isLessThan(0.05);
  }
}
