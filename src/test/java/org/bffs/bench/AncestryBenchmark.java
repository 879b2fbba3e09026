package org.bffs.bench;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import org.bffs.io.Source;
import org.bffs.store.TreeFiles;
import org.bffs.test.Design;
import org.bffs.test.Pairs;
import org.bffs.test.PreparedSample;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;
import org.bffs.test.ancestry.Descent;
import org.bffs.test.ancestry.Kinship;
import org.bffs.test.ancestry.Recurrence;
import org.bffs.tree.TreeSpace;

/**
 * How the processor time of the ancestry test grows with ten times the input; see bench/ancestry.
 */
public final class AncestryBenchmark {
  private static final double MOST_GROWTH = 15;

  private final Random random = new Random(1);
  private boolean missed;

  private AncestryBenchmark() {}

  /** Takes a tree file of two families of 10,000 sequences, and one of many small families. */
  public static void main(String[] args) throws Exception {
    AncestryBenchmark benchmark = new AncestryBenchmark();
    benchmark.run(samples(args[0]));
    unrelated(samples(args[1]));
    System.exit(benchmark.missed ? 1 : 0);
  }

  private void run(List<List<String>> large) {
    List<String> pooled = new ArrayList<>(large.stream().flatMap(List::stream).toList());
    Collections.shuffle(pooled, random);
    System.out.println("input\tsmall_s\tlarge_s\tratio\tcontrasts");
    grow(
        "two families",
        1000,
        n -> pair(large.get(0).subList(0, n), large.get(1).subList(0, n), Pairs.PROTEIN));
    grow(
        "their sequences mixed",
        1000,
        n -> pair(pooled.subList(0, n), pooled.subList(n, 2 * n), Pairs.PROTEIN));
    grow("one simulated family", 1000, n -> family(n).pair(Settings.DEFAULT, false));
    grow("the same with its phylogeny", 1000, n -> family(n).pair(Settings.DEFAULT, true));
    grow(
        "20 genomes",
        500_000,
        n -> new Descent(random, Pairs.DNA, 20, n, 0.01, 0.5).pair(Settings.DEFAULT, false));
    Descent strains = new Descent(random, Pairs.DNA, 2, 1_000_000, 0.01, 0);
    grow(
        "reads of two strains",
        10_000,
        n ->
            pair(
                reads(strains.sample(false).get(0), n),
                reads(strains.sample(true).get(0), n),
                Pairs.DNA));
  }

  private void grow(String input, int size, IntFunction<SamplePair> pairs) {
    seconds(pairs.apply(size)); // for the compiler
    double small = seconds(pairs.apply(size));
    SamplePair pair = pairs.apply(10 * size);
    double large = seconds(pair);
    missed |= large > MOST_GROWTH * small;
    System.out.printf(
        Locale.ROOT,
        "%s\t%.2f\t%.2f\t%.1f\t%d%n",
        input,
        small,
        large,
        large / small,
        Kinship.of(pair).contrasts().size());
  }

  private static void unrelated(List<List<String>> families) {
    List<PreparedSample> samples =
        families.stream()
            .limit(60)
            .map(one -> Descent.prepared(one, Pairs.PROTEIN, Settings.DEFAULT))
            .toList();
    double sum = 0;
    for (int a = 0; a < samples.size(); a++) {
      for (int b = 0; b < a; b++) {
        sum += seconds(SamplePair.of(samples.get(a), samples.get(b), Design.NONE, 1));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "two small families: %.2f ms a pair%n",
        2000 * sum / samples.size() / (samples.size() - 1));
  }

  private Descent family(int side) {
    return new Descent(random, Pairs.PROTEIN, 2 * side, 300, 0.03, 0.2);
  }

  private List<String> reads(String genome, int count) {
    return random
        .ints(count, 0, genome.length() - 150)
        .mapToObj(at -> genome.substring(at, at + 150))
        .toList();
  }

  private static SamplePair pair(List<String> a, List<String> b, TreeSpace.Context space) {
    return Descent.pair(a, b, space, Settings.DEFAULT, Design.NONE);
  }

  private static double seconds(SamplePair pair) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    Recurrence.of(pair);
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
  }

  private static List<List<String>> samples(String file) throws Exception {
    try (TreeFiles trees = TreeFiles.open(List.of(Source.of(Path.of(file))))) {
      return trees.load(name -> true).stream()
          .map(
              sample ->
                  sample.members().stream()
                      .map(member -> Objects.requireNonNull(member.sequence()))
                      .toList())
          .toList();
    }
  }
}
