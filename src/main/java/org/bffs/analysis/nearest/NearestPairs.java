package org.bffs.analysis.nearest;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bffs.analysis.Shard;
import org.bffs.io.Cells;
import org.bffs.io.InputException;
import org.bffs.io.UserText;
import org.bffs.store.TreeFiles;
import org.bffs.support.NamePair;
import org.bffs.support.Workers;
import org.bffs.tree.Forest;
import org.bffs.tree.NodeIndex;
import org.bffs.tree.NodeWeights;

/**
 * Pairs each sample with its K nearest others, as they would be chosen from the {@code distance}
 * column of the table of all pairs, ties by name. Memory grows with the samples, not the pairs.
 */
public final class NearestPairs {
  private static final BigDecimal USUAL_THETA = new BigDecimal("0.35");

  /** The table's 13 digits lose less than this share of a distance. */
  private static final double PRINTING_ERROR = 1e-12;

  private final NodeIndex index = new NodeIndex();
  private final List<MeanTree> means = new ArrayList<>();
  private final double[] weights;

  /** The samples whose nearest are sought. */
  private final int[] choosers;

  /** By sample, its place among the choosers; negative for others. */
  private final int[] place;

  private final List<NearestCandidates> candidates = new ArrayList<>();

  private NearestPairs(int samples, double[] weights, int k, Shard shard) {
    this.weights = weights;
    choosers =
        IntStream.range(0, samples).filter(i -> i % shard.count() == shard.index() - 1).toArray();
    place = new int[samples];
    Arrays.setAll(place, sample -> Arrays.binarySearch(choosers, sample));
    for (int sample : choosers) {
      candidates.add(new NearestCandidates(k, other -> printedDistance(sample, other)));
    }
  }

  /**
   * The distinct pairs in name order. A shard has the choices of every Nth sample, so two shards
   * may share a pair, and a shard may have none.
   *
   * @param weightings of several, the theta nearest 0.35 counts; of two such, the first
   * @param warn hears of samples of one tree, which have no distance and are left out
   */
  public static List<NamePair> of(
      TreeFiles trees,
      List<NodeWeights> weightings,
      int k,
      Shard shard,
      int threads,
      Consumer<String> warn) {
    List<String> names = measurable(trees, warn);
    NodeWeights weighting =
        Collections.min(
            weightings, Comparator.comparing(each -> each.exact(1).subtract(USUAL_THETA).abs()));
    NearestPairs screen =
        new NearestPairs(names.size(), weighting.upTo(trees.space().depth()), k, shard);
    Workers.map(
        threads,
        names.size(),
        sample -> Forest.of(trees.sample(names.get(sample)).trees()),
        forest -> screen.means.add(new MeanTree(forest, screen.index, screen.weights)));
    screen.multiply(threads);
    List<NamePair> pairs = new ArrayList<>();
    for (int at = 0; at < screen.choosers.length; at++) {
      for (int other : screen.candidates.get(at).nearest()) {
        pairs.add(NamePair.of(names.get(screen.choosers[at]), names.get(other)));
      }
    }
    return pairs.stream().sorted().distinct().toList();
  }

  private static List<String> measurable(TreeFiles trees, Consumer<String> warn) {
    List<String> names = new ArrayList<>();
    List<String> single = new ArrayList<>();
    trees.catalogue().forEach(entry -> (entry.size() > 1 ? names : single).add(entry.name()));
    if (names.size() < 2) {
      throw new InputException(
          trees.catalogue().get(0).source(),
          "--nearest needs two samples of at least two trees, since one tree gives no distance");
    }
    if (!single.isEmpty()) {
      warn.accept(
          "--nearest leaves out samples of one tree, which have no distance: "
              + UserText.quote(single.get(0))
              + (single.size() > 1 ? " and " + (single.size() - 1) + " more" : ""));
    }
    return names;
  }

  private void multiply(int threads) {
    int width = Math.min(MeanTreeBlock.MOST_SAMPLES, choosers.length / threads + 1);
    Workers.map(
        threads,
        (choosers.length + width - 1) / width,
        block -> {
          multiplyBlock(block * width, Math.min(choosers.length, (block + 1) * width));
          return block;
        },
        done -> {});
  }

  /** Meets these choosers with every sample, except earlier choosers, whose block does that. */
  private void multiplyBlock(int from, int to) {
    List<MeanTree> own = IntStream.range(from, to).mapToObj(at -> means.get(choosers[at])).toList();
    MeanTreeBlock block = new MeanTreeBlock(own, index, weights);
    for (int other = 0; other < means.size(); other++) {
      if (place[other] >= 0 && place[other] <= from) {
        continue;
      }
      MeanTree theirs = means.get(other);
      double[] products = block.products(theirs);
      for (int at = from, end = place[other] < 0 ? to : Math.min(to, place[other]);
          at < end;
          at++) {
        MeanTree mine = own.get(at - from);
        double distance = mine.ownTerm + theirs.ownTerm - 2 * products[at - from];
        double error = error(mine, theirs);
        candidates.get(at).offer(other, distance - error, distance + error);
        if (place[other] >= 0) {
          candidates.get(place[other]).offer(choosers[at], distance - error, distance + error);
        }
      }
    }
  }

  /**
   * How far the table's distance can be from ours. Each is a few sums of terms of one sign, none
   * above the two masses together, and each term can lose a few last bits.
   */
  private static double error(MeanTree a, MeanTree b) {
    double terms = (double) a.nodes.length + b.nodes.length + 8;
    return (a.mass + b.mass) * (4 * terms * Math.ulp(1.0) + PRINTING_ERROR) + Double.MIN_NORMAL;
  }

  private double printedDistance(int one, int other) {
    MeanTree later = means.get(Math.max(one, other));
    double distance = means.get(Math.min(one, other)).distanceTo(later, index, weights);
    return distance == 0 ? 0 : Cells.parseNumber(Cells.number(distance));
  }
}
