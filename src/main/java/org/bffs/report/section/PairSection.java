package org.bffs.report.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bffs.analysis.FinishedRun;
import org.bffs.report.figure.KinshipTree;
import org.bffs.report.figure.MotifLogos;
import org.bffs.report.figure.Ordination;
import org.bffs.report.figure.RowCharts;
import org.bffs.report.summary.Comparison;
import org.bffs.report.summary.Motif;
import org.bffs.report.summary.Outcome;
import org.bffs.report.summary.PairResult;
import org.bffs.report.summary.PairWording;
import org.bffs.report.summary.Text;
import org.bffs.store.table.ContrastRow;
import org.bffs.store.table.MotifRow;
import org.bffs.support.NamePair;
import org.bffs.support.Workers;
import org.bffs.test.SamplePair;
import org.bffs.test.Topology;
import org.bffs.test.ancestry.AncestryTest;
import org.bffs.test.ancestry.Contrast;
import org.bffs.test.ancestry.Kinship;
import org.bffs.tree.NodeWeights;
import org.bffs.tree.TreeSpace;
import org.jspecify.annotations.Nullable;

/** What the data of one pair show, from whatever is known of it. */
final class PairSection {
  private static final int LOGOS = 3;
  private static final int LETTERS = 8;

  private final PairResult pair;
  private final Comparison comparison;
  private final PairFigures figures;

  private PairSection(int number, PairResult pair, Comparison comparison) {
    this.pair = pair;
    this.comparison = comparison;
    figures = new PairFigures("pair-" + number, pair);
  }

  /** The sections of the leading pairs. Only their samples are loaded. */
  static List<Section> leading(Comparison comparison, int most, Consumer<String> warn) {
    List<PairResult> pairs = comparison.leading(comparison.pairs(), most);
    FinishedRun run = comparison.run();
    List<SamplePair> loaded =
        run.trees() == null ? List.of() : run.pairs(pairs.stream().map(PairResult::row).toList());
    List<Section> sections = new ArrayList<>();
    if (!pairs.isEmpty() && comparison.pairs().total() > 1) {
      String which =
          pairs.size() < comparison.pairs().total()
              ? "These %s of the %s are the closest of each answer, on which a decision is likeliest to turn. The option --detail-pairs draws more."
                  .formatted(pairs.size(), Text.count(comparison.pairs().total(), "pair"))
              : "Every pair is shown.";
      sections.add(
          new Section(
              "details",
              "Pair by pair",
              Section.Kind.PAIR_INTRODUCTION,
              List.of(new Block.Paragraph(which))));
    }
    Workers.map(
        run.threads(),
        pairs.size(),
        i ->
            new PairSection(i + 1, pairs.get(i), comparison)
                .section(loaded.isEmpty() ? null : loaded.get(i), warn),
        sections::add);
    return sections;
  }

  private Section section(@Nullable SamplePair samples, Consumer<String> warn) {
    boolean only = comparison.pairs().total() == 1;
    List<Block> blocks = new ArrayList<>();
    if (!only || comparison.halves()) {
      PairWording wording = new PairWording(pair, comparison);
      blocks.add(new Block.Paragraph(wording.finding()));
      blocks.add(new Block.Paragraph(wording.numbers()));
    }
    List<MotifRow> motifs = comparison.motifs(pair);
    if (samples == null) {
      blocks.add(new Block.Paragraph("With the tree files, bffs-report would draw the data."));
    } else {
      drawLogos(samples.asNamed(), motifs);
      drawComposition(samples.asNamed());
      drawOrdination(samples.asNamed());
      drawKinship(samples);
      if (pair.row().differsIn().contains("length")) {
        figures.addLengths(samples.asNamed());
      }
      blocks.add(figures.take());
    }
    if (!motifs.isEmpty()) {
      blocks.addAll(motifTable(motifs));
    }
    contrastTable().ifPresent(blocks::add);
    blocks.add(new PaperTestFold(pair, comparison, figures).of(samples, warn));
    return new Section(
        figures.id(),
        only ? "What the data show" : pair.names() + ": " + pair.outcome().label(),
        Section.Kind.PAIR,
        blocks);
  }

