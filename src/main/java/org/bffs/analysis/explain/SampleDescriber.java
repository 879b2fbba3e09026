package org.bffs.analysis.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.bffs.store.TreeFiles;
import org.bffs.store.table.SampleRow;
import org.bffs.support.Names;
import org.bffs.support.Workers;
import org.bffs.tree.Forest;
import org.bffs.tree.NodeWeights;
import org.bffs.tree.Sample;

/**
 * Makes the rows of samples.tsv in bounded memory: as many samples as fit are held, their
 * neighbours stream past them, and so on for the next lot.
 */
final class SampleDescriber {
  private final TreeFiles trees;
  private final List<NodeWeights> weightings;
  private final ToIntFunction<Sample> units;
  private final int threads;
  private long bytesHeld;

  SampleDescriber(
      TreeFiles trees, List<NodeWeights> weightings, ToIntFunction<Sample> units, int threads) {
    this.trees = trees;
    this.weightings = weightings;
    this.units = units;
    this.threads = threads;
  }

  /**
   * The rows in name order.
   *
   * @param neighbours the samples that each one is compared with
   * @param budget about how many bytes a lot may take; it does not change the rows
   */
  List<SampleRow> rows(Function<String, List<String>> neighbours, long budget) {
    Set<String> pending = new HashSet<>();
    trees.catalogue().forEach(entry -> pending.add(entry.name()));
    List<SampleRow> rows = new ArrayList<>();
    while (!pending.isEmpty()) {
      List<SampleProfile> lot = nextLot(pending, budget);
      introduce(lot, neighbours);
      lot.forEach(profile -> rows.addAll(profile.rows()));
    }
    rows.sort(Comparator.comparing(SampleRow::sample, Names.ORDER));
    return rows;
  }

  private List<SampleProfile> nextLot(Set<String> pending, long budget) {
    List<SampleProfile> lot = new ArrayList<>();
    bytesHeld = 0;
    try (Workers<SampleProfile> workers = new Workers<>(threads, lot::add)) {
      trees.forEach(
          name -> bytesHeld < budget && pending.contains(name),
          sample -> {
            pending.remove(sample.name());
            bytesHeld += bytes(sample);
            workers.submit(() -> new SampleProfile(sample, weightings, units.applyAsInt(sample)));
          });
      workers.finish();
    }
    return lot;
  }

  /** A forest takes at most three ints for each node of each tree. */
  private long bytes(Sample sample) {
    return sample.members().stream()
        .mapToLong(member -> 12L * member.tree().size() + 100 + 40L * weightings.size())
        .sum();
  }

  private void introduce(List<SampleProfile> lot, Function<String, List<String>> neighbours) {
    Map<String, List<SampleProfile>> waitingFor = new HashMap<>();
    for (SampleProfile profile : lot) {
      for (String neighbour : neighbours.apply(profile.name())) {
        waitingFor.computeIfAbsent(neighbour, name -> new ArrayList<>()).add(profile);
      }
    }
    try (Workers<String> workers = new Workers<>(threads, done -> {})) {
      for (SampleProfile held : lot) {
        List<SampleProfile> waiting = waitingFor.remove(held.name());
        if (waiting != null) {
          workers.submit(() -> present(held.name(), held.forest(), waiting));
        }
      }
      trees.forEach(
          waitingFor::containsKey,
          other -> {
            List<SampleProfile> waiting = waitingFor.getOrDefault(other.name(), List.of());
            workers.submit(() -> present(other.name(), Forest.of(other.trees()), waiting));
          });
      workers.finish();
    }
  }

  private static String present(String name, Forest forest, List<SampleProfile> waiting) {
    waiting.forEach(profile -> profile.meet(name, forest));
    return name;
  }
}
