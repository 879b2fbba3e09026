package org.bffs.test;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.estimate.Estimator;
import org.bffs.tree.Member;
import org.bffs.tree.Sample;
import org.bffs.tree.Tree;
import org.bffs.tree.TreeSpace;

/** Pairs of samples named a and b, as the tests get them. Ids are a0, a1 and so on. */
public final class Pairs {
  public static final TreeSpace.Context PROTEIN =
      new TreeSpace.Context(TreeSpace.Context.PROTEIN, 4, new BigDecimal("1.05"));
  public static final TreeSpace.Context DNA =
      new TreeSpace.Context("ACGT", 4, new BigDecimal("1.05"));

  private Pairs() {}

  public static SamplePair of(List<String> a, List<String> b, Settings settings) {
    return of(a, b, PROTEIN, settings, Design.NONE);
  }

  public static SamplePair of(
      List<String> a, List<String> b, TreeSpace.Context space, Settings settings, Design design) {
    return SamplePair.of(
        new PreparedSample(sample("a", a, space), space, settings),
        new PreparedSample(sample("b", b, space), space, settings),
        design,
        1);
  }

  public static SamplePair ofTrees(List<Tree> a, List<Tree> b, Settings settings, Design design) {
    return SamplePair.of(ofTrees("a", a, settings), ofTrees("b", b, settings), design, 1);
  }

  public static Sample sample(String name, List<String> sequences, TreeSpace.Context space) {
    Estimator estimator = Estimator.of(space);
    return new Sample(
        name,
        IntStream.range(0, sequences.size())
            .mapToObj(
                i -> new Member(name + i, estimator.estimate(sequences.get(i)), sequences.get(i)))
            .toList());
  }

  private static PreparedSample ofTrees(String name, List<Tree> trees, Settings settings) {
    List<Member> members =
        IntStream.range(0, trees.size())
            .mapToObj(i -> new Member(name + i, trees.get(i), null))
            .toList();
    return new PreparedSample(new Sample(name, members), new TreeSpace.Rooted(8, false), settings);
  }
}
