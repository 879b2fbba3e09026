package org.bffs.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.bffs.analysis.explain.Contexts;
import org.bffs.report.figure.Histograms;
import org.bffs.report.figure.RowCharts;
import org.bffs.report.figure.WitnessTree;
import org.bffs.report.summary.Comparison;
import org.bffs.report.summary.PairResult;
import org.bffs.report.summary.Text;
import org.bffs.resample.TestResult;
import org.bffs.store.table.ContextRow;
import org.bffs.store.table.ResultRow;
import org.bffs.store.table.ResultTable;
import org.bffs.support.NamePair;
import org.bffs.test.Evidence;
import org.bffs.test.PairTests;
import org.bffs.test.SamplePair;
import org.bffs.test.Verdict;
import org.bffs.test.paper.PaperTest;
import org.bffs.tree.NodeWeights;
import org.jspecify.annotations.Nullable;

/** The paper's test of one pair with its null distribution, controls, words and witness tree. */
record PaperTestFold(PairResult pair, Comparison comparison, PairFigures figures) {
  private static final int WORDS = 10;

  Block of(@Nullable SamplePair samples, Consumer<String> warn) {
    List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(introduction())));
    List<Evidence> tests =
        PairTests.all().stream().map(pair.row()::evidence).filter(Evidence::wasMade).toList();
    blocks.add(testTable(tests));
    if (samples != null) {
      String omission = drawFromTrees(samples.asNamed());
      if (!omission.isEmpty()) {
        blocks.add(new Block.Paragraph(omission));
        warn.accept(omission);
      }
      if (!pair.row().differsIn().contains("length")) {
        figures.addLengths(samples.asNamed());
      }
    }
    if (tests.size() > 1) {
      drawEvidence(tests);
    }
    List<ContextRow> words =
        comparison.explanation().contexts().stream()
            .filter(row -> pair.row().pair().equals(new NamePair(row.sampleA(), row.sampleB())))
            .filter(row -> row.theta().equals(comparison.theta()))
            .sorted(Comparator.comparingInt(ContextRow::rank))
            .limit(WORDS)
            .toList();
    if (!words.isEmpty()) {
      drawWords(words);
    } else if (samples != null
        && comparison.run().knowsWeights()
        && comparison.explanation().contexts().isEmpty()) {
      drawWords(Contexts.of(samples.asNamed(), WORDS).stream().limit(WORDS).toList());
    }
    blocks.add(figures.take());
    if (!words.isEmpty()) {
      blocks.add(wordTable(words));
    }
    return new Block.Fold("How this pair was tested", blocks);
  }

  private String introduction() {
    ResultRow row = pair.row();
    Verdict verdict = pair.conclusion().verdict();
    return (comparison.ofSequences()
            ? "The paper’s test, that of Busch et al. (2009), sums up each sequence in a context tree, whose nodes are its words: the short stretches that change what comes next. "
            : "")
        + "W grows with the differences between the two samples’ trees; here W = %s. The samples account for %s of the variation among the trees (R²), where chance alone gives about %s."
            .formatted(
                Text.number(row.number(PaperTest.W)),
                Text.percent(row.number(ResultTable.R_SQUARED)),
                Text.percent(1.0 / (row.count(ResultTable.N_A) + row.count(ResultTable.N_B) - 1)))
        + (verdict == null
            ? ""
            : " The verdict of this test and its controls is “%s”: %s"
                .formatted(verdict, meaning(verdict)));
  }

  /** Neither a failed control nor a failed test proves anything, and these words say no more. */
  private String meaning(Verdict verdict) {
    String test = pair.conclusion().lastStep().test().title();
    return switch (verdict) {
      case DISTINCT -> "all four are significant, which points to the order of the letters.";
      case TOO_FEW -> test + " could not have been significant.";
      case NOT_DISTINCT ->
          test + " found no difference, which does not prove the samples the same.";
      case NOT_BEYOND_COPIES, NOT_BEYOND_LENGTH, NOT_BEYOND_COMPOSITION ->
          test + " was not significant. What it removes may be the reason, or it may lack power.";
    };
  }

  private Table testTable(List<Evidence> tests) {
    return new Table.Of<>(tests)
        .text("Test", "", test -> PairResult.name(test.test()))
        .text("Column", "In the results table", test -> test.test().p().name())
        .number("p", "", test -> pair.p(test.p()))
        .number("Adjusted p", "Corrected over all pairs", test -> pair.p(test.adjusted()))
        .text(
            "Significant",
            "",
            test -> test.rejects() ? "yes" : test.couldReject() ? "no" : "too few")
        .text("Question", "", test -> test.test().p().meaning().replace("`", ""))
        .plain(figures.id() + "-tests");
  }

  private void drawEvidence(List<Evidence> tests) {
    figures.add(
        "controls",
        "The p-values of the tests",
        "Adjusted p-values, named as in the table above.",
        () ->
            RowCharts.evidence(
                "The tests side by side",
                tests.stream().map(test -> test.test().p().name()).toList(),
                tests.stream().mapToDouble(Evidence::adjusted).toArray(),
                tests.stream().map(test -> pair.p(test.adjusted())).toList(),
                pair.alpha()));
  }

  /** Returns what had to be left out, if anything. */
  private String drawFromTrees(SamplePair samples) {
    NodeWeights weights = comparison.weights();
    if (weights == null) {
      return "Some figures are left out: give bffs-report the --weights of the test.";
    }
    TestResult test =
        PaperTest.results(samples)
            .get(List.copyOf(comparison.byTheta().keySet()).indexOf(comparison.theta()));
    boolean same = comparison.run().statesSettings() || agreesWithRow(test);
    if (same) {
      double[] values = test.nullValues();
      double critical = pair.row().number(PaperTest.W_CRITICAL);
      figures.add(
          "null",
          "Null distribution of W",
          "W in %s of the pooled %ss. The farther to the right the observed W lies, the less likely it is to be chance."
              .formatted(Text.count(values.length, "split"), comparison.member()),
          () -> Histograms.ofNull(values, test.w(), critical));
    }
    WitnessTree witness = new WitnessTree(samples, weights);
    if (!witness.isOnlyTheRoot()) {
      figures.add(
          "witness",
          "The top of the witness tree",
          "The witness tree (%s) best separates the samples, and lies nearer to %s. Drawn are the nodes that add most to W, in it and outside it; a larger dot is a larger difference, a grey one none."
              .formatted(
                  Text.count(witness.solution().witness().cardinality(), "node"),
                  witness.solution().sign() > 0 ? pair.a() : pair.b()),
          witness::drawing);
    }
    return same
        ? ""
        : "The null distribution is left out: give bffs-report the same --strata as the test.";
  }

  /** A table of release 0.1.0 does not tell of its strata, but other splits give another z. */
  private boolean agreesWithRow(TestResult test) {
    double z = pair.row().number(PaperTest.Z);
    int splits = pair.row().count(PaperTest.PERMUTATIONS);
    // A test that stopped early, with p = h / splits, agrees only to within its sampling error.
    double reached = pair.row().number(PairTests.PAPER.p()) * splits;
    boolean stopped =
        !pair.row().truth(PaperTest.EXACT) && Math.abs(reached - Math.rint(reached)) < 1e-9;
    return Double.isNaN(z)
        ? Double.isNaN(test.z())
        : Math.abs(test.z() - z) <= (stopped ? 5 / Math.sqrt(splits) : 1e-3) * (1 + Math.abs(z));
  }

  private void drawWords(List<ContextRow> words) {
    String kind = comparison.ofSequences() ? "words" : "nodes";
    figures.add(
        "words",
        "The leading " + kind,
        "The %s whose shares differ most clearly, before any control.%s"
            .formatted(
                kind,
                pair.row().evidence(PairTests.PAPER).rejects()
                    ? ""
                    : " Some always lead, even by chance."),
        () ->
            RowCharts.shares(
                "The leading " + kind,
                "Share of the trees that hold it",
                words.stream().map(ContextRow::word).toList(),
                figures.both(
                    words.stream().mapToDouble(ContextRow::shareA),
                    words.stream().mapToDouble(ContextRow::shareB))));
  }

  private Table wordTable(List<ContextRow> words) {
    return new Table.Of<>(words)
        .text(comparison.ofSequences() ? "Word" : "Node", "", ContextRow::word)
        .number("In trees of " + pair.a(), "", row -> Text.percent(row.shareA()))
        .number("In trees of " + pair.b(), "", row -> Text.percent(row.shareB()))
        .number("Part of W", "", row -> Text.rounded(row.contribution(), 2))
        .text("In witness", "", row -> row.inWitness() ? "yes" : "no")
        .number(
            "Adjusted p, test of the node",
            "Corrected over all nodes",
            row -> pair.p(row.pAdjusted()))
        .plain(figures.id() + "-words");
  }
}
