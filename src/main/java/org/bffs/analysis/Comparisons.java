package org.bffs.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bffs.io.InputException;
import org.bffs.store.TreeFiles;
import org.bffs.support.NamePair;
import org.bffs.support.Names;
import org.bffs.support.Seeds;
import org.bffs.support.Workers;
import org.bffs.tree.Halves;
import org.bffs.tree.Sample;

/**
 * The pairs that a step compares.
 *
 * @param names of the samples, in order; the plan refers to places in this list
 * @param sizes of those samples
 * @param fingerprint of the trees and the pairs of the whole run
 */
public record Comparisons(
    List<String> names, List<Integer> sizes, PairPlan plan, long fingerprint) {
  // Enough pairs in a task to hide the cost of handing it over, few enough to share the work out.
  private static final int MOST_PAIRS_IN_TASK = 16;
  private static final int LEAST_TASKS_PER_THREAD = 32;

  /** Works on one pair of prepared samples. */
  public interface PairTask<S, R> {
    R apply(S a, S b);
  }

  public static Comparisons all(TreeFiles trees) {
    List<TreeFiles.Entry> samples = trees.catalogue();
    if (samples.size() < 2) {
      throw new InputException(
          samples.get(0).source(),
          "'"
              + samples.get(0).name()
              + "' is the only sample, and a comparison needs two; add another, divide it with"
              + " --groups, or test its halves with --split");
    }
    return of(trees, sizesOf(samples), PairPlan.all(samples.size()), 0);
  }

  /** These pairs of names, all of which are in the tree files. */
  public static Comparisons listed(TreeFiles trees, List<NamePair> pairs) {
    return listed(trees, sizesOf(trees.catalogue()), pairs);
  }

  /** The two halves of each sample. */
  public static Comparisons halves(TreeFiles trees, Consumer<String> warn) {
    Map<String, Integer> sizes = new TreeMap<>(Names.ORDER);
    List<NamePair> pairs = new ArrayList<>();
    for (TreeFiles.Entry sample : trees.catalogue()) {
      List<String> halves = Halves.names(sample.name());
      if (halves.stream().anyMatch(trees::has)) {
        throw new InputException(
            sample.source(), "a half of '" + sample.name() + "' would have another sample's name");
      }
      if (sample.size() < 2) {
        warn.accept("'" + sample.name() + "' has one tree, so it cannot be split and is left out");
      } else {
        sizes.put(halves.get(0), sample.size() / 2);
        sizes.put(halves.get(1), sample.size() - sample.size() / 2);
        pairs.add(new NamePair(halves.get(0), halves.get(1)));
      }
    }
    if (pairs.isEmpty()) {
      throw new InputException(
          trees.catalogue().get(0).source(), "no sample has two trees to split");
    }
    return listed(trees, sizes, pairs);
  }

  /** Shard {@code index}, from 1. */
  public Comparisons shard(int index, int count) {
    return new Comparisons(names, sizes, plan.shard(index - 1, count), fingerprint);
  }

  /** Works on the pairs, with each sample prepared, and hands their results over in order. */
  public <S, R> void run(
      TreeFiles trees,
      long seed,
      int threads,
      Function<Sample, S> prepare,
      PairTask<S, R> task,
      Consumer<R> sink) {
    SampleCache<S> samples =
        new SampleCache<>(
            names.size(),
            plan,
            place -> ComparedSamples.load(trees, names.get(place), seed),
            prepare);
    long perTask = Math.min(MOST_PAIRS_IN_TASK, plan.size() / threads / LEAST_TASKS_PER_THREAD);
    try (Workers<List<R>> workers = new Workers<>(threads, results -> results.forEach(sink))) {
      workers.<PairPlan.Pair>inGroups(
          each -> plan.forEach((a, b) -> each.accept(new PairPlan.Pair(a, b))),
          perTask,
          pairs ->
              pairs.stream()
                  .map(p -> task.apply(samples.take(p.a(), true), samples.take(p.b(), false)))
                  .toList());
    }
  }

  private static Comparisons listed(
      TreeFiles trees, Map<String, Integer> sizes, List<NamePair> pairs) {
    List<String> names = List.copyOf(sizes.keySet());
    Function<String, Integer> place = name -> Collections.binarySearch(names, name, Names.ORDER);
    PairPlan plan =
        PairPlan.of(
            names.size(),
            pairs.stream()
                .map(pair -> new PairPlan.Pair(place.apply(pair.a()), place.apply(pair.b())))
                .toList());
    long[] print = {1};
    plan.forEach((a, b) -> print[0] = Seeds.derive(print[0], a, b));
    return of(trees, sizes, plan, print[0]);
  }

  private static Comparisons of(
      TreeFiles trees, Map<String, Integer> sizes, PairPlan plan, long pairsPrint) {
    long print = Seeds.derive(pairsPrint, trees.space().describe(), sizes.size());
    for (TreeFiles.Entry sample : trees.catalogue()) {
      print = Seeds.derive(print, sample.name(), sample.checksum());
    }
    return new Comparisons(List.copyOf(sizes.keySet()), List.copyOf(sizes.values()), plan, print);
  }

  private static Map<String, Integer> sizesOf(List<TreeFiles.Entry> samples) {
    Map<String, Integer> sizes = new TreeMap<>(Names.ORDER);
    samples.forEach(sample -> sizes.put(sample.name(), sample.size()));
    return sizes;
  }
}
