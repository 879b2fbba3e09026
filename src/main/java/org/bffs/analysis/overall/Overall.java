package org.bffs.analysis.overall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.bffs.analysis.FinishedRun;
import org.bffs.analysis.Observer;
import org.bffs.resample.Exceedances;
import org.bffs.store.TreeFiles;
import org.bffs.store.table.OverallRow;
import org.bffs.support.Seeds;
import org.bffs.support.Workers;
import org.bffs.test.Settings;
import org.bffs.tree.Forest;
import org.bffs.tree.NodeWeights;
import org.bffs.tree.Tree;

/** One test of all samples at once and one of their spread, on the sequences as given. */
public final class Overall {
  private static final int LEAST_SAMPLES = 3;
  private static final int BLOCK = 100;
  private static final double TIE = 1e-9;

  /** Large groups get fewer permutations, so that these many products are added at most. */
  private static final double MOST_ADDITIONS = 3e8;

  private static final int LEAST_PERMUTATIONS = 999;

  private final FinishedRun run;
  private final Draw draw;
  private final List<Tree> trees = new ArrayList<>();
  private final int[] sizes;
  private final int[] groupOfTree;
  private final Collection<int[]> strata;

  private Overall(FinishedRun run, TreeFiles files, Draw draw) {
    this.run = run;
    this.draw = draw;
    draw.samples()
        .forEach(
            (name, places) -> {
              List<Tree> all = files.sample(name).trees();
              places.forEach(place -> trees.add(all.get(place)));
            });
    sizes = draw.samples().values().stream().mapToInt(List::size).toArray();
    groupOfTree =
        IntStream.range(0, sizes.length)
            .flatMap(group -> IntStream.generate(() -> group).limit(sizes[group]))
            .toArray();
    strata =
        run.settings().get(Settings.STRATIFIED)
            ? JoinedStrata.of(run, draw)
            : List.of(IntStream.range(0, trees.size()).toArray());
  }

  /** A row for each theta; none for halves, for fewer than three samples, or for single trees. */
  public static List<OverallRow> of(FinishedRun run, Set<String> tested, Observer observer) {
    if (tested.size() < LEAST_SAMPLES) {
      return List.of();
    }
    TreeFiles files = Objects.requireNonNull(run.trees());
    Draw draw =
        Draw.of(
            files.catalogue().stream().filter(sample -> tested.contains(sample.name())).toList(),
            run.settings().get(Settings.SEED));
    if (draw.samples().values().stream().allMatch(members -> members.size() == 1)) {
      return List.of();
    }
    Overall overall = new Overall(run, files, draw);
    if (draw.leftOut() > 0) {
      observer.say(
          "The test of all samples at once takes at most "
              + Draw.MOST_TREES
              + " sequences: it drew "
              + overall.trees.size()
              + " from "
              + overall.sizes.length
              + " of "
              + tested.size()
              + " samples.");
    }
    Forest forest = Forest.of(overall.trees);
    return run.settings().weightings().stream()
        .map(weights -> overall.test(forest, weights))
        .toList();
  }

  private OverallRow test(Forest forest, NodeWeights weights) {
    GroupedTrees grouped = new GroupedTrees(forest, weights, sizes);
    GroupedTrees.Statistics observed = grouped.of(groupOfTree);
    double additions = Arrays.stream(sizes).mapToDouble(size -> size * (size + 1.0) / 2).sum();
    int permutations =
        (int)
            Math.min(
                run.settings().get(Settings.PERMUTATIONS),
                Math.max(
                    LEAST_PERMUTATIONS, Math.floor(MOST_ADDITIONS / additions / 1000) * 1000 - 1));
    Exceedances centres = Exceedances.ofRandom(permutations, 0);
    Exceedances spreads = Exceedances.ofRandom(permutations, 0);
    Workers.map(
        run.threads(),
        (permutations - 1) / BLOCK + 1,
        block -> {
          UniformRandomProvider random =
              Seeds.stream(run.settings().get(Settings.SEED), "overall", block);
          List<int[]> groupings =
              Stream.generate(() -> permuted(random))
                  .limit(Math.min(BLOCK, permutations - block * BLOCK))
                  .toList();
          return grouped.of(groupings);
        },
        values ->
            values.forEach(
                value -> {
                  centres.add(!(value.rSquared() < observed.rSquared() - TIE));
                  spreads.add(!(value.spreadF() < observed.spreadF() * (1 - TIE) - TIE));
                }));
    return new OverallRow(
        weights.label(),
        sizes.length,
        trees.size(),
        observed.rSquared(),
        observed.pseudoF(),
        centres.pValue().value(),
        Double.isNaN(observed.spreadF()) ? Double.NaN : spreads.pValue().value(),
        observed.spreadF(),
        permutations,
        (int) Math.min(Integer.MAX_VALUE, draw.leftOut()));
  }

  private int[] permuted(UniformRandomProvider random) {
    int[] groups = new int[groupOfTree.length];
    for (int[] stratum : strata) {
      int[] sources = ArraySampler.shuffle(random, stratum.clone());
      for (int i = 0; i < stratum.length; i++) {
        groups[stratum[i]] = groupOfTree[sources[i]];
      }
    }
    return groups;
  }
}
