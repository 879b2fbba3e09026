package org.bffs.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bffs.input.newick.TipIndex;
import org.bffs.input.newick.TipIndex.Tip;
import org.bffs.io.InputException;
import org.bffs.io.Phrases;
import org.bffs.io.UserText;
import org.bffs.store.TreeFiles;
import org.bffs.support.Seeds;
import org.bffs.test.Phylogenies;
import org.bffs.test.Topology;
import org.bffs.tree.Member;
import org.bffs.tree.Sample;
import org.jspecify.annotations.Nullable;

/** Places the members of each pair on the user's tree that holds most of them. */
public final class GivenPhylogenies implements Phylogenies {
  private static final int MOST_WARNINGS = 10;

  private final TipIndex tips;
  private final String label;
  private final Consumer<String> warnings;
  private final Set<String> said = new HashSet<>();
  private long fingerprint;

  private GivenPhylogenies(TipIndex tips, String label, Consumer<String> warnings) {
    this.tips = tips;
    this.label = label;
    this.warnings = warnings;
  }

  /**
   * Warns of the sequences that no tree holds, and refuses trees that hold none.
   *
   * @param label what messages call the file or folder
   */
  public static Phylogenies of(
      TipIndex tips, String label, TreeFiles samples, Consumer<String> warnings) {
    GivenPhylogenies phylogenies = new GivenPhylogenies(tips, label, warnings);
    phylogenies.check(samples);
    return phylogenies;
  }

  private void check(TreeFiles samples) {
    List<String> missing = new ArrayList<>();
    Map<Integer, Integer> shapes = new HashMap<>();
    long total = 0;
    long missed = 0;
    for (TreeFiles.Entry entry : samples.catalogue()) {
      for (Member member : samples.sample(entry.name()).members()) {
        List<Tip> found = tips.find(member.id());
        total++;
        if (found.isEmpty() && missed++ < Phrases.EXAMPLES) {
          missing.add(member.id());
        }
        for (Tip tip : found) {
          int shape =
              shapes.computeIfAbsent(tip.tree(), t -> Arrays.hashCode(tips.tree(t).parents()));
          fingerprint += Seeds.derive(shape, member.id(), tip.node());
        }
      }
    }
    if (missed == total) {
      throw new InputException(
          label,
          "no tip is named after a sequence; the tips are "
              + (tips.names().isEmpty()
                  ? "unnamed"
                  : Phrases.examples(tips.names(), tips.names().size()))
              + ", and the sequences "
              + Phrases.examples(missing, missed));
    }
    if (missed > 0) {
      warnings.accept(
          label
              + ": no tip for "
              + missed
              + " of "
              + total
              + " sequences, which the ancestry test leaves out: "
              + Phrases.examples(missing, missed));
    }
  }

  @Override
  public long fingerprint() {
    return fingerprint;
  }

  @Override
  public @Nullable Topology of(Sample a, Sample b) {
    List<String> ids =
        Stream.concat(a.members().stream(), b.members().stream()).map(Member::id).toList();
    List<List<Tip>> found = ids.stream().map(tips::find).toList();
    String pair = UserText.quote(a.name()) + " and " + UserText.quote(b.name());
    List<Integer> fullest = fullestTrees(found, a.size());
    if (!fullest.isEmpty()) {
      TipIndex.Stored tree = tips.tree(fullest.get(0));
      if (fullest.size() > 1) {
        warn(
            tree.place()
                + ": of "
                + fullest.size()
                + " trees that fit equally, this first one is used");
      }
      Map<Integer, List<Integer>> atTip = place(fullest.get(0), ids, found, a.size());
      int[] sides = atTip.values().stream().mapToInt(at -> at.get(0) < a.size() ? 0 : 1).toArray();
      if (Arrays.stream(sides).distinct().count() == 2) {
        return topology(tree.parents(), atTip);
      }
    }
    warn(label + ": no tree holds sequences of both " + pair + ", so their kinship is estimated");
    return null;
  }

  /** Of the trees that hold some of each sample, those that hold most, in their order. */
  private static List<Integer> fullestTrees(List<List<Tip>> found, int sizeOfA) {
    Map<Integer, int[]> held = new TreeMap<>();
    for (int member = 0; member < found.size(); member++) {
      int side = member < sizeOfA ? 0 : 1;
      found.get(member).stream()
          .map(Tip::tree)
          .distinct()
          .forEach(tree -> held.computeIfAbsent(tree, unused -> new int[2])[side]++);
    }
    held.values().removeIf(sides -> sides[0] == 0 || sides[1] == 0);
    int most = held.values().stream().mapToInt(sides -> sides[0] + sides[1]).max().orElse(0);
    held.values().removeIf(sides -> sides[0] + sides[1] < most);
    return List.copyOf(held.keySet());
  }

  /** The members at each tip, in rising order. */
  private Map<Integer, List<Integer>> place(
      int tree, List<String> ids, List<List<Tip>> found, int sizeOfA) {
    Map<Integer, List<Integer>> atTip = new TreeMap<>();
    List<Integer> elsewhere = new ArrayList<>();
    List<Integer> ambiguous = new ArrayList<>();
    for (int member = 0; member < ids.size(); member++) {
      List<Tip> here = found.get(member).stream().filter(tip -> tip.tree() == tree).toList();
      if (here.size() == 1) {
        atTip.computeIfAbsent(here.get(0).node(), unused -> new ArrayList<>(1)).add(member);
      } else if (!found.get(member).isEmpty()) {
        (here.isEmpty() ? elsewhere : ambiguous).add(member);
      }
    }
    // Two genes of one species are no contrast: one duplication would be counted in every species.
    List<Integer> shared = new ArrayList<>();
    atTip
        .values()
        .removeIf(
            at -> at.get(0) < sizeOfA && at.get(at.size() - 1) >= sizeOfA && shared.addAll(at));
    leftOut(tree, "only other trees have a tip for", elsewhere, ids);
    leftOut(tree, "several tips fit each of", ambiguous, ids);
    leftOut(tree, "the other sample claims the tip of", shared, ids);
    return atTip;
  }

  private void leftOut(int tree, String why, List<Integer> members, List<String> ids) {
    if (!members.isEmpty()) {
      List<String> names = members.stream().map(ids::get).distinct().toList();
      warn(
          tips.tree(tree).place()
              + ": "
              + why
              + " "
              + Phrases.count(members.size(), "sequence")
              + ", which the ancestry test leaves out: "
              + Phrases.examples(names, names.size()));
    }
  }

  /** Members hang below their tip, so several of one sample can share it. */
  private static Topology topology(int[] parents, Map<Integer, List<Integer>> atTip) {
    IntStream.Builder allParents = IntStream.builder();
    IntStream.Builder members = IntStream.builder();
    int[] numbers = new int[parents.length];
    for (int node = 0, next = 0; node < parents.length; node++) {
      numbers[node] = next++;
      allParents.add(node == 0 ? Topology.NONE : numbers[parents[node]]);
      members.add(Topology.NONE);
      for (int member : atTip.getOrDefault(node, List.of())) {
        allParents.add(numbers[node]);
        members.add(member);
        next++;
      }
    }
    return Topology.of(allParents.build().toArray(), members.build().toArray());
  }

  private synchronized void warn(String message) {
    if (said.size() <= MOST_WARNINGS && said.add(message)) {
      warnings.accept(
          said.size() <= MOST_WARNINGS ? message : label + ": further warnings are not shown");
    }
  }
}
