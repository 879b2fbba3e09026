package org.bffs.test.ancestry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.bffs.test.Pairs;
import org.bffs.tree.Strands;
import org.junit.jupiter.api.Test;

class OverlapTest {
  @Test
  void dropsTheEndsThatOnlyOneHasAndKeepsAnInsertion() {
    assertThat(Overlap.of("MMMMMACDEFGHIKLNPQRS", "WCDEFGYYYHIKLNPQRVTTTT", 4, false))
        .isEqualTo(new Overlap("ACDEFGHIKLNPQRS", "WCDEFGYYYHIKLNPQRV"));
  }

  @Test
  void leavesStrangersWhole() {
    assertThat(Overlap.of("ACDEFGHIKL", "MNP", 4, false))
        .isEqualTo(new Overlap("ACDEFGHIKL", "MNP"));
  }

  @Test
  void findsTheOverlapOfLongFragmentsOnEitherStrand() {
    String genome = Descent.randomSequence(new Random(1), Pairs.DNA, 300_000);
    String turned = Strands.reverseComplement(genome.substring(120_000));
    String common = genome.substring(120_000, 200_000);

    assertThat(Overlap.of(genome.substring(0, 200_000), turned, 13, true))
        .isEqualTo(new Overlap(common, common));
  }
}
