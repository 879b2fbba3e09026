package org.bffs.analysis;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bffs.io.InputException;
import org.bffs.io.UsageException;
import org.bffs.store.TreeFiles;
import org.bffs.store.table.ResultRow;
import org.bffs.store.table.ResultTable;
import org.bffs.store.table.Results;
import org.bffs.store.table.ResultsFile;
import org.bffs.store.table.RunCells;
import org.bffs.support.NamePair;
import org.bffs.support.Workers;
import org.bffs.test.Design;
import org.bffs.test.PreparedSample;
import org.bffs.test.SamplePair;
import org.bffs.test.Setting;
import org.bffs.test.Settings;
import org.bffs.test.paper.PaperTest;
import org.bffs.tree.NodeWeights;
import org.bffs.tree.Sample;
import org.jspecify.annotations.Nullable;

/**
 * A results table with all that its tests knew: the settings and, given the tree files, the pairs
 * themselves. Every later step starts from here, so none asks for an option again or guesses it.
 */
public final class FinishedRun {
  private static final double W_ROUNDING = 1e-9;

  private final Results results;
  private final @Nullable TreeFiles trees;
  private final Designs designs;
  private final int threads;
  private final ResultRow first;
  private final Settings settings;
  private final Map<NamePair, SamplePair> remembered = new ConcurrentHashMap<>();

  private FinishedRun(
      ResultsFile file, @Nullable TreeFiles trees, Settings given, Designs designs, int threads) {
    this.trees = trees;
    this.designs = designs;
    this.threads = threads;
    ResultRow top = file.firstRow();
    if (top == null) {
      throw new InputException(file.label(), "the table has a header but no rows");
    }
    first = top;
    results = first.has(ResultTable.ANSWER) ? file : CorrectedResults.completing(file);
    settings =
        agreed(
            new TableSettings(file, first, trees).settings(),
            designs.stratified() ? given.with(Settings.STRATIFIED, true) : given);
  }

  /**
   * Opens a run.
   *
   * @param given options that the user repeats, and {@code designs} likewise. They fill in what a
   *     table of release 0.1.0 lacks; one that contradicts the table is refused.
   */
  public static FinishedRun of(
      ResultsFile results,
      @Nullable TreeFiles trees,
      Settings given,
      Designs designs,
      int threads) {
    FinishedRun run = new FinishedRun(results, trees, given, designs, threads);
    if (trees != null && designs.stratified()) {
      run.pairs(List.of(run.first));
    }
    return run;
  }

  /** The rows, each with its answer. */
  public Results results() {
    return results;
  }

  public Settings settings() {
    return settings;
  }

  /**
   * False for a table of release 0.1.0, whose settings are known only as far as they are stated.
   */
  public boolean statesSettings() {
    return first.has(ResultTable.SETTINGS);
  }

  /** False if a table of release 0.1.0 had listed weights, and they were not given again. */
  public boolean knowsWeights() {
    return first.has(ResultTable.THETA) || settings.isStated(Settings.WEIGHTS);
  }

  public @Nullable TreeFiles trees() {
    return trees;
  }

  public int threads() {
    return threads;
  }

  /** A sample as the tests saw it. */
  public PreparedSample prepare(Sample sample) {
    return new PreparedSample(
        sample,
        Objects.requireNonNull(trees).space(),
        statesSettings() ? settings : FirstRelease.withItsThreshold(settings));
  }

  /** The pairs of these rows as the tests saw them. It needs the tree files and the weights. */
  public List<SamplePair> pairs(List<ResultRow> rows) {
    Map<NamePair, ResultRow> rowOfPair = new HashMap<>();
    rows.forEach(row -> rowOfPair.put(row.pair(), row));
    return pairs(rows.stream().map(ResultRow::pair).toList(), rowOfPair);
  }

