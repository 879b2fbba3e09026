package org.bffs.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bffs.test.Settings;
import org.junit.jupiter.api.Test;

class CostTest {
  @Test
  void onlyAVeryLargeRunWithoutTheScreenIsWarnedOfItsCost() {
    assertThat(warnings(447, Settings.DEFAULT)).isEmpty();
    assertThat(warnings(448, Settings.DEFAULT))
        .singleElement()
        .asString()
        .contains("100128 pairs", "core-hours", "0.06 GB", "--nearest 5");
    assertThat(warnings(448, Settings.DEFAULT.with(Settings.NEAREST, 400))).isEmpty();
  }

  private static List<String> warnings(int samples, Settings settings) {
    List<String> warnings = new ArrayList<>();
    Cost.check(
        new Comparisons(
            Collections.nCopies(samples, "name"),
            Collections.nCopies(samples, 50),
            PairPlan.all(samples),
            0),
        settings,
        warnings::add);
    return warnings;
  }
}
