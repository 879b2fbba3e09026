package org.bffs.test.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.bffs.estimate.Estimator;
import org.bffs.resample.PermutationTest;
import org.bffs.resample.TestResult;
import org.bffs.statistic.TreePair;
import org.bffs.support.Seeds;
import org.bffs.test.Letters;
import org.bffs.test.copies.NearCopies;
import org.bffs.tree.Forest;
import org.bffs.tree.Member;
import org.bffs.tree.Sample;
import org.bffs.tree.Strata;
import org.bffs.tree.TreeSpace;
import org.jspecify.annotations.Nullable;

/**
 * Tests a pair again without near-copies, then also with lengths matched, then also with
 * composition removed. A pair's values depend on its two samples and the seed alone. One instance
 * serves many threads.
 */
public final class Controls {
  private final TreeSpace.Context space;
  private final PermutationTest test;
  private final long seed;
  private final Letters letters;
  private final NearCopies nearCopies;

  /** A sample with its near-copies collapsed: the work that all its pairs share. */
  public static final class Prepared {
    private final String name;
    private final boolean collapsed;
    private final Forest forest;
    private final String @Nullable [] stratumOfTree;
    private final List<Unit> unitsInRandomOrder;

    private Prepared(
        String name,
        boolean collapsed,
        Forest forest,
        String @Nullable [] stratumOfTree,
        List<Unit> unitsInRandomOrder) {
      this.name = name;
      this.collapsed = collapsed;
      this.forest = forest;
      this.stratumOfTree = stratumOfTree;
      this.unitsInRandomOrder = unitsInRandomOrder;
    }

    /** The sequences that remain. */
    public int units() {
      return forest.trees();
    }
  }

  public Controls(TreeSpace.Context space, PermutationTest test, long seed, double copyThreshold) {
    this.space = space;
    this.test = test;
    this.seed = seed;
    letters = new Letters(space.letters());
    nearCopies = new NearCopies(space.letters(), copyThreshold);
  }

  /**
   * Collapses a sample whose members all have sequences.
   *
   * @param forest of the sample's trees; it is used again if nothing collapses
   */
  public Prepared prepare(Sample sample, Forest forest, String @Nullable [] stratumOfMember) {
    List<Member> members = sample.members();
    List<String> sequences =
        members.stream().map(member -> Objects.requireNonNull(member.sequence())).toList();
    UniformRandomProvider random = Seeds.stream(seed, "units", sample.name());
    int[] kept = oneOfEachUnit(nearCopies.unitOfEach(sequences), random);
    List<Unit> units = new ArrayList<>();
    for (int member : ArraySampler.shuffle(random, kept.clone())) {
      String stratum = stratumOfMember == null ? "" : stratumOfMember[member];
      units.add(new Unit(letters.compact(sequences.get(member)), stratum));
    }
    boolean collapsed = kept.length < members.size();
    return new Prepared(
        sample.name(),
        collapsed,
        collapsed
            ? Forest.of(Arrays.stream(kept).mapToObj(i -> members.get(i).tree()).toList())
            : forest,
        stratumOfMember == null
            ? null
            : Arrays.stream(kept).mapToObj(i -> stratumOfMember[i]).toArray(String[]::new),
        units);
  }

  /** One result for each weighting, given the plain test of the same pair. */
  public List<ControlResult> test(Prepared a, Prepared b, List<TestResult> plain) {
    double[] copies =
        pValues(
            a.collapsed || b.collapsed
                ? test.run(
                    new TreePair(a.forest, b.forest),
                    Strata.numbers(a.stratumOfTree, b.stratumOfTree))
                : plain);
    UniformRandomProvider random = Seeds.stream(seed, "controls", a.name, b.name);
    Matching matching =
        Matching.of(a.unitsInRandomOrder, b.unitsInRandomOrder, new WindowPlacer(letters, random));
    if (matching.a().isEmpty()) {
      return Collections.nCopies(copies.length, new ControlResult(a.units(), b.units(), 1, 1, 1));
    }
    double[] length = pValues(test.run(estimate(matching), matching.strata()));
    double[] order = OrderTest.pValues(matching, letters, space.depth(), test, random);
    return IntStream.range(0, copies.length)
        .mapToObj(i -> new ControlResult(a.units(), b.units(), copies[i], length[i], order[i]))
        .toList();
  }

  /** A random member of each, in their order: the longest would make the sample look longer. */
  private static int[] oneOfEachUnit(int[] unitOfMember, UniformRandomProvider random) {
    int[] chosen = new int[Arrays.stream(unitOfMember).max().orElse(-1) + 1];
    int[] met = new int[chosen.length];
    for (int member = 0; member < unitOfMember.length; member++) {
      if (random.nextInt(++met[unitOfMember[member]]) == 0) {
        chosen[unitOfMember[member]] = member;
      }
    }
    Arrays.sort(chosen);
    return chosen;
  }

  private TreePair estimate(Matching matching) {
    Estimator estimator = Estimator.of(space);
    return new TreePair(forest(matching.a(), estimator), forest(matching.b(), estimator));
  }

  private static Forest forest(List<Window> windows, Estimator estimator) {
    return Forest.of(
        windows.stream().map(w -> estimator.estimate(w.sequence(), w.start(), w.end())).toList());
  }

  private static double[] pValues(List<TestResult> results) {
    return results.stream().mapToDouble(TestResult::pValue).toArray();
  }
}
