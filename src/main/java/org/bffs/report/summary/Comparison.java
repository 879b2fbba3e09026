package org.bffs.report.summary;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.bffs.analysis.FinishedRun;
import org.bffs.analysis.explain.Explanation;
import org.bffs.io.Cells;
import org.bffs.io.UsageException;
import org.bffs.store.TreeFiles;
import org.bffs.store.table.MotifRow;
import org.bffs.store.table.ResultRow;
import org.bffs.store.table.SampleRow;
import org.bffs.support.NamePair;
import org.bffs.test.Settings;
import org.bffs.tree.NodeWeights;
import org.bffs.tree.TreeSpace;
import org.jspecify.annotations.Nullable;

/** A finished run with its explanation, digested in one walk for all that is written for people. */
public final class Comparison {
  /** The most rows of any table of the report. */
  public static final int MOST_ROWS = 2000;

  private final FinishedRun run;
  private final Explanation explanation;
  private final String theta;
  private final Map<String, PairCounts> byTheta = new LinkedHashMap<>();
  private final List<SampleRow> samples;
  private final Map<NamePair, List<MotifRow>> motifs;

  /** {@code wantedTheta} leads if there are several; null for the run's own choice. */
  public Comparison(FinishedRun run, Explanation explanation, @Nullable BigDecimal wantedTheta) {
    this.run = run;
    this.explanation = explanation;
    List<String> thetas =
        run.knowsWeights()
            ? settings().weightings().stream().map(NodeWeights::label).toList()
            : List.of(Cells.NA);
    theta = leadingTheta(thetas, wantedTheta);
    thetas.forEach(
        one ->
            byTheta.put(
                one, new PairCounts(one.equals(theta) ? MOST_ROWS : MOST_ROWS / thetas.size())));
    run.results().forEach(this::count);
    samples = SampleFacts.of(run, explanation.samples(), pairs().samples(), theta);
    motifs =
        explanation.motifs().stream()
            .sorted(Comparator.comparingInt(MotifRow::rank))
            .collect(Collectors.groupingBy(row -> new NamePair(row.sampleA(), row.sampleB())));
  }

  /** The wanted one or else the nearest to the default. The results have no say in it. */
  public static String leadingTheta(List<String> thetas, @Nullable BigDecimal wanted) {
    if (wanted == null) {
      return thetas.size() == 1 || thetas.contains(Cells.NA)
          ? thetas.get(0)
          : Settings.DEFAULT
              .parse(Settings.THETA, String.join(",", thetas))
              .leadingWeights()
              .label();
    }
    String label = wanted.stripTrailingZeros().toPlainString();
    if (!thetas.contains(label)) {
      throw new UsageException(
          "--report-theta %s is not among the thetas tested: %s"
              .formatted(label, String.join(", ", thetas)));
    }
    return label;
  }

  private void count(ResultRow row) {
    if (row.isOfShard()) {
      throw row.fault(
          "this is a shard, whose p-values are not yet corrected; run bffs-merge first");
    }
    Objects.requireNonNull(byTheta.get(row.theta())).add(PairResult.of(row, settings()));
  }

  public FinishedRun run() {
    return run;
  }

  public Settings settings() {
    return run.settings();
  }

  public Explanation explanation() {
    return explanation;
  }

  /** The one that sentences and figures speak of; NA for listed weights. */
  public String theta() {
    return theta;
  }

  /** Those of the leading theta; null if a table of release 0.1.0 does not tell them. */
  public @Nullable NodeWeights weights() {
    return run.knowsWeights()
        ? settings().weightings().get(List.copyOf(byTheta.keySet()).indexOf(theta))
        : null;
  }

  /** By rising theta. */
  public Map<String, PairCounts> byTheta() {
    return Collections.unmodifiableMap(byTheta);
  }

  /** At the leading theta. */
  public PairCounts pairs() {
    return Objects.requireNonNull(byTheta.get(theta));
  }

  /** Walks through all pairs at the leading theta. */
  public void forEachPair(Consumer<PairResult> sink) {
    run.results()
        .forEach(
            row -> {
              if (row.theta().equals(theta)) {
                sink.accept(PairResult.of(row, settings()));
              }
            });
  }

  /** At most so many of the leading pairs, by outcome and then by distance. */
  public List<PairResult> leading(PairCounts pairs, int most) {
    return pairs.leading().stream()
        .limit(most)
        .map(row -> PairResult.of(row, settings()))
        .sorted(Comparator.comparing(PairResult::outcome).thenComparing(PairResult.CLOSEST_FIRST))
        .toList();
  }

  /** In name order; empty if nothing is known of them. */
  public List<SampleRow> samples() {
    return samples;
  }

  /** The significant ones by rank; none unless the pair differs. */
  public List<MotifRow> motifs(PairResult pair) {
    return motifs.getOrDefault(pair.row().pair(), List.of()).stream()
        .filter(row -> row.pAdjusted() <= pair.alpha() || row.pAncestry() <= pair.alpha())
        .filter(row -> pair.differs() && (row.motifA() != null || row.motifB() != null))
        .toList();
  }

  /** Null without tree files. */
  public @Nullable TreeSpace space() {
    TreeFiles trees = run.trees();
    return trees == null ? null : trees.space();
  }

  public boolean controlled() {
    return settings().get(Settings.CONTROLS);
  }

  /** Whether each row compares the two halves of one sample. */
  public boolean halves() {
    return settings().get(Settings.SPLIT);
  }

  public boolean ofSequences() {
    return space() == null ? controlled() : space() instanceof TreeSpace.Context;
  }

  /** What a sample is made of. */
  public String member() {
    return ofSequences() ? "sequence" : "tree";
  }
}
