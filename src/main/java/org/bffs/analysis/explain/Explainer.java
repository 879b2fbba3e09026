package org.bffs.analysis.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.bffs.analysis.FinishedRun;
import org.bffs.analysis.LeadingPairs;
import org.bffs.analysis.Observer;
import org.bffs.analysis.motif.Motifs;
import org.bffs.analysis.overall.Overall;
import org.bffs.io.UsageException;
import org.bffs.store.TreeFiles;
import org.bffs.store.table.ContextRow;
import org.bffs.store.table.ContrastRow;
import org.bffs.store.table.MotifRow;
import org.bffs.store.table.OverallRow;
import org.bffs.store.table.ResultRow;
import org.bffs.store.table.ResultTable;
import org.bffs.store.table.SampleRow;
import org.bffs.support.NamePair;
import org.bffs.support.Workers;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;
import org.bffs.test.ancestry.Contrast;
import org.bffs.test.ancestry.Kinship;
import org.bffs.test.control.CopiesControl;
import org.bffs.test.copies.Units;
import org.bffs.tree.Sample;
import org.bffs.tree.TreeSpace;
import org.jspecify.annotations.Nullable;

/** Describes the samples of a finished run, and what sets its leading pairs apart. */
public final class Explainer {
  private static final int PAIRS_AT_ONCE = 100;

  /** The tables that can be asked for. */
  public enum Table {
    SAMPLES,
    CONTEXTS,
    MOTIFS,
    CONTRASTS,
    OVERALL;

    /** Its name in the folder of bffs-run. */
    public String fileName() {
      return name().toLowerCase(Locale.ROOT) + ".tsv";
    }
  }

  /**
   * How much to explain.
   *
   * @param listed the pairs to explain, if not the leading ones
   * @param remembered how many of them the run keeps for a report
   */
  public record Scope(
      Set<Table> tables,
      @Nullable List<NamePair> listed,
      int maxPairs,
      int maxWords,
      int remembered) {}

  private final FinishedRun run;
  private final TreeFiles trees;
  private final Scope scope;
  private final LeadingPairs leading;
  private final Neighbours neighbours;
  private final Set<NamePair> listed;
  private final Map<NamePair, ResultRow> rows = new HashMap<>();
  private final Map<String, Integer> fewestUnits = new HashMap<>();
  private final Explanation found =
      new Explanation(
          new ArrayList<>(),
          new ArrayList<>(),
          new ArrayList<>(),
          new ArrayList<>(),
          new ArrayList<>());
  private final Set<String> testedSamples = new HashSet<>();
  private long pairsTested;

  private Explainer(FinishedRun run, Scope scope) {
    this.run = run;
    this.scope = scope;
    trees = Objects.requireNonNull(run.trees());
    leading = new LeadingPairs(scope.maxPairs());
    neighbours = new Neighbours(trees.catalogue().stream().map(TreeFiles.Entry::name).toList());
    listed = Set.copyOf(Objects.requireNonNullElse(scope.listed(), List.of()));
  }

  /** Explains a run that has its tree files. */
  public static Explanation explain(FinishedRun run, Scope scope, Observer observer) {
    if (!run.knowsWeights()) {
      throw new UsageException("these results were made with --weights: give the same here");
    }
    return new Explainer(run, scope).explain(observer);
  }

  private Explanation explain(Observer observer) {
    String theta = run.settings().leadingWeights().label();
    run.results()
        .forEach(
            row -> {
              if (row.theta().equals(theta)) {
                note(row);
              }
            });
    if (wants(Table.CONTEXTS) || wants(Table.MOTIFS) || wants(Table.CONTRASTS)) {
      List<NamePair> pairs =
          Objects.requireNonNullElseGet(scope.listed(), () -> leadingPairs(observer));
      for (int from = 0; from < pairs.size(); from += PAIRS_AT_ONCE) {
        explainPairs(pairs.subList(from, Math.min(pairs.size(), from + PAIRS_AT_ONCE)));
      }
    }
    if (wants(Table.SAMPLES)) {
      new SampleDescriber(trees, run.settings().weightings(), this::units, run.threads())
          .rows(neighbours::of, Runtime.getRuntime().maxMemory() / 3)
          .forEach(row -> found.samples().add(SampleRow.TABLE.asWritten(row)));
    }
    if (wants(Table.OVERALL)) {
      Overall.of(run, testedSamples, observer)
          .forEach(row -> found.overall().add(OverallRow.TABLE.asWritten(row)));
    }
    return found;
  }

