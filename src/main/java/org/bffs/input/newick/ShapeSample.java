package org.bffs.input.newick;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bffs.io.Cells;
import org.bffs.io.InputException;
import org.bffs.io.Source;
import org.bffs.tree.Member;
import org.bffs.tree.Sample;
import org.bffs.tree.Tree;
import org.bffs.tree.TreeSpace;

/** The shapes of the trees in a Newick or NEXUS file, as one sample. */
public final class ShapeSample {
  public static final String NODES_CUT = "nodes_below_depth";
  public static final String UNROOTED = "unrooted_trees";
  public static final String EMPTY_STATEMENTS = "lone_semicolons";

  private ShapeSample() {}

  public static Sample read(Source source, String name, TreeSpace.Rooted space) {
    List<Member> members = new ArrayList<>();
    Map<String, Long> counts = new HashMap<>();
    long loneSemicolons =
        PhylogenyReader.read(
            source,
            phylogeny -> {
              Tree tree = shape(phylogeny, source, space);
              String id =
                  phylogeny.name().isBlank()
                      ? "tree_" + (members.size() + 1)
                      : Cells.oneLine(phylogeny.name());
              members.add(new Member(id, tree, null));
              counts.merge(NODES_CUT, (long) phylogeny.parents().length - tree.size(), Long::sum);
              counts.merge(UNROOTED, phylogeny.unrooted() ? 1L : 0L, Long::sum);
            });
    counts.put(EMPTY_STATEMENTS, loneSemicolons);
    counts.values().removeIf(count -> count == 0);
    return new Sample(name, members, counts);
  }

  private static Tree shape(Phylogeny phylogeny, Source source, TreeSpace.Rooted space) {
    try {
      Tree tree = Shapes.of(phylogeny, space.depth());
      return space.canonical() ? Shapes.canonical(tree) : tree;
    } catch (Tree.TooLargeException e) {
      throw new InputException(source.label(), phylogeny.line(), String.valueOf(e.getMessage()));
    }
  }
}
