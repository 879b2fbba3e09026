package org.bffs.analysis.motif;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bffs.estimate.Estimators;
import org.bffs.store.table.MotifRow;
import org.bffs.test.Design;
import org.bffs.test.Pairs;
import org.bffs.test.Settings;
import org.bffs.tree.Strands;
import org.bffs.tree.TreeSpace;
import org.junit.jupiter.api.Test;

class MotifsTest {
  private static final Settings QUICK = Settings.DEFAULT.with(Settings.PERMUTATIONS, 499);
  private static final String AMINO = TreeSpace.Context.PROTEIN;

  private final Random random = new Random(1);

  @Test
  void aSubstitutionIsOneMotifWithItsCounterpartSharesAndPlace() {
    String ancestor = letters(AMINO, 60) + "PQYMDDLW" + letters(AMINO, 60);
    List<String> a = relatives(ancestor, 50);
    List<String> b = new ArrayList<>(relatives(ancestor, 40));
    for (int i = 0; i < 30; i++) {
      b.set(i, b.get(i).replace("YMDD", "YVDD"));
    }

    List<MotifRow> rows = Motifs.of(Pairs.of(a, b, QUICK));

    assertThat(rows).hasSize(1);
    MotifRow row = rows.get(0);
    assertThat(List.of(row.motifA(), row.motifB(), row.change()))
        .containsExactly("PQYMDDL", "PQYVDDL", "M64V");
    assertThat(List.of(row.shareA(), row.shareB(), row.shareAInB(), row.shareBInA()))
        .containsExactly(1.0, 0.75, 0.25, 0.0);
    assertThat(row.position()).isEqualTo(64);
    assertThat(row.pAdjusted()).isEqualTo(0.002);
    MotifRow swapped = Motifs.of(Pairs.of(b, a, QUICK)).get(0);
    assertThat(List.of(swapped.motifA(), swapped.change(), swapped.shareA()))
        .containsExactly("PQYVDDL", "V64M", 0.75);
  }

  @Test
  void aMotifAtRandomPlacesIsJoinedWholeAndHasNoCounterpart() {
    List<String> a = Stream.generate(() -> letters(AMINO, 100)).limit(40).toList();
    List<String> b =
        IntStream.range(0, 40)
            .mapToObj(
                i ->
                    letters(AMINO, 2 * i)
                        + (i % 2 == 0 ? "WHCFMYK" : letters(AMINO, 7))
                        + letters(AMINO, 93 - 2 * i))
            .toList();

    List<MotifRow> rows = Motifs.of(Pairs.of(a, b, QUICK));

    assertThat(rows).extracting(MotifRow::motifB).containsExactly("WHCFMYK");
    assertThat(rows.get(0).motifA()).isNull();
    assertThat(rows.get(0).shareB()).isEqualTo(0.5);
    assertThat(rows.get(0).shareA()).isNaN();
    assertThat(rows.get(0).position()).isEqualTo(-1);
  }

  @Test
  void onBothStrandsAMotifAndItsReverseComplementAreOne() {
    TreeSpace.Context space = Estimators.PST.space("ACGT", 4, Map.of(), true);
    String motif = "TTGACAGCTAGC";
    List<String> a = Stream.generate(() -> space.oriented(letters("ACGT", 112))).limit(40).toList();
    List<String> b =
        Stream.generate(() -> space.oriented(letters("ACGT", 50) + motif + letters("ACGT", 50)))
            .limit(40)
            .toList();

    List<MotifRow> rows = Motifs.of(Pairs.of(a, b, space, QUICK, Design.NONE));

    assertThat(rows).hasSize(1);
    assertThat(rows.get(0).motifB()).isIn(motif, Strands.reverseComplement(motif));
    assertThat(rows.get(0).shareB()).isEqualTo(1);
  }

  @Test
  void halvesOfOneFamilyHaveNoMotif() {
    String ancestor = letters(AMINO, 60) + "PQYMDDLW" + letters(AMINO, 60);

    assertThat(Motifs.of(Pairs.of(relatives(ancestor, 40), relatives(ancestor, 40), QUICK)))
        .isEmpty();
  }

  /** A third of the letters change, but none of the eight in the middle. */
  private List<String> relatives(String ancestor, int count) {
    return Stream.generate(
            () ->
                IntStream.range(0, ancestor.length())
                    .mapToObj(
                        at ->
                            (at < 60 || at >= 68) && random.nextInt(3) == 0
                                ? letters(AMINO, 1)
                                : ancestor.substring(at, at + 1))
                    .collect(Collectors.joining()))
        .limit(count)
        .toList();
  }

  private String letters(String alphabet, int length) {
    return random
        .ints(length, 0, alphabet.length())
        .mapToObj(i -> alphabet.substring(i, i + 1))
        .collect(Collectors.joining());
  }
}