  private void note(ResultRow row) {
    pairsTested++;
    leading.add(row);
    if (listed.contains(row.pair())) {
      rows.put(row.pair(), row);
    }
    if (trees.has(row.sampleA()) && trees.has(row.sampleB())) {
      testedSamples.addAll(List.of(row.sampleA(), row.sampleB()));
      neighbours.offer(row.sampleA(), row.sampleB(), row.number(ResultTable.DISTANCE));
      if (row.hasControls()) {
        fewestUnits.merge(row.sampleA(), row.count(CopiesControl.UNITS_A), Math::min);
        fewestUnits.merge(row.sampleB(), row.count(CopiesControl.UNITS_B), Math::min);
      }
    }
  }

  private List<NamePair> leadingPairs(Observer observer) {
    if (scope.maxPairs() > 0 && pairsTested > scope.maxPairs()) {
      observer.say(
          "Explaining "
              + scope.maxPairs()
              + " of "
              + pairsTested
              + " pairs, the closest of each answer; bffs-explain --pairs explains others.");
    }
    leading.rows().forEach(row -> rows.put(row.pair(), row));
    return rows.keySet().stream().sorted().toList();
  }

  private void explainPairs(List<NamePair> names) {
    List<@Nullable SamplePair> pairs = new ArrayList<>(run.pairs(names, rows));
    Set<NamePair> drawn =
        leading.rows().stream()
            .limit(scope.remembered())
            .map(ResultRow::pair)
            .collect(Collectors.toSet());
    Workers.map(
        run.threads(),
        names.size(),
        i -> {
          // Taken out, so that what is worked out of each pair does not pile up.
          SamplePair pair = Objects.requireNonNull(pairs.set(i, null));
          if (drawn.contains(names.get(i))) {
            run.remember(names.get(i), pair);
          }
          return explainPair(pair);
        },
        part -> {
          part.contexts().forEach(row -> found.contexts().add(ContextRow.TABLE.asWritten(row)));
          part.motifs().forEach(row -> found.motifs().add(MotifRow.TABLE.asWritten(row)));
          found.contrasts().addAll(part.contrasts());
        });
  }

  private Explanation explainPair(SamplePair pair) {
    boolean controlled = run.settings().get(Settings.CONTROLS);
    return new Explanation(
        List.of(),
        wants(Table.CONTEXTS) ? Contexts.of(pair.asNamed(), scope.maxWords()) : List.of(),
        wants(Table.MOTIFS) && controlled ? Motifs.of(pair) : List.of(),
        wants(Table.CONTRASTS) && controlled ? contrasts(pair) : List.of(),
        List.of());
  }

  private static List<ContrastRow> contrasts(SamplePair pair) {
    Kinship kinship = Kinship.of(pair);
    List<ContrastRow> contrasts = new ArrayList<>();
    for (Contrast contrast : kinship.contrasts()) {
      contrasts.add(
          new ContrastRow(
              pair.asNamed().a().sample().name(),
              pair.asNamed().b().sample().name(),
              contrasts.size() + 1,
              pair.member(pair.isMirrored() ? contrast.b() : contrast.a()).id(),
              pair.member(pair.isMirrored() ? contrast.a() : contrast.b()).id(),
              kinship.isGiven() ? "phylogeny" : "estimated"));
    }
    return contrasts;
  }

  private int units(Sample sample) {
    Integer tested = fewestUnits.get(sample.name());
    if (tested != null) {
      return tested;
    }
    return trees.space() instanceof TreeSpace.Context ? Units.count(run.prepare(sample)) : -1;
  }

  private boolean wants(Table table) {
    return scope.tables().contains(table);
  }
}
