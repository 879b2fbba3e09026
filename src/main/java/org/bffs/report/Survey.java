package org.bffs.report;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.bffs.io.Cells;
import org.bffs.resample.Correction;
import org.bffs.store.Column;
import org.bffs.store.ResultRow;
import org.bffs.store.Results;
import org.bffs.tree.Halves;
import org.jspecify.annotations.Nullable;

/** One walk through the results: how they were made, and a tally for each theta. */
final class Survey {
  private static final List<Column> SETTINGS =
      List.of(Column.ALPHA, Column.CORRECTION, Column.SEED);

  private final Set<String> storedSamples;
  private final Map<String, Tally> tallies = new HashMap<>();
  private final IntSummaryStatistics randomSplits = new IntSummaryStatistics();
  private @Nullable ResultRow first;
  private boolean someExact;
  private boolean someStopped;
  private boolean halves = true;

  private Survey(Set<String> storedSamples) {
    this.storedSamples = storedSamples;
  }

  /** The names in the tree files tell halves from samples that are merely named like them. */
  static Survey of(Results results, Set<String> storedSamples) {
    Survey survey = new Survey(storedSamples);
    results.forEach(survey::add);
    return survey;
  }

  boolean isEmpty() {
    return first == null;
  }

  /** By rising theta. */
  List<Tally> tallies() {
    return tallies.values().stream()
        .sorted(Comparator.comparingDouble(tally -> Cells.parseNumber(tally.theta())))
        .toList();
  }

  /** The tally that the sentences and figures speak of. */
  Tally lead(@Nullable BigDecimal wanted) {
    return Thetas.choose(tallies(), Tally::theta, wanted);
  }

  double alpha() {
    return first().probability(Column.ALPHA);
  }

  Correction correction() {
    return first().correction();
  }

  long seed() {
    return first().seed();
  }

  boolean controlled() {
    return first().hasControls();
  }

  /** Whether each row compares the two halves of one sample. */
  boolean halves() {
    return halves;
  }

  /** The number of random splits; 0 if every test went through all splits. */
  int permutations() {
    return Math.max(0, randomSplits.getMax());
  }

  boolean stoppedEarly() {
    return someStopped || randomSplits.getMin() < randomSplits.getMax();
  }

  boolean someExact() {
    return someExact;
  }

  private ResultRow first() {
    return Objects.requireNonNull(first);
  }

  private void add(ResultRow row) {
    check(row);
    Pair pair = Pair.of(row);
    tallies.computeIfAbsent(pair.theta(), Tally::new).add(pair);
    if (row.exact()) {
      someExact = true;
    } else {
      randomSplits.accept(row.count(Column.PERMUTATIONS));
      someStopped |= Pair.mayHaveStopped(row) && row.probability(Column.P_VALUE) < 1;
    }
    halves =
        halves
            && Halves.names(Halves.whole(pair.a())).equals(List.of(pair.a(), pair.b()))
            && !storedSamples.contains(pair.a());
  }

  private void check(ResultRow row) {
    if (row.isOfShard()) {
      throw row.fault(
          "this is a shard, whose p-values are not yet corrected; run bffs-merge first");
    }
    if (first == null) {
      if (!(row.probability(Column.ALPHA) > 0)) {
        throw row.fault("alpha must be above 0");
      }
      first = row;
    }
    for (Column setting : SETTINGS) {
      if (!row.cell(setting).equals(first.cell(setting))) {
        throw row.fault(setting + " differs from the first row's; a report describes one run");
      }
    }
    if (row.hasControls() != first.hasControls()) {
      throw row.fault("only some rows have controls; a report describes one run");
    }
  }
}