  private void drawLogos(SamplePair samples, List<MotifRow> motifs) {
    // Any two lineages have motifs, so among many pairs one logo is enough for them.
    boolean brief = pair.outcome() == Outcome.LINEAGES && comparison.pairs().total() > 1;
    for (int i = 0; i < Math.min(brief ? 1 : LOGOS, motifs.size()); i++) {
      Motif motif = new Motif(motifs.get(i));
      String title =
          "Motif %s: %s".formatted(motif.row().rank(), Text.clipped(motif.stretch(), 24));
      figures.add(
          "motif-" + (i + 1),
          title,
          motif.clause()
              + "."
              + (i > 0
                  ? ""
                  : " The motif is shaded, and a changed letter yellow. A letter’s height is its share among the sequences in which the site was found."),
          () -> MotifLogos.of(title, samples, motif));
    }
  }

  private void drawComposition(SamplePair samples) {
    if (!pair.row().differsIn().contains("composition")) {
      return;
    }
    String letters = samples.space().letters();
    double[] a = meanShares(samples.a().sequences(), samples.space());
    double[] b = meanShares(samples.b().sequences(), samples.space());
    List<Integer> shifted =
        IntStream.range(0, letters.length())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -Math.abs(a[i] - b[i])))
            .limit(LETTERS)
            .toList();
    int first = shifted.get(0);
    figures.add(
        "composition",
        "The letters that shift",
        "The largest shift comes first: %s makes up %s of a sequence in %s, and %s in %s."
            .formatted(
                letters.charAt(first),
                Text.number(100 * a[first]) + "%",
                pair.a(),
                Text.number(100 * b[first]) + "%",
                pair.b()),
        () ->
            RowCharts.shares(
                "The letters that shift",
                "Mean share of a sequence",
                shifted.stream().map(i -> letters.substring(i, i + 1)).toList(),
                figures.both(
                    shifted.stream().mapToDouble(i -> a[i]),
                    shifted.stream().mapToDouble(i -> b[i]))));
  }

  private static double[] meanShares(List<String> sequences, TreeSpace.Context space) {
    String letters = space.letters();
    double[] shares = new double[letters.length()];
    for (String sequence : sequences) {
      int[] counts = new int[128];
      sequence.chars().forEach(letter -> counts[letter & 127]++);
      double all = Math.max(1, letters.chars().map(letter -> counts[letter]).sum());
      for (int slot = 0; slot < shares.length; slot++) {
        int other = space.bothStrands() ? shares.length - 1 - slot : slot;
        shares[slot] +=
            (counts[letters.charAt(slot)] + counts[letters.charAt(other)])
                / (2 * all * sequences.size());
      }
    }
    return shares;
  }

  private void drawOrdination(SamplePair samples) {
    NodeWeights weights = comparison.weights();
    if (weights == null || Math.min(samples.a().size(), samples.b().size()) < Ordination.FEWEST) {
      return;
    }
    Ordination ordination = new Ordination(samples, weights);
    String title = "The " + comparison.member() + "s, each as a point";
    figures.add(
        "ordination",
        title,
        "Taken as a whole, %s of %s resemble the other sample more than their own; chance would give about half.%s Point at one for its id."
            .formatted(
                Text.count(ordination.misplaced()),
                Text.count(samples.size(), comparison.member()),
                ordination.shown() < samples.size()
                    ? " %s are drawn, evenly from each sample."
                        .formatted(Text.count(ordination.shown()))
                    : ""),
        () -> ordination.drawing(title));
  }

  private void drawKinship(SamplePair samples) {
    if (!pair.row().has(AncestryTest.CONTRASTS)) {
      return;
    }
    Kinship kinship = Kinship.of(samples);
    Topology topology = kinship.tree();
    if (topology == null || topology.size() < 3) {
      return;
    }
    int[] partners = new int[samples.size()];
    Arrays.fill(partners, -1);
    for (Contrast contrast : kinship.contrasts()) {
      partners[contrast.a()] = contrast.b();
      partners[contrast.b()] = contrast.a();
    }
    KinshipTree tree = new KinshipTree(samples, topology, partners);
    figures.add(
        "kinship",
        "Who is related to whom",
        (kinship.isGiven()
                ? "The phylogeny that was given"
                : "A rough tree, estimated from the sequences")
            + "; only its order of branching is drawn. "
            + (tree.contrastsShown() == 0
                ? "It shows no contrast, or pair of close relatives from different samples."
                : "Each dark arch is a contrast: it joins relatives from different samples, and no two share a branch.")
            + (tree.tipsShown() < samples.size()
                ? " Shown are %s of %s and %s of %s."
                    .formatted(
                        Text.count(tree.tipsShown()),
                        Text.count(samples.size(), "sequence"),
                        Text.count(tree.contrastsShown()),
                        Text.count(kinship.contrasts().size(), "contrast"))
                : "")
            + missing(samples, topology, kinship.isGiven()),
        tree::drawing);
  }

  private static String missing(SamplePair samples, Topology tree, boolean given) {
    Set<Integer> tips =
        IntStream.range(0, tree.size()).map(tree::member).boxed().collect(Collectors.toSet());
    List<String> ids =
        IntStream.range(0, samples.size())
            .filter(member -> given && !tips.contains(member))
            .mapToObj(member -> Text.name(samples.member(member).id()))
            .toList();
    return ids.isEmpty() ? "" : " Missing from it: " + Text.some(ids, 5, ids.size()) + ".";
  }

  private List<Block> motifTable(List<MotifRow> motifs) {
    Table.Of<MotifRow> table =
        new Table.Of<>(motifs)
            .text(
                "Typical of " + pair.a(), "", row -> Objects.requireNonNullElse(row.motifA(), "–"))
            .number(
                "Held by",
                "The share of that sample’s sequences",
                row -> row.motifA() == null ? "" : Text.percent(row.shareA()))
            .text(
                "Typical of " + pair.b(), "", row -> Objects.requireNonNullElse(row.motifB(), "–"))
            .number(
                "Held by",
                "The share of that sample’s sequences",
                row -> row.motifB() == null ? "" : Text.percent(row.shareB()))
            .number("Near position", "", row -> Text.count(row.position()))
            .number(
                "Adjusted p, motif test",
                "Corrected over all stretches of this pair",
                row -> pair.p(row.pAdjusted()));
    boolean contrasts = motifs.stream().anyMatch(row -> !Double.isNaN(row.pAncestry()));
    if (contrasts) {
      table
          .number("Contrasts for", "", row -> Text.count(row.contrastsFor()))
          .number("Contrasts against", "", row -> Text.count(row.contrastsAgainst()))
          .number(
              "Adjusted p, ancestry test",
              "Whether the motif recurs across the contrasts",
              row -> pair.p(row.pAncestry()));
    }
    return List.of(
        new Block.Paragraph(
            "A motif is a short stretch that is commoner in one sample. These are the significant ones."
                + (contrasts
                    ? " One that is more than inherited goes with its sample in many contrasts, and against it in few."
                    : "")),
        table.plain(figures.id() + "-motifs"));
  }

  private Optional<Block> contrastTable() {
    List<ContrastRow> rows =
        comparison.explanation().contrasts().stream()
            .filter(row -> pair.row().pair().equals(new NamePair(row.sampleA(), row.sampleB())))
            .toList();
    Table table =
        new Table.Of<>(rows.stream().limit(100).toList())
            .text("From " + pair.a(), "", ContrastRow::idA)
            .text("Its relative in " + pair.b(), "", ContrastRow::idB)
            .excerpt(
                figures.id() + "-contrasts",
                rows.size(),
                "These are the first 100. The table of contrasts (contrasts.tsv) has them all.");
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(new Block.Fold("The " + Text.count(rows.size(), "contrast"), List.of(table)));
  }
}
