package org.bffs.test.control;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.bffs.estimate.Estimator;
import org.bffs.resample.PValue;
import org.bffs.statistic.TreePair;
import org.bffs.test.Finding;
import org.bffs.test.Letters;
import org.bffs.test.PairTest;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;
import org.bffs.test.copies.Units;
import org.bffs.tree.Forest;

/** The paper's test with near-copies collapsed and lengths matched. */
public final class LengthControl extends PairTest {
  public LengthControl() {
    super("p_length", "the test with lengths matched", "The same with lengths matched too");
  }

  static Matching matching(SamplePair pair) {
    return pair.shared(
        Matching.class,
        () -> {
          SamplePair units = Units.of(pair).pair();
          Letters letters = new Letters(pair.space().letters());
          UniformRandomProvider random = pair.random("matching");
          int[] strata = units.design().strata();
          List<Unit> all =
              IntStream.range(0, units.size())
                  .mapToObj(
                      i ->
                          new Unit(
                              letters.compact(units.sequences().get(i)),
                              strata == null ? "" : String.valueOf(strata[i])))
                  .toList();
          List<Unit> a = new ArrayList<>(all.subList(0, units.a().size()));
          List<Unit> b = new ArrayList<>(all.subList(a.size(), all.size()));
          ListSampler.shuffle(random, a);
          ListSampler.shuffle(random, b);
          return Matching.of(a, b, new WindowPlacer(letters, random));
        });
  }

  @Override
  public List<Finding> run(SamplePair pair) {
    Matching matching = matching(pair);
    if (matching.a().isEmpty()) {
      return List.of(new Finding(PValue.ONE));
    }
    Estimator estimator = Estimator.of(pair.space());
    TreePair trees = new TreePair(forest(matching.a(), estimator), forest(matching.b(), estimator));
    return pair.permutationTest().run(trees, matching.strata()).stream()
        .map(result -> new Finding(result.p()))
        .toList();
  }

  @Override
  public String method(Settings settings) {
    return "It was repeated again with lengths also matched.";
  }

  private static Forest forest(List<Window> windows, Estimator estimator) {
    return Forest.of(
        windows.stream().map(w -> estimator.estimate(w.sequence(), w.start(), w.end())).toList());
  }
}
