package org.bffs.model;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.estimate.Estimator;
import org.bffs.input.newick.Shapes;
import org.bffs.tree.Tree;
import org.bffs.tree.TreeSpace;

/** Where independent random trees come from. Several threads may draw at once. */
@FunctionalInterface
public interface Population {
  List<Tree> draw(int count, UniformRandomProvider random);

  /** The trees of a law, cut and ordered as the space says. */
  static Population of(TreeLaw law, TreeSpace space) {
    boolean canonical = space instanceof TreeSpace.Rooted rooted && rooted.canonical();
    return (count, random) -> {
      List<Tree> trees = new ArrayList<>(count);
      for (int i = 0; i < count; i++) {
        Tree tree = law.draw(space.depth(), random);
        trees.add(canonical ? Shapes.canonical(tree) : tree);
      }
      return trees;
    };
  }

  /** The context trees of a chain's sequences. */
  static Population of(Chain chain, Lengths lengths, TreeSpace.Context space) {
    return (count, random) -> {
      Estimator estimator = Estimator.of(space);
      List<Tree> trees = new ArrayList<>(count);
      for (int i = 0; i < count; i++) {
        trees.add(estimator.estimate(chain.draw(lengths.draw(random), random)));
      }
      return trees;
    };
  }

  /** Each tree comes from either population on the toss of a coin; the first's are listed first. */
  static Population fairMixture(Population first, Population second) {
    return (count, random) -> {
      int heads = 0;
      for (int i = 0; i < count; i++) {
        heads += random.nextBoolean() ? 1 : 0;
      }
      List<Tree> trees = new ArrayList<>(first.draw(heads, random));
      trees.addAll(second.draw(count - heads, random));
      return trees;
    };
  }
}
