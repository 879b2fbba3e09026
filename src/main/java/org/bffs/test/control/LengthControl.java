package org.bffs.test.control;

import java.util.ArrayList;
import java.util.List;
import org.bffs.estimate.Estimator;
import org.bffs.resample.PValue;
import org.bffs.statistic.TreePair;
import org.bffs.support.Workers;
import org.bffs.test.Finding;
import org.bffs.test.PairTest;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;
import org.bffs.test.copies.Units;
import org.bffs.tree.Forest;
import org.bffs.tree.Tree;

/** The paper's test with near-copies collapsed and lengths matched. */
public final class LengthControl extends PairTest {
  public LengthControl() {
    super("p_length", "the test with lengths matched", "The same with lengths matched too");
  }

  @Override
  public List<Finding> run(SamplePair pair) {
    SamplePair units = Units.of(pair).pair();
    Matching matching = Matching.of(units);
    if (matching.a().isEmpty()) {
      return List.of(new Finding(PValue.ONE));
    }
    List<Tree> trees = trees(matching.windows(), units);
    List<List<Tree>> samples =
        List.of(
            trees.subList(0, matching.a().size()),
            trees.subList(matching.a().size(), trees.size()));
    List<Forest> forests = new ArrayList<>();
    Workers.map(pair.threads(), 2, i -> Forest.of(samples.get(i)), forests::add);
    return pair
        .permutationTest()
        .pValues(new TreePair(forests.get(0), forests.get(1)), matching.strata())
        .stream()
        .map(Finding::new)
        .toList();
  }

  @Override
  public String method(Settings settings) {
    return "To control for length, sequences of the two samples were then matched by their rank in length, each was cut to the shortest of its matches, and the test was repeated on trees estimated anew.";
  }

  private static List<Tree> trees(List<Window> windows, SamplePair pair) {
    int tasks = Math.min(windows.size(), pair.threads() == 1 ? 1 : 4 * pair.threads());
    List<Tree> trees = new ArrayList<>();
    Workers.map(
        pair.threads(),
        tasks,
        task -> {
          Estimator estimator = Estimator.of(pair.space());
          return Matching.slice(windows, task, tasks).stream()
              .map(
                  w ->
                      w.isWhole()
                          ? pair.member(w.member()).tree()
                          : estimator.estimate(w.sequence(), w.start(), w.end()))
              .toList();
        },
        trees::addAll);
    return trees;
  }
}
