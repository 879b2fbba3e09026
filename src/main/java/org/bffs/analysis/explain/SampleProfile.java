package org.bffs.analysis.explain;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bffs.statistic.TreePair;
import org.bffs.store.table.SampleRow;
import org.bffs.tree.Forest;
import org.bffs.tree.Member;
import org.bffs.tree.NodeWeights;
import org.bffs.tree.Sample;

/** A sample's rows of samples.tsv in the making. It keeps the forest, not the sequences. */
final class SampleProfile {
  private final String name;
  private final Forest forest;
  private final List<String> ids;
  private final int units;
  private final Range lengths;
  private final Range nodes;
  private final String notes;
  private final List<NearestOthers> nearestOthers;

  private record Range(int min, double median, int max) {
    static Range of(IntStream values) {
      int[] sorted = values.sorted().toArray();
      int last = sorted.length - 1;
      return sorted[0] < 0
          ? new Range(-1, Double.NaN, -1)
          : new Range(sorted[0], (sorted[last / 2] + sorted[(last + 1) / 2]) / 2.0, sorted[last]);
    }
  }

  SampleProfile(Sample sample, List<NodeWeights> weightings, int units) {
    name = sample.name();
    forest = Forest.of(sample.trees());
    ids = sample.members().stream().map(Member::id).toList();
    lengths = Range.of(sample.members().stream().mapToInt(Member::length));
    nodes = Range.of(sample.members().stream().mapToInt(member -> member.tree().size()));
    this.units = units;
    notes =
        sample.counts().entrySet().stream()
            .map(count -> count.getKey() + ": " + count.getValue())
            .collect(Collectors.joining("; "));
    nearestOthers = weightings.stream().map(w -> new NearestOthers(sample.size(), w)).toList();
  }

  String name() {
    return name;
  }

  Forest forest() {
    return forest;
  }

  /** Takes in another sample. Threads may call it at once. */
  void meet(String other, Forest otherForest) {
    TreePair pair = new TreePair(forest, otherForest);
    nearestOthers.forEach(around -> around.meet(other, pair));
  }

  List<SampleRow> rows() {
    return nearestOthers.stream().map(this::row).toList();
  }

  private SampleRow row(NearestOthers around) {
    return new SampleRow(
        name,
        around.weights().label(),
        ids.size(),
        units,
        lengths.min(),
        lengths.median(),
        lengths.max(),
        nodes.min(),
        nodes.median(),
        nodes.max(),
        Centres.dispersion(forest, around.weights()),
        around.nearest(),
        around.nearestDistance(),
        around.misplaced(),
        around.misplacedIds(ids),
        notes);
  }
}
