package org.bffs.report.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bffs.resample.Correction;
import org.bffs.store.table.OverallRow;
import org.bffs.test.Answer;
import org.bffs.test.Settings;

/** The answer of a run in words. The console and every edition of the report open with it. */
public record Summary(
    String headline, List<String> paragraphs, List<Point> points, List<Point> cautions) {
  private static final int PAIRS_TOLD = 3;

  public static Summary of(Comparison comparison) {
    List<Point> cautions = Cautions.of(comparison);
    if (comparison.halves()) {
      return halves(comparison, cautions);
    }
    PairCounts pairs = comparison.pairs();
    if (pairs.total() == 1) {
      PairWording only = new PairWording(comparison.leading(pairs, 1).get(0), comparison);
      return new Summary(
          only.finding(), List.of(only.numbers(), only.meaning()), List.of(), cautions);
    }
    return new Summary(
        headline(pairs),
        List.of(scope(comparison) + overall(comparison)),
        pairs.outcomes().stream().map(outcome -> point(outcome, comparison)).toList(),
        cautions);
  }

  public Summary with(List<Point> more) {
    return new Summary(
        headline, paragraphs, Stream.concat(points.stream(), more.stream()).toList(), cautions);
  }

  /** As plain text. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(headline));

    for (Point point : points) {
      lines.addAll(List.of("", point.topic()));
      point.items().forEach(item -> lines.add("  - " + item));
      lines.add("  " + point.detail());
    }
    paragraphs.forEach(paragraph -> lines.addAll(List.of("", paragraph)));
    if (!cautions.isEmpty()) {
      lines.addAll(List.of("", "Cautions:"));
      cautions.forEach(point -> lines.add("  - " + point.topic() + " " + point.detail()));
    }
    return lines;
  }

  private static String headline(PairCounts pairs) {
    List<Answer> answers = Stream.of(Answer.values()).filter(one -> pairs.of(one) > 0).toList();
    if (answers.size() == 1) {
      return "%s pairs %s."
          .formatted(
              pairs.total() == 2 ? "Both" : "All " + Text.count(pairs.total()),
              verb(answers.get(0), 2));
    }
    List<String> counts = new ArrayList<>();
    for (Answer answer : answers) {
      boolean further = answer == Answer.DIFFER && !counts.isEmpty();
      counts.add(
          Text.count(pairs.of(answer))
              + (further ? " more " : " ")
              + verb(answer, pairs.of(answer)));
    }
    return "Of %s of samples, %s.".formatted(Text.count(pairs.total(), "pair"), Text.and(counts));
  }

  private static String verb(Answer answer, long count) {
    String differ = count == 1 ? "differs" : "differ";
    return switch (answer) {
      case DIFFER_BEYOND_ANCESTRY -> differ + " beyond shared ancestry";
      case DIFFER -> differ;
      case ALIKE, UNDECIDED -> (count == 1 ? "is " : "are ") + answer;
    };
  }

  private static String scope(Comparison comparison) {
    int samples = comparison.pairs().samples().size();
    Settings settings = comparison.settings();
    return "%s were compared in %s pairs at the %s level, %scorrected for multiple testing.%s"
        .formatted(
            Text.count(samples, "sample"),
            comparison.pairs().total() < samples * (samples - 1L) / 2 ? "chosen" : "all",
            settings.text(Settings.ALPHA),
            settings.get(Settings.CORRECTION) == Correction.NONE ? "not " : "",
            comparison.run().statesSettings()
                ? " A difference is the distance between two samples as a share of the variation within them; “at most” is its 95% bound."
                : "");
  }

  private static String overall(Comparison comparison) {
    double alpha = comparison.settings().get(Settings.ALPHA);
    for (OverallRow row : comparison.explanation().overall()) {
      if (row.theta().equals(comparison.theta()) && !Double.isNaN(row.pValue())) {
        return " Taken all at once%s, the samples account for %s of the variation (PERMANOVA: p = %s)%s. These two tests allow for neither near-copies nor ancestry."
            .formatted(
                row.sequencesLeftOut() > 0
                    ? ", without %s left out at random"
                        .formatted(Text.count(row.sequencesLeftOut(), comparison.member()))
                    : "",
                Text.percent(row.rSquared()),
                Text.beside(row.pValue(), alpha),
                Double.isNaN(row.pSpread())
                    ? ""
                    : ", and %s more varied than others (test of spread: p = %s)"
                        .formatted(
                            row.pSpread() <= alpha ? "some are" : "none is shown to be",
                            Text.beside(row.pSpread(), alpha)));
      }
    }
    return "";
  }

  private static Point point(Outcome outcome, Comparison comparison) {
    long count = comparison.pairs().of(outcome);
    List<PairResult> closest = comparison.pairs().closest(outcome);
    int told = Math.min(closest.size(), PAIRS_TOLD);
    List<String> items = new ArrayList<>();
    closest.subList(0, told).forEach(pair -> items.add(new PairWording(pair, comparison).brief()));
    if (closest.size() > told) {
      List<String> next = closest.stream().skip(told).map(PairResult::names).toList();
      items.add("Also: " + Text.some(next, next.size(), count - told) + ".");
    }
    return new Point(
        Text.capital(outcome.label()) + ": " + Text.count(count, "pair") + ".",
        new PairWording(closest.get(0), comparison).sharedMeaning(),
        items);
  }

  private static Summary halves(Comparison comparison, List<Point> cautions) {
    PairCounts pairs = comparison.pairs();
    Settings settings = comparison.settings();
    return new Summary(
        "Random halves differed in %s of %s."
            .formatted(Text.count(pairs.rejectedAlone()), Text.count(pairs.total(), "sample")),
        List.of(
            "Each sample was split at random and its halves were compared, as a check of %s. Such halves differ only by chance, so its p should be at most %s, before correction, in no more than about %s of the samples. This says nothing of how one sample differs from another."
                .formatted(
                    comparison.leading(pairs, 1).get(0).conclusion().lead().test().title(),
                    settings.text(Settings.ALPHA),
                    Text.percent(settings.get(Settings.ALPHA)))),
        pairs.of(Outcome.TOO_FEW) > 0 ? List.of(point(Outcome.TOO_FEW, comparison)) : List.of(),
        cautions);
  }
}
