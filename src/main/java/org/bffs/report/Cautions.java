package org.bffs.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.bffs.report.Block.Point;
import org.bffs.resample.Correction;
import org.bffs.store.table.SampleRow;

/** What a reader should know before trusting the answer. */
final class Cautions {
  private static final int SMALL_SAMPLE = 10;
  private static final int NAMED = 4;

  private final Comparison comparison;
  private final Tally tally;
  private final List<Point> points = new ArrayList<>();

  private Cautions(Comparison comparison) {
    this.comparison = comparison;
    this.tally = comparison.lead();
  }

  static List<Point> of(Comparison comparison) {
    Cautions cautions = new Cautions(comparison);
    cautions.permutations();
    cautions.smallSamples();
    cautions.nearCopies();
    cautions.skippedRecords();
    cautions.floor();
    cautions.borderline();
    cautions.design();
    return cautions.points;
  }

  private void permutations() {
    long hidden = tally.lackingPermutations();
    Survey survey = comparison.survey();
    if (hidden > 0 || (tally.atFloor() > 0 && 1.0 / (survey.permutations() + 1) > survey.alpha())) {
      points.add(
          new Point(
              "Too few permutations.",
              "In "
                  + Text.count(hidden > 0 ? hidden : tally.atFloor(), "pair")
                  + " no random split reached the observed W, and still the result is not"
                  + " significant. That is no sign of likeness. Run again with --permutations "
                  + survey.correction().permutationsNeeded(tally.pairs(), survey.alpha())
                  + " or more."));
    }
  }

  private void smallSamples() {
    List<Tally.Standing> small =
        tally.samples().stream()
            .filter(sample -> sample.units < SMALL_SAMPLE)
            .sorted(Comparator.comparingInt(sample -> sample.units))
            .toList();
    String member = (comparison.survey().controlled() ? "independent " : "") + comparison.member();
    list(
        "Small samples.",
        "With fewer than " + SMALL_SAMPLE + " " + member + "s, a real difference is easily missed",
        small,
        sample -> Text.name(sample.name) + " (" + sample.units + ")");
  }

  private void nearCopies() {
    List<Tally.Standing> redundant =
        tally.samples().stream()
            .filter(sample -> sample.units < sample.size)
            .sorted(Comparator.comparingDouble(sample -> (double) sample.units / sample.size))
            .toList();
    list(
        "Near-copies.",
        "They can make the plain p-value too small; the verdict allows for them. Sequences left when"
            + " they are collapsed",
        redundant,
        sample ->
            Text.name(sample.name)
                + " "
                + Text.count(sample.units)
                + " of "
                + Text.count(sample.size));
  }

  private void skippedRecords() {
    List<SampleRow> noted =
        comparison.samples().stream()
            .filter(sample -> !Notes.worthACaution(sample).isEmpty())
            .sorted(Comparator.comparing(sample -> !Notes.lostRecords(sample)))
            .toList();
    list(
        "Skipped or altered input.",
        "Not everything was used as it stood in the files",
        noted,
        row -> Text.name(row.sample()) + " (" + Notes.worthACaution(row) + ")");
  }

  private void floor() {
    if (tally.atFloor() > 0) {
      int permutations = comparison.survey().permutations();
      points.add(
          new Point(
              tally.atFloor() == 1
                  ? "A p-value at its floor."
                  : Text.count(tally.atFloor()) + " p-values at their floor.",
              Text.count(permutations, "permutation")
                  + " cannot give less than "
                  + Text.rounded(1.0 / (permutations + 1), 2)
                  + ", so the evidence may be stronger than p shows."
                  + (tally.pairs() > 1 ? " To rank such pairs, use the distance." : "")));
    }
  }

  private void borderline() {
    long count = tally.borderline();
    if (count > 0 && !comparison.survey().halves()) {
      points.add(
          new Point(
              "Borderline candidates.",
              "Of the candidates to merge, "
                  + Text.count(count)
                  + (count == 1 ? " was" : " were")
                  + " significant before the correction for multiple testing."));
    }
  }

  private void design() {
    Survey survey = comparison.survey();
    if (comparison.severalThetas()) {
      points.add(
          new Point(
              "Several thetas.",
              "Sentences and figures are for theta "
                  + tally.theta()
                  + ". Each theta is corrected on its own, so choosing one by its results"
                  + " overstates the evidence."));
    }
    if (survey.halves()) {
      return;
    }
    if (survey.correction() == Correction.NONE && tally.pairs() > 1) {
      points.add(
          new Point(
              "No correction.",
              "Of pairs that do not differ, up to "
                  + Text.percent(survey.alpha())
                  + " will seem to by chance."));
    }
    if (!survey.controlled() && comparison.ofSequences()) {
      points.add(
          new Point(
              "No controls.",
              "Near-copies, or a difference in length or composition alone, are enough to make"
                  + " samples differ."));
    }
    if (tally.belowAlpha() > 0) {
      points.add(
          new Point(
              "How the samples were made.",
              "If they come from clustering these very "
                  + comparison.member()
                  + "s, they differ by construction. Nor are close relatives independent evidence."
                  + " No p-value here allows for either."));
    }
  }

  private <T> void list(String topic, String text, List<T> samples, Function<T, String> entry) {
    if (!samples.isEmpty()) {
      List<String> first = samples.stream().limit(NAMED).map(entry).toList();
      points.add(new Point(topic, text + ": " + Text.some(first, NAMED, samples.size()) + "."));
    }
  }
}