  /** The same for any pairs of the run's samples, of which some may have no row. */
  public List<SamplePair> pairs(List<NamePair> names, Map<NamePair, ResultRow> rows) {
    Set<String> needed =
        names.stream()
            .filter(pair -> !remembered.containsKey(pair))
            .flatMap(pair -> Stream.of(pair.a(), pair.b()))
            .collect(Collectors.toSet());
    Map<String, PreparedSample> samples = new HashMap<>();
    try (Workers<PreparedSample> workers =
        new Workers<>(threads, sample -> samples.put(sample.sample().name(), sample))) {
      needed.forEach(name -> workers.submit(() -> load(name)));
      workers.finish();
    }
    int threadsOfPair = Math.max(1, threads / Math.max(1, names.size()));
    return names.stream()
        .map(
            pair ->
                Objects.requireNonNullElseGet(
                    remembered.get(pair),
                    () ->
                        restore(
                            Objects.requireNonNull(samples.get(pair.a())),
                            Objects.requireNonNull(samples.get(pair.b())),
                            rows.get(pair),
                            threadsOfPair)))
        .toList();
  }

  /** Keeps a pair, with what has been worked out of it, for a later call of {@link #pairs}. */
  public void remember(NamePair names, SamplePair pair) {
    remembered.put(names, pair);
  }

  /** The strata of a row's pair, as in {@link Design}. */
  public int @Nullable [] strata(ResultRow row) {
    return (statesSettings()
            ? RunCells.design(row)
            : designs.of(load(row.sampleA()), load(row.sampleB())))
        .strata();
  }

  private PreparedSample load(String name) {
    return prepare(
        ComparedSamples.load(Objects.requireNonNull(trees), name, settings.get(Settings.SEED)));
  }

  private SamplePair restore(
      PreparedSample a, PreparedSample b, @Nullable ResultRow row, int threadsOfPair) {
    Design design = designs.of(a, b);
    if (row != null && statesSettings()) {
      Design stated = RunCells.design(row);
      if (designs.stratified() && !Arrays.equals(design.strata(), stated.strata())) {
        throw new UsageException(
            "--strata contradicts the results, which were made with other strata; leave it out");
      }
      design = stated;
    } else if (settings.get(Settings.STRATIFIED) && !designs.stratified()) {
      throw new UsageException(
          "the results have no row for "
              + a.sample().name()
              + " and "
              + b.sample().name()
              + ", so give the test's --strata for this pair");
    }
    SamplePair pair = SamplePair.of(a, b, design, threadsOfPair);
    if (row != null && knowsWeights()) {
      NodeWeights weights =
          row.has(ResultTable.THETA)
              ? NodeWeights.theta(new BigDecimal(row.theta()))
              : settings.leadingWeights();
      double w = pair.asNamed().trees().w(weights);
      if (!(Math.abs(w - row.number(PaperTest.W)) <= W_ROUNDING * (1 + w))) {
        throw row.fault("this W does not come from the trees and weights that are given here");
      }
    }
    return pair;
  }

  private Settings agreed(Settings stated, Settings given) {
    Settings merged = stated;
    for (Setting<?> setting : Settings.all()) {
      if (!given.isStated(setting)
          || (stated.isStated(setting) && stated.text(setting).equals(given.text(setting)))) {
        continue;
      }
      if (statesSettings()) {
        throw new UsageException(
            (setting.equals(Settings.STRATIFIED)
                    ? "--strata"
                    : "--" + setting.name() + " " + given.text(setting))
                + " contradicts the results, which were made "
                + (setting.equals(Settings.STRATIFIED) || stated.text(setting).isEmpty()
                    ? "without it"
                    : "with " + stated.text(setting))
                + "; leave it out");
      }
      // Release 0.1.0 ignored listed weights where the rows had a theta.
      merged =
          setting.equals(Settings.WEIGHTS) && first.has(ResultTable.THETA)
              ? merged
              : merged.parse(setting, given.text(setting));
    }
    return merged;
  }
}
