package org.bffs.input.newick;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bffs.input.ids.IdMatcher;
import org.bffs.io.Source;
import org.bffs.io.UserText;

/** The trees of some files, and the tips that a sequence id names. It serves many threads. */
public final class TipIndex {
  /** MAFFT puts this before the name of a sequence that it has reversed. */
  private static final String REVERSED = "_R_";

  private final List<Stored> trees = new ArrayList<>();
  private final List<String> names;
  private final List<List<Tip>> tipsOfName;
  private final IdMatcher matcher;

  /** A node of a tree, both by their numbers. */
  public record Tip(int tree, int node) {}

  /**
   * A tree without its names.
   *
   * @param place its file and line
   * @param parents in preorder
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  public record Stored(String place, int[] parents) {}

  public TipIndex(List<Source> sources) {
    Map<String, List<Tip>> tips = new LinkedHashMap<>();
    for (Source source : sources) {
      PhylogenyReader.read(source, tree -> add(source, tree, tips));
    }
    names = List.copyOf(tips.keySet());
    tipsOfName = List.copyOf(tips.values());
    matcher = IdMatcher.allowingRespelling(names);
  }

  private void add(Source source, Phylogeny tree, Map<String, List<Tip>> tips) {
    for (int node = 0; node < tree.parents().length; node++) {
      String name = UserText.name(tree.tips()[node]);
      if (!name.isEmpty()) {
        tips.computeIfAbsent(
                name.startsWith(REVERSED) ? name.substring(REVERSED.length()) : name,
                unused -> new ArrayList<>(1))
            .add(new Tip(trees.size(), node));
      }
    }
    trees.add(new Stored(source.label() + ": line " + tree.line(), tree.parents()));
  }

  public Stored tree(int number) {
    return trees.get(number);
  }

  /** The different names of all tips. */
  public List<String> names() {
    return names;
  }

  /** In all trees; one tree may have several. */
  public List<Tip> find(String id) {
    List<Tip> found = new ArrayList<>(1);
    matcher.find(id).places().forEach(name -> found.addAll(tipsOfName.get(name)));
    return found;
  }
}
