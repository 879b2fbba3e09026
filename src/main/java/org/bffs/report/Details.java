package org.bffs.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bffs.analysis.explain.ContextRow;
import org.bffs.io.Cells;
import org.bffs.store.ComparedSamples;
import org.bffs.store.TreeFiles;
import org.bffs.tree.NodeWeights;
import org.bffs.tree.Sample;
import org.bffs.tree.Strata;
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
    Map<String, Sample> samples = trees == null ? Map.of() : load(trees, pairs);
    for (Pair pair : pairs) {
      sections.add(section(sections.size(), pair, samples.get(pair.a()), samples.get(pair.b())));
    }
    return sections;
  }

  private Section section(int number, Pair pair, @Nullable Sample a, @Nullable Sample b) {
    PairSection section = new PairSection(number, pair, comparison);
    PairTrees trees = null;
    if (a != null && b != null) {
      NodeWeights weights = weights(pair);
      if (weights == null) {
        omit(section, "Some figures are left out: give bffs-report the --weights of the test.");
      } else {
        String letters = Objects.requireNonNull(comparison.space()).letters();
        trees = new PairTrees(pair.row(), a, b, weights, letters);
        double[] values = trees.nullValues(strata(a, b));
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
    if (a != null && b != null) {
      section.sizes(a, b);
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

  private Map<String, Sample> load(TreeFiles trees, List<Pair> pairs) {
    Set<String> names =
        pairs.stream().flatMap(pair -> Stream.of(pair.a(), pair.b())).collect(Collectors.toSet());
    return ComparedSamples.load(trees, names, comparison.survey().seed());
  }

  private @Nullable NodeWeights weights(Pair pair) {
    if (pair.theta().equals(Cells.NA)) {
      return comparison.options().weights();
    }
    try {
      return NodeWeights.theta(new BigDecimal(pair.theta()));
    } catch (IllegalArgumentException e) {
      throw pair.row().fault("theta is '" + pair.theta() + "', which no test can have used");
    }
  }

  private int @Nullable [] strata(Sample a, Sample b) {
    Strata strata = comparison.options().strata();
    return Strata.numbers(strata.of(a), strata.of(b));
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
