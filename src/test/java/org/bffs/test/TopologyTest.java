package org.bffs.test;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TopologyTest {
  @Test
  void aSelectionIsRenumberedAndLosesItsIdleNodes() {
    assertThat(Topology.parse("((1,2),((3,4),5,6))", 6).select(new int[] {5, 2, 0}))
        .hasToString("(3,(2,1))");
  }

  @ParameterizedTest
  @ValueSource(strings = {"((1,2),(3", "(1,2))", "(1,1)", "(1,5)", "(1,x)", ""})
  void refusesDamagedText(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> Topology.parse(text, 4));
  }
}
