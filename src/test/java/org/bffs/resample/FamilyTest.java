package org.bffs.resample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class FamilyTest {
  /** The definition: put the least value in place of the first p-value, and correct again. */
  @Property(seed = "1", tries = 3000)
  void aTestCouldRejectIfItsLeastValueWould(
      @ForAll @Size(min = 1, max = 8) List<@IntRange(min = 1, max = 40) Integer> counts,
      @ForAll @IntRange(min = 1, max = 40) int leastCount,
      @ForAll Correction correction) {
    double[] p = counts.stream().mapToDouble(count -> count / 400.0).toArray();
    double[] lowered = p.clone();
    lowered[0] = Math.min(p[0], leastCount / 400.0);
    Map<Double, Long> occurrences =
        Arrays.stream(p).boxed().collect(Collectors.groupingBy(one -> one, Collectors.counting()));

    assertThat(new Family(occurrences, correction, 0.05).couldReject(p[0], lowered[0]))
        .isEqualTo(correction.adjust(lowered)[0] <= 0.05 + 1e-14);
  }
}
