package org.bffs.report;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bffs.analysis.FinishedRun;
import org.bffs.io.Cells;
import org.bffs.resample.Correction;
import org.bffs.store.table.ResultRow;
import org.bffs.store.table.ResultTable;
import org.bffs.test.PairTests;
import org.bffs.test.Settings;
import org.bffs.test.paper.PaperTest;
import org.jspecify.annotations.Nullable;

/** One walk through the results: how they were made, and a tally for each theta. */
final class Survey {
  private final Settings settings;
  private final Map<String, Tally> tallies = new HashMap<>();
  private final IntSummaryStatistics randomSplits = new IntSummaryStatistics();
  private @Nullable ResultRow first;
  private boolean someExact;
  private boolean someStopped;

  private Survey(Settings settings) {
    this.settings = settings;
  }

  static Survey of(FinishedRun run) {
    Survey survey = new Survey(run.settings());
    run.results().forEach(survey::add);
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
    return first().number(ResultTable.ALPHA);
  }

  Correction correction() {
    return settings.get(Settings.CORRECTION);
  }

  long seed() {
    return settings.get(Settings.SEED);
  }

  boolean controlled() {
    return first().hasControls();
  }

  /** Whether each row compares the two halves of one sample. */
  boolean halves() {
    return settings.get(Settings.SPLIT);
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
    if (row.truth(PaperTest.EXACT)) {
      someExact = true;
    } else {
      randomSplits.accept(row.count(PaperTest.PERMUTATIONS));
      someStopped |= Pair.mayHaveStopped(row) && row.number(PairTests.PAPER.p()) < 1;
    }
  }

  private void check(ResultRow row) {
    if (row.isOfShard()) {
      throw row.fault(
          "this is a shard, whose p-values are not yet corrected; run bffs-merge first");
    }
    first = row;
  }
}
