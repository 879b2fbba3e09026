package org.bffs.report;

import java.util.ArrayList;
import java.util.List;
import org.bffs.io.Cells;
import org.bffs.store.table.SampleRow;
import org.bffs.support.Version;
import org.bffs.test.Settings;
import org.bffs.tree.TreeSpace;
import org.jspecify.annotations.Nullable;

/** A paragraph for the methods of a paper. It states only what the inputs tell. */
final class Methods {
  private static final String CITATION =
      "Busch JR, Ferrari PA, Flesia AG, Fraiman R, Grynberg SP, Leonardi F (2009). Testing"
          + " statistical hypothesis on random trees and applications to the protein"
          + " classification problem. Annals of Applied Statistics 3(2), 542–563."
          + " doi:10.1214/08-AOAS218";

  private Methods() {}

  /** {@code others} are the sentences on power and fit. */
  static Section section(
      @Nullable TreeSpace space, @Nullable Comparison comparison, List<String> others) {
    List<String> sentences = new ArrayList<>();
    sentences.add("The analysis was made with bffs " + Version.number() + ".");
    if (space != null) {
      sentences.add(trees(space));
    }
    if (comparison != null) {
      comparison.samples().stream()
          .filter(Notes::drawnDown)
          .mapToInt(SampleRow::sequences)
          .max()
          .ifPresent(
              size -> {
                if (!comparison.survey().halves()) {
                  sentences.add(
                      "From larger samples, "
                          + Text.count(size, "sequence")
                          + " were drawn at random.");
                }
              });
      sentences.add(test(comparison));
      sentences.add(permutations(comparison));
      if (comparison.survey().controlled()) {
        sentences.add(controls(null));
      }
      sentences.add(level(comparison));
      sentences.add(
          "Effect sizes are R² and an unbiased estimate of the squared distance between the two"
              + " samples’ mean trees.");
    }
    sentences.addAll(others);
    return new Section(
        "methods",
        "Methods",
        Section.Kind.METHODS,
        List.of(new Block.Quotation(String.join(" ", sentences)), new Block.Paragraph(CITATION)));
  }

  private static String trees(TreeSpace space) {
    if (space instanceof TreeSpace.Rooted rooted) {
      return "The shapes of rooted trees were compared to depth "
          + rooted.depth()
          + (rooted.canonical()
              ? ", with children ordered by shape."
              : ", with children as given.");
    }
    return "A context tree was estimated from each sequence, without alignment ("
        + space.describe()
        + ").";
  }

  private static String test(Comparison comparison) {
    List<String> thetas = comparison.survey().tallies().stream().map(Tally::theta).toList();
    String weights = "theta " + String.join(", ", thetas);
    if (thetas.contains(Cells.NA)) {
      weights = "one weight for each depth";
    }
    return (comparison.survey().halves() ? "Two random halves of each sample" : "Samples")
        + " were compared with the two-sample test for random trees of Busch et al. (2009), with "
        + weights
        + ".";
  }

  private static String permutations(Comparison comparison) {
    Survey survey = comparison.survey();
    String within = !comparison.run().settings().get(Settings.STRATIFIED) ? "" : " within strata";
    if (survey.permutations() == 0) {
      return "P-values are exact, from all splits" + within + " (seed " + survey.seed() + ").";
    }
    return "P-values come from "
        + (survey.stoppedEarly() ? "up to " : "")
        + Text.count(survey.permutations(), "random permutation")
        + within
        + " (seed "
        + survey.seed()
        + ")"
        + (survey.stoppedEarly() ? ", with sequential stopping" : "")
        + (survey.someExact() ? ", or from all splits where there were no more than that." : ".");
  }

  private static String controls(@Nullable Double copyThreshold) {
    return "The test was repeated with near-copies collapsed within each sample"
        + (copyThreshold == null
            ? ""
            : " (estimated identity of at least " + Text.percent(copyThreshold) + ")")
        + ", and again with lengths also matched. A last test removed composition too, by comparing"
        + " word counts less those of shuffled sequences. A pair was called distinct if all four"
        + " tests were significant.";
  }

  private static String level(Comparison comparison) {
    String procedure =
        switch (comparison.survey().correction()) {
          case BH -> "the Benjamini–Hochberg correction";
          case HOLM -> "Holm’s correction";
          case BONFERRONI -> "Bonferroni’s correction";
          case NONE -> "";
        };
    long pairs = comparison.lead().pairs();
    String correction = ", with no correction for multiple testing";
    if (!procedure.isEmpty()) {
      correction =
          ", after "
              + procedure
              + " over "
              + Text.count(pairs, "pair")
              + (comparison.severalThetas() ? " within each theta" : "");
    }
    return "The significance level was " + comparison.alpha() + (pairs > 1 ? correction : "") + ".";
  }
}
