package org.bffs.test.control;

import java.util.Arrays;
import java.util.List;
import org.bffs.resample.PValue;
import org.bffs.test.Finding;
import org.bffs.test.Letters;
import org.bffs.test.PairTest;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;

/** Tests the order of the letters, with near-copies collapsed and lengths matched. */
public final class CompositionControl extends PairTest {
  public CompositionControl() {
    super(
        "p_composition",
        "the test with composition removed",
        "With composition removed too: does the order of the letters differ?");
  }

  @Override
  public List<Finding> run(SamplePair pair) {
    Matching matching = LengthControl.matching(pair);
    if (matching.a().isEmpty()) {
      return List.of(new Finding(PValue.ONE));
    }
    int draws = pair.settings().get(Settings.PERMUTATIONS);
    return Arrays.stream(
            OrderTest.pValues(
                matching,
                new Letters(pair.space().letters()),
                pair.space().depth(),
                pair.permutationTest(),
                pair.random("order")))
        .mapToObj(p -> new Finding(new PValue(p, draws, false, 1 / (draws + 1.0))))
        .toList();
  }

  @Override
  public String method(Settings settings) {
    return "A last control removed composition too, by comparing word counts less those of shuffled sequences.";
  }
}
