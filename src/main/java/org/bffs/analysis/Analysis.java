package org.bffs.analysis;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bffs.io.Source;
import org.bffs.io.Spool;
import org.bffs.store.TreeFiles;
import org.bffs.store.table.ResultRow;
import org.bffs.store.table.ResultTable;
import org.bffs.store.table.ResultsFile;
import org.bffs.store.table.RowWriter;
import org.bffs.store.table.ShardMark;
import org.bffs.support.NamePair;
import org.bffs.support.Seeds;
import org.bffs.support.Version;
import org.bffs.test.PreparedSample;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;
import org.bffs.tree.TreeSpace;
import org.jspecify.annotations.Nullable;

/** Tests pairs of samples: from trees to the results table. */
public final class Analysis {
  /** In a run of so few pairs, explaining them uses what their tests worked out. */
  private static final int MOST_KEPT_PAIRS = 10;

  private final TreeFiles trees;
  private final Settings settings;
  private final Designs designs;
  private final int threads;
  private final Observer observer;
  private final Map<NamePair, SamplePair> kept = new ConcurrentHashMap<>();

  public Analysis(
      TreeFiles trees, Settings given, Designs designs, int threads, Observer observer) {
    this.trees = trees;
    this.designs = designs;
    this.threads = threads;
    this.observer = observer;
    boolean ofSequences = trees.space() instanceof TreeSpace.Context;
    if (!ofSequences && given.isStated(Settings.CONTROLS) && given.get(Settings.CONTROLS)) {
      observer.warn("the controls need sequences, and these trees were not estimated from any");
    }
    settings =
        given
            .with(Settings.CONTROLS, ofSequences && given.get(Settings.CONTROLS))
            .with(Settings.STRATIFIED, designs.stratified())
            .with(Settings.PHYLOGENY_GIVEN, designs.phylogenies() != null);
  }

  /** Writes the results of these pairs; a shard of several is left uncorrected. */
  public void write(Comparisons all, Shard shard, OutputStream out) throws IOException {
    Comparisons mine = all.shard(shard.index(), shard.count());
    if (shard.index() == 1) {
      Cost.check(all, settings, observer::warn);
    }
    Reachability.check(mine, all.plan().size(), settings, observer::warn);
    if (shard.count() > 1) {
      int rowsOfPair = settings.weightings().size();
      long run =
          Seeds.derive(
              all.fingerprint(),
              Version.number(),
              Settings.all().stream().map(settings::text).toList(),
              designs.fingerprint());
      test(
          mine,
          new ShardMark(
              shard.index(),
              shard.count(),
              mine.plan().size() * rowsOfPair,
              all.plan().size() * rowsOfPair,
              Long.toUnsignedString(run, Character.MAX_RADIX)),
          out);
      return;
    }
    Spool uncorrected = new Spool();
    try (ResultsFile rows = ResultsFile.open(Source.of(Path.of("results")), uncorrected)) {
      test(mine, null, uncorrected);
      CorrectedResults.of(rows, null).write(out, threads);
    }
  }

  /** The run behind the table that {@link #write} wrote. */
  public FinishedRun finished(ResultsFile results) {
    FinishedRun run = FinishedRun.of(results, trees, Settings.DEFAULT, designs, threads);
    kept.forEach(run::remember);
    return run;
  }

  private void test(Comparisons comparisons, @Nullable ShardMark mark, OutputStream out) {
    long pairs = comparisons.plan().size();
    // With fewer pairs than threads, the spare ones share each pair's work.
    int threadsOfPair = threads / (int) Math.max(1, Math.min(threads, pairs));
    PairRows rows = new PairRows(settings);
    RowWriter table = ResultTable.writer(out, mark != null);
    try (Observer.Steps progress = observer.start("Testing pairs", pairs)) {
      comparisons.run(
          trees,
          settings.get(Settings.SEED),
          threads,
          sample -> new PreparedSample(sample, trees.space(), settings),
          (a, b) -> {
            SamplePair pair = SamplePair.of(a, b, designs.of(a, b), threadsOfPair);
            if (pairs <= MOST_KEPT_PAIRS) {
              kept.put(new NamePair(a.sample().name(), b.sample().name()), pair);
            }
            return rows.of(pair);
          },
          ofPair -> {
            for (ResultRow row : ofPair) {
              row.set(ResultTable.SHARD, mark);
              table.write(row);
            }
            progress.step();
          });
    }
  }
}
