package org.bffs.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.bffs.io.Cells;
import org.bffs.store.TreeFiles;
import org.bffs.store.table.ContextRow;
import org.bffs.test.SamplePair;
import org.bffs.tree.NodeWeights;
import org.jspecify.annotations.Nullable;

/** The pairs that get figures of their own. Only their samples are loaded. */
final class Details {
  private final Comparison comparison;
  private final Findings findings;
  private final Consumer<String> warn;

  Details(Comparison comparison, Findings findings, Consumer<String> warn) {
    this.comparison = comparison;
    this.findings = findings;
    this.warn = warn;
  }

  List<Section> sections(int most) {
    List<Pair> pairs = comparison.lead().choose(most);
    TreeFiles trees = findings.trees();
    if (pairs.isEmpty()
        || (trees == null && findings.contexts().isEmpty() && !comparison.survey().controlled())) {
      return List.of();
    }
    String introduction =
        (pairs.size() < comparison.lead().pairs()
                ? "These are the closest pairs of each verdict, on which a decision is likeliest"
                    + " to turn. "
                : "")
            + (comparison.ofSequences()
                ? "Each sequence is summed up in a tree of its words: the short runs of residues that"
                    + " change what comes next. "
                : "")
            + "W grows with the differences between the two samples’ trees."
            + (trees == null ? " With the tree files, bffs-report would draw more." : "");
    List<Section> sections = new ArrayList<>();
    sections.add(
        new Section(
            "details",
            "In detail",
            Section.Kind.PAIR_INTRODUCTION,
            List.of(new Block.Paragraph(introduction))));
    List<SamplePair> loaded =
        trees == null ? List.of() : comparison.run().pairs(pairs.stream().map(Pair::row).toList());
    for (int i = 0; i < pairs.size(); i++) {
      sections.add(section(i + 1, pairs.get(i), trees == null ? null : loaded.get(i).asNamed()));
    }
    return sections;
  }

  private Section section(int number, Pair pair, @Nullable SamplePair samples) {
    PairSection section = new PairSection(number, pair, comparison);
    PairTrees trees = null;
    if (samples != null) {
      NodeWeights weights = weights(pair);
      if (weights == null) {
        omit(section, "Some figures are left out: give bffs-report the --weights of the test.");
      } else {
        trees = new PairTrees(pair.row(), samples, weights);
        double[] values = trees.nullValues();
        if (values == null) {
          omit(
              section,
              "The null distribution is left out: give bffs-report the same --strata as the test.");
        } else {
          section.nullDistribution(values);
        }
      }
    }
    if (comparison.survey().controlled()) {
      section.controls();
    }
    if (samples != null) {
      section.sizes(samples.a().sample(), samples.b().sample());
    }
    List<ContextRow> contexts = contexts(pair);
    if (!contexts.isEmpty()) {
      section.contexts(contexts);
    } else if (trees != null) {
      section.untestedWords(trees.leadingWords(PairSection.WORDS));
    }
    if (trees != null) {
      section.witness(trees);
    }
    return section.section();
  }

  private void omit(PairSection section, String reason) {
    section.note(reason);
    warn.accept(reason);
  }

  private @Nullable NodeWeights weights(Pair pair) {
    if (pair.theta().equals(Cells.NA)) {
      return comparison.run().knowsWeights() ? comparison.run().settings().leadingWeights() : null;
    }
    try {
      return NodeWeights.theta(new BigDecimal(pair.theta()));
    } catch (IllegalArgumentException e) {
      throw pair.row().fault("theta is '" + pair.theta() + "', which no test can have used");
    }
  }

  private List<ContextRow> contexts(Pair pair) {
    return findings.contexts().stream()
        .filter(row -> row.sampleA().equals(pair.a()) && row.sampleB().equals(pair.b()))
        .filter(row -> row.theta().equals(pair.theta()))
        .sorted(Comparator.comparingInt(ContextRow::rank))
        .limit(PairSection.WORDS)
        .toList();
  }
}
