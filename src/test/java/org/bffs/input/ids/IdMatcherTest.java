package org.bffs.input.ids;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.bffs.input.ids.IdMatcher.Level;
import org.bffs.input.ids.IdMatcher.Match;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdMatcherTest {
  @ParameterizedTest
  @CsvSource({
    "sp|P1|A_HUMAN/1-9, P1, true",
    "sp|P1|A_HUMAN/1-9, P1/1-9, true",
    "sp|P1|A_HUMAN, A_HUMAN, true",
    "gi|7|ref|XP_1.1|, XP_1, true",
    "Q1|reviewed|Some, Q1, true",
    "p1 a whole header, p1, true",
    "read/2, read, true",
    "consensus_x, x, true",
    "cl|x|y, x, true",
    "x#2, x, true",
    "P1/1-9, P1/20-29, false",
    "XP_1.1, XP_1.2, false",
    "pdb|1ABC|A, pdb|1ABC|B, false",
    "read/1, read/2, false",
    "human|g1, human, false",
    "g1.t1, g1, false",
    "Aa, BB, false"
  })
  void aShortFormMatchesFromEitherSide(String one, String other, boolean matches) {
    Level level = matches ? Level.SHORTENED : Level.NONE;
    assertThat(IdMatcher.of(List.of(one)).find(other).level()).isEqualTo(level);
    assertThat(IdMatcher.of(List.of(other)).find(one).level()).isEqualTo(level);
  }

  @Test
  void theClosestLevelAloneCounts() {
    IdMatcher ids = IdMatcher.allowingRespelling(List.of("P1.1", "P1", "P2.1", "P2.2", "a:b"));
    assertThat(ids.find("P1")).isEqualTo(new Match(Level.EXACT, List.of(1)));
    assertThat(ids.find("P2")).isEqualTo(new Match(Level.SHORTENED, List.of(2, 3)));
    assertThat(ids.find("a_b")).isEqualTo(new Match(Level.RESPELLED, List.of(4)));
  }
}
