package org.bffs.report.section;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bffs.report.summary.Comparison;
import org.bffs.report.summary.Notes;
import org.bffs.report.summary.Text;
import org.bffs.store.table.ResultRow;
import org.bffs.support.Version;
import org.bffs.test.PairTest;
import org.bffs.test.PairTests;
import org.bffs.test.Settings;
import org.bffs.tree.TreeSpace;

/** A paragraph for the methods of a paper. It states only what the inputs tell. */
final class Methods {
  private static final String CITATION =
      "Busch JR, Ferrari PA, Flesia AG, Fraiman R, Grynberg SP, Leonardi F (2009). Testing statistical hypothesis on random trees and applications to the protein classification problem. Annals of Applied Statistics 3(2), 542–563. doi:10.1214/08-AOAS218";

  private Methods() {}

  /** {@code others} are the sentences on power and fit. */
  static Section section(Findings findings, List<String> others) {
    Comparison comparison = findings.comparison();
    boolean old = comparison != null && !comparison.run().statesSettings();
    List<String> sentences = new ArrayList<>();
    sentences.add("The analysis was made with bffs " + (old ? "0.1.0" : Version.number()) + ".");
    if (findings.space() instanceof TreeSpace.Rooted rooted) {
      sentences.add(
          "The shapes of rooted trees were compared to depth %s, with children %s."
              .formatted(rooted.depth(), rooted.canonical() ? "ordered by shape" : "as given"));
    } else if (findings.space() instanceof TreeSpace.Context space) {
      sentences.add(
          "A context tree was estimated from each sequence, without alignment ("
              + space.describe()
              + ").");
    }
    if (comparison != null) {
      sentences.addAll(
          List.of(
              design(comparison),
              tests(comparison),
              permutations(comparison),
              level(comparison),
              sizes(comparison)));
    }
    sentences.addAll(others);
    return new Section(
        "methods",
        "Methods",
        Section.Kind.METHODS,
        List.of(
            new Block.Quotation(
                sentences.stream().filter(text -> !text.isEmpty()).collect(joining(" "))),
            new Block.Paragraph(CITATION)));
  }

  private static String design(Comparison comparison) {
    if (comparison.halves()) {
      return "Two random halves of each sample were compared.";
    }
    int nearest = comparison.settings().get(Settings.NEAREST);
    return Stream.concat(
            comparison.samples().stream()
                .filter(row -> Notes.has(row, Notes.NOT_DRAWN))
                .limit(1)
                .map(
                    row ->
                        "From larger samples, %s were drawn at random."
                            .formatted(Text.count(row.sequences(), "sequence"))),
            Stream.of(
                    "Each sample was tested against its %s nearest, by the distance between mean trees."
                        .formatted(nearest))
                .filter(text -> nearest > 0))
        .collect(joining(" "));
  }

  private static String tests(Comparison comparison) {
    Settings settings = comparison.settings();
    List<PairTest> made =
        PairTests.all().stream()
            .filter(test -> comparison.controlled() || !test.needsSequences())
            .toList();
    if (comparison.run().statesSettings()) {
      return made.stream().map(test -> test.method(settings)).collect(joining(" "));
    }
    // Each test describes today's procedure, which a table of release 0.1.0 did not have.
    ResultRow row = comparison.leading(comparison.pairs(), 1).get(0).row();
    List<String> controls =
        made.stream().skip(1).filter(test -> row.has(test.p())).map(PairTest::title).toList();
    return (comparison.run().knowsWeights()
            ? PairTests.PAPER.method(settings)
            : "The samples’ trees were compared with the two-sample test of Busch et al. (2009), with one weight for each depth.")
        + (controls.isEmpty() ? "" : " It was followed by " + Text.and(controls) + ".")
        + (settings.isStated(Settings.COPY_THRESHOLD) && !controls.isEmpty()
            ? " The threshold for near-copies was " + settings.text(Settings.COPY_THRESHOLD) + "."
            : "");
  }

  private static String permutations(Comparison comparison) {
    Settings settings = comparison.settings();
    String within = settings.get(Settings.STRATIFIED) ? " within strata" : "";
    String seed = " (seed " + settings.text(Settings.SEED) + ")";
    // Where every test was exact, a table of release 0.1.0 does not tell the number asked for.
    if (!comparison.run().statesSettings()
        && comparison.pairs().exact() == comparison.pairs().total()) {
      return "The p-values of the paper’s test are exact, from all splits" + within + seed + ".";
    }
    int stop = settings.get(Settings.STOP_AFTER);
    return "P-values come from %s%s%s%s%s, or from all splits where there were no more than that."
        .formatted(
            stop > 0 || !comparison.run().statesSettings() ? "up to " : "",
            Text.count(settings.get(Settings.PERMUTATIONS), "random permutation"),
            within,
            seed,
            stop > 0
                ? ", with sequential stopping once " + stop + " had reached the observed value"
                : "");
  }

  private static String level(Comparison comparison) {
    String over =
        " over "
            + Text.count(comparison.pairs().total(), "pair")
            + (comparison.byTheta().size() > 1 ? " within each theta" : "");
    String correction =
        switch (comparison.settings().get(Settings.CORRECTION)) {
          case BH -> ", after the Benjamini–Hochberg correction" + over;
          case HOLM -> ", after Holm’s correction" + over;
          case BONFERRONI -> ", after Bonferroni’s correction" + over;
          case NONE -> ", with no correction for multiple testing";
        };
    return "The significance level was "
        + comparison.settings().text(Settings.ALPHA)
        + (comparison.pairs().total() > 1 ? correction : "")
        + ".";
  }

  private static String sizes(Comparison comparison) {
    if (!comparison.run().statesSettings()) {
      return "";
    }
    return "The size of a difference is an unbiased estimate of the squared distance between the two mean trees, divided by the samples’ mean dispersion. A pair was called alike if %s could have been significant and was not, and the size’s upper 95%% jackknife bound was below %s."
            .formatted(
                comparison.leading(comparison.pairs(), 1).get(0).conclusion().lead().test().title(),
                comparison.settings().text(Settings.MARGIN))
        + (comparison.explanation().overall().isEmpty()
            ? ""
            : " All samples were also tested at once, by PERMANOVA and a permutation test of their dispersions.");
  }
}
