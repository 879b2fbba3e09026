package org.bffs.report.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bffs.resample.Correction;
import org.bffs.store.table.ResultRow;
import org.bffs.store.table.ResultTable;
import org.bffs.store.table.SampleRow;
import org.bffs.test.Answer;
import org.bffs.test.Settings;
import org.bffs.tree.Saturation;
import org.bffs.tree.TreeSpace;

/** What a reader should know before trusting this run's answer. Each is said only if it applies. */
final class Cautions {
  private static final int SMALL_SAMPLE = 10;
  private static final double FEW_COPIES = 0.1;
  private static final int NAMED = 4;

  private final Comparison comparison;
  private final PairCounts pairs;
  private final Settings settings;
  private final List<Point> points = new ArrayList<>();

  private Cautions(Comparison comparison) {
    this.comparison = comparison;
    pairs = comparison.pairs();
    settings = comparison.settings();
  }

  static List<Point> of(Comparison comparison) {
    Cautions cautions = new Cautions(comparison);
    if (!comparison.halves()) {
      cautions.origin();
      cautions.design();
    }
    cautions.samples();
    cautions.phylogeny();
    cautions.trees();
    return cautions.points;
  }

  private void origin() {
    boolean differ = pairs.of(Answer.DIFFER) + pairs.of(Answer.DIFFER_BEYOND_ANCESTRY) > 0;
    add(
        differ && noted(Notes.CLUSTERED),
        "Clusters.",
        "The samples come from a clustering tool, which sorted these very sequences by likeness. A difference was to be expected, and no p-value here allows for that.");
    add(
        differ && comparison.controlled() && noted(Notes.RECEPTORS),
        "Antigen receptors.",
        "They arise by recombination and not by descent, so the question of shared ancestry does not apply. Read only whether the samples differ, and in what.");
  }

  private void design() {
    add(
        !comparison.controlled() && !(comparison.space() instanceof TreeSpace.Rooted),
        "No controls.",
        "The answer rests on the paper’s test (Busch et al. 2009) alone. It misses many subtle differences, and near-copies are enough to make samples differ.");
    add(
        comparison.controlled() && !comparison.run().statesSettings(),
        "Results of release 0.1.0.",
        "They lack the combined test, the ancestry test and the bound on the size, so no pair can be shown to be alike. Run the test again for those.");
    add(
        settings.get(Settings.NEAREST) > 0,
        "Nearest pairs only.",
        "Each sample was tested against its %s nearest. The correction counts only these pairs, not those passed over. They were chosen for looking similar, which makes a difference harder to show and “alike” easier to reach."
            .formatted(settings.get(Settings.NEAREST)));
    add(
        settings.get(Settings.CORRECTION) == Correction.NONE && pairs.total() > 1,
        "No correction.",
        "Of pairs that do not differ, up to %s will seem to by chance."
            .formatted(Text.percent(settings.get(Settings.ALPHA))));
    add(
        pairs.borderline() > 0,
        "Borderline.",
        "Of the pairs that are alike, %s %s significant before the correction for multiple testing."
            .formatted(Text.count(pairs.borderline()), pairs.borderline() == 1 ? "was" : "were"));
  }

  private void samples() {
    list(
        "Small samples.",
        "With fewer than %s %s%ss, a real difference is easily missed"
            .formatted(
                SMALL_SAMPLE, comparison.controlled() ? "independent " : "", comparison.member()),
        pairs.samples().stream()
            .filter(sample -> sample.independent() < SMALL_SAMPLE)
            .filter(sample -> sample.pairs(Answer.UNDECIDED) + sample.pairs(Answer.ALIKE) > 0)
            .sorted(Comparator.comparingInt(SampleScore::independent)),
        sample -> Text.name(sample.name()) + " (" + sample.independent() + ")");
    list(
        "Near-copies.",
        "Nearly identical sequences of one sample count once in the answer. That leaves",
        pairs.samples().stream()
            .filter(sample -> sample.independent() <= (1 - FEW_COPIES) * sample.size())
            .sorted(Comparator.comparingDouble(one -> (double) one.independent() / one.size())),
        sample ->
            "%s of %s in %s"
                .formatted(
                    Text.count(sample.independent()),
                    Text.count(sample.size()),
                    Text.name(sample.name())));
    list(
        "Skipped, altered or flagged input.",
        "Counted while the files were read",
        comparison.samples().stream()
            .filter(Notes::isWorthACaution)
            .sorted(Comparator.comparing(sample -> !Notes.lostRecords(sample))),
        row -> Text.name(row.sample()) + " (" + Notes.skippedOrAltered(row) + ")");
  }

  private void phylogeny() {
    if (settings.get(Settings.PHYLOGENY_GIVEN) && comparison.controlled()) {
      list(
          "Missing from the phylogeny.",
          "The tree that was given lacks sequences, and it says nothing of their kinship",
          comparison.leading(pairs, Comparison.MOST_ROWS).stream()
              .filter(pair -> missing(pair.row()) > 0),
          pair -> Text.count(missing(pair.row())) + " of " + pair.names());
    }
  }

  /** Newick has one comma fewer than tips. */
  private static long missing(ResultRow row) {
    long commas = row.cell(ResultTable.PHYLOGENY).chars().filter(c -> c == ',').count();
    return row.count(ResultTable.N_A) + row.count(ResultTable.N_B) - (commas == 0 ? 0 : commas + 1);
  }

  private void trees() {
    if (comparison.space() instanceof TreeSpace.Context space) {
      for (Saturation kind : List.of(Saturation.FULL, Saturation.BARE)) {
        List<String> names =
            comparison.samples().stream()
                .filter(row -> Saturation.of(space, row.nodesMedian()) == kind)
                .map(row -> Text.name(row.sample()))
                .toList();
        add(
            !names.isEmpty(),
            "The paper’s test, the sizes and the maps cannot be trusted here.",
            "They see each sequence as a tree of its words, and "
                + kind.warning(space, Text.some(names, NAMED, names.size()))
                + ".");
      }
    }
    add(
        comparison.byTheta().size() > 1,
        "Several thetas.",
        "Sentences and figures are for theta %s. Each theta is corrected on its own, so choosing one by its results overstates the evidence."
            .formatted(comparison.theta()));
  }

  private boolean noted(String key) {
    return comparison.samples().stream().anyMatch((SampleRow row) -> Notes.has(row, key));
  }

  private void add(boolean applies, String topic, String detail) {
    if (applies) {
      points.add(new Point(topic, detail));
    }
  }

  private <T> void list(String topic, String text, Stream<T> cases, Function<T, String> entry) {
    List<String> all = cases.map(entry).toList();
    add(!all.isEmpty(), topic, text + ": " + Text.some(all, NAMED, all.size()) + ".");
  }
}
