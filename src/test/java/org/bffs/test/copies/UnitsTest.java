package org.bffs.test.copies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bffs.test.control.Scenario.mutate;
import static org.bffs.test.control.Scenario.randomProtein;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.support.Seeds;
import org.bffs.test.Pairs;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;
import org.junit.jupiter.api.Test;

class UnitsTest {
  private final UniformRandomProvider random = Seeds.stream(1, "units");

  @Test
  void closeRelativesStayApartWhileTheirCopiesCollapse() {
    String ancestor = randomProtein(400, random);
    List<String> a = twice(descendants(ancestor, 20, 0.04));
    List<String> b = twice(descendants(ancestor, 30, 0.04));
    Settings fixed = Settings.DEFAULT.with(Settings.COPY_THRESHOLD, OptionalDouble.of(0.8));

    Units auto = Units.of(Pairs.of(a, b, Settings.DEFAULT));

    assertThat(auto.threshold()).isBetween(0.92, 0.97);
    assertThat(auto.pair().size()).isBetween(45, 50);
    assertThat(Units.of(Pairs.of(a, b, fixed)).pair().size()).isEqualTo(2);
  }

  @Test
  void unrelatedFamiliesGetTheLowestThreshold() {
    SamplePair pair =
        Pairs.of(
            descendants(randomProtein(200, random), 6, 0.03),
            descendants(randomProtein(200, random), 9, 0.03),
            Settings.DEFAULT);

    Units units = Units.of(pair);

    assertThat(units.threshold()).isEqualTo(0.8);
    assertThat(units.pair().size()).isEqualTo(2);
    assertThat(units.member(0)).isLessThan(pair.a().size());
    assertThat(units.member(1)).isBetween(pair.a().size(), 14);
  }

  @Test
  void shortPeptidesAreCopiesOnlyIfIdentical() {
    List<String> a = List.of("CASSIRSSYEQYF", "CASSIRSAYEQYF", "CASSIRSSYEQYF", "CASSIRSSYEQFF");
    List<String> b = List.of("CSARDRVGNTIYF", "CSARDGVGNTIYF");

    Units units = Units.of(Pairs.of(a, b, Settings.DEFAULT));

    assertThat(units.threshold()).isOne();
    assertThat(units.pair().size()).isEqualTo(5);
  }

  @Test
  void equalSamplesKeepTheSameSequences() {
    List<String> sample = twice(descendants(randomProtein(100, random), 10, 0.3));

    SamplePair kept = Units.of(Pairs.of(sample, sample, Settings.DEFAULT)).pair();

    assertThat(kept.a().sequences()).hasSize(10).isEqualTo(kept.b().sequences());
  }

  @Test
  void theLargerSampleDoesNotLoseMoreOfItsCommonSequences() {
    List<String> common = Stream.generate(() -> randomProtein(30, random)).limit(40).toList();
    double excess = 0;
    for (int trial = 0; trial < 40; trial++) {
      List<String> drawn =
          Stream.generate(
                  () ->
                      random.nextBoolean()
                          ? common.get(random.nextInt(40))
                          : randomProtein(30, random))
              .limit(330)
              .toList();
      SamplePair pair = Pairs.of(drawn.subList(0, 30), drawn.subList(30, 330), Settings.DEFAULT);
      SamplePair kept = Units.of(pair).pair();
      double gap = share(kept.a().sequences(), common) - share(kept.b().sequences(), common);
      excess += (pair.isMirrored() ? -gap : gap) / 40;
    }

    // Each collapsed on its own, 0.45 of the smaller would be common and 0.21 of the larger.
    assertThat(excess).isBetween(-0.05, 0.05);
  }

  private static double share(List<String> sequences, List<String> wanted) {
    return (double) sequences.stream().filter(wanted::contains).count() / sequences.size();
  }

  private List<String> descendants(String ancestor, int count, double rate) {
    return Stream.generate(() -> mutate(ancestor, rate, random)).limit(count).toList();
  }

  private static List<String> twice(List<String> sequences) {
    return Collections.nCopies(2, sequences).stream().flatMap(List::stream).toList();
  }
}
