package org.bffs.report.summary;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bffs.resample.Correction;
import org.bffs.resample.Splits;
import org.bffs.store.table.MotifRow;
import org.bffs.store.table.ResultRow;
import org.bffs.store.table.ResultTable;
import org.bffs.test.Evidence;
import org.bffs.test.PairTests;
import org.bffs.test.Settings;
import org.bffs.test.ancestry.AncestryTest;
import org.bffs.test.control.CopiesControl;

/** The sentences on one pair. */
public record PairWording(PairResult pair, Comparison comparison) {
  /** The relative distances up to which a difference is called small, and moderate. */
  private static final double SMALL = 0.02;

  private static final double MODERATE = 0.1;

  /** The finding, as a paper could state it. */
  public String finding() {
    String in =
        parts().isEmpty()
            ? ""
            : (parts().size() > 1 ? ", most clearly in " : " in ") + parts().get(0);
    return pair.names()
        + switch (pair.outcome()) {
          case ALIKE -> " are alike.";
          case UNDECIDED -> " are not shown to differ, nor to be alike.";
          case TOO_FEW -> " are undecided: too few for an answer.";
          case LINEAGES -> " differ as separate lineages" + firstMotif() + ".";
          case RECURS ->
              " differ" + in + firstMotif() + recurrence() + ", so it goes beyond shared ancestry.";
          case NOT_CONFIRMED, FEW_CONTRASTS, NO_KINSHIP, DIFFER ->
              " differ" + in + firstMotif() + ".";
        };
  }

  /** In what else they differ, how much, and what the answer rests on. */
  public String numbers() {
    boolean named = pair.outcome() != Outcome.LINEAGES;
    List<String> others = parts().stream().skip(named ? 1 : 0).toList();
    return Stream.of(
            size(),
            others.isEmpty()
                ? ""
                : "They " + (named ? "also " : "") + "differ in " + Text.and(others) + ".",
            tests())
        .filter(text -> !text.isEmpty())
        .collect(joining(" "));
  }

  /** The finding with its numbers, for a list of the pairs of one outcome. */
  String brief() {
    if (pair.outcome() == Outcome.TOO_FEW) {
      return pair.names() + ". " + remedy();
    }
    List<String> numbers = new ArrayList<>();
    if (!Double.isNaN(bound())) {
      numbers.add("difference %s, at most %s".formatted(relative(), share(bound())));
    }
    numbers.add(pair.cite(pair.conclusion().lead()));
    if (testsAncestry()) {
      numbers.add(pair.cite(pair.row().evidence(PairTests.ANCESTRY)));
    }
    String what =
        parts().isEmpty() || pair.outcome() == Outcome.LINEAGES
            ? ""
            : ", most clearly in " + parts().get(0) + firstMotif();
    return pair.names() + what + " (" + String.join("; ", numbers) + ").";
  }

  /** What differs, clearest first, in plain words. */
  public List<String> parts() {
    return pair.row().differsIn().stream()
        .map(
            part ->
                switch (part) {
                  case "motif" -> comparison.motifs(pair).size() == 1 ? "a motif" : "motifs";
                  case "words" -> "many short stretches";
                  case "spread" -> "variability";
                  default -> part;
                })
        .toList();
  }

  /** What the outcome means, for all pairs that share it. */
  String sharedMeaning() {
    return pair.outcome()
            .meaning()
            .replace("the margin", "the margin of " + share(settings().get(Settings.MARGIN)))
        + switch (pair.outcome()) {
          case ALIKE ->
              comparison.halves()
                  ? ""
                  : " Such samples are candidates to merge. A single motif or a small shift can still have been missed.";
          case RECURS, NOT_CONFIRMED ->
              " For sequences that are not related by descent, such as designed ones, the question does not apply.";
          case LINEAGES, FEW_CONTRASTS ->
              settings().get(Settings.PHYLOGENY_GIVEN)
                  ? ""
                  : " Kinship was judged from the sequences alone; a tree given with --phylogeny may show more mixing.";
          default -> "";
        };
  }

  String meaning() {
    return sharedMeaning() + (pair.outcome() == Outcome.TOO_FEW ? " " + remedy() : "");
  }

  private String firstMotif() {
    List<MotifRow> motifs = comparison.motifs(pair);
    return motifs.isEmpty() ? "" : "; " + new Motif(motifs.get(0)).clause();
  }

  /** Of the first motif if that recurs on its own, and else of the difference as a whole. */
  private String recurrence() {
    String all = Text.count(pair.row().count(AncestryTest.CONTRASTS), "independent contrast");
    return comparison.motifs(pair).stream()
        .limit(1)
        .filter(
            row -> row.pAncestry() <= pair.alpha() && row.contrastsFor() > row.contrastsAgainst())
        .map(
            row ->
                ". This recurs in %s and is reversed in %s"
                    .formatted(
                        Text.count(row.contrastsFor(), "independent contrast"),
                        row.contrastsAgainst() == 0 ? "none" : Text.count(row.contrastsAgainst())))
        .findFirst()
        .orElse(". The difference recurs across " + all);
  }

  private String size() {
    double estimate = pair.row().number(ResultTable.RELATIVE_DISTANCE);
    if (Double.isNaN(bound()) || pair.outcome() == Outcome.TOO_FEW) {
      return "";
    }
    String word = estimate < SMALL ? "small" : estimate < MODERATE ? "moderate" : "large";
    return "%s distance between the samples is %s of the variation within them, and at most %s (95%% bound)."
        .formatted(
            pair.differs()
                ? "Over whole %ss the difference is %s: the".formatted(comparison.member(), word)
                : "The",
            relative(),
            share(bound()));
  }

  private String tests() {
    ResultRow row = pair.row();
    Evidence lead = pair.conclusion().lead();
    return "The answer rests on %s and %s (%s%s)%s."
        .formatted(
            Text.count(row.count(ResultTable.N_A)),
            Text.count(row.count(ResultTable.N_B), comparison.member()),
            pair.cite(lead),
            lead.rejects() && lead.p() <= row.number(lead.test().least()) * (1 + 1e-9)
                ? ", as small as the permutations allow"
                : "",
            testsAncestry()
                ? " and %s (%s)"
                    .formatted(
                        Text.count(row.count(AncestryTest.CONTRASTS), "contrast"),
                        pair.cite(row.evidence(PairTests.ANCESTRY)))
                : pair.outcome() == Outcome.FEW_CONTRASTS
                    ? " and " + Text.count(row.count(AncestryTest.CONTRASTS), "contrast")
                    : "");
  }

  /** What would let a pair that is too few become significant. */
  private String remedy() {
    ResultRow row = pair.row();
    Correction correction = settings().get(Settings.CORRECTION);
    long needed = correction.permutationsNeeded(comparison.pairs().total(), pair.alpha());
    int permutations = settings().get(Settings.PERMUTATIONS);
    int a = row.count(row.hasControls() ? CopiesControl.UNITS_A : ResultTable.N_A);
    int b = row.count(row.hasControls() ? CopiesControl.UNITS_B : ResultTable.N_B);
    boolean small = Splits.smallestP(a, b) > 1 / (needed + 1.0);
    String more = "--permutations " + needed + " or more";
    if (permutations < needed && !small) {
      return "It needs " + more + ".";
    }
    if (settings().get(Settings.STRATIFIED) && !small) {
      return "It needs more or larger strata that hold members of both samples.";
    }
    int n = row.count(ResultTable.N_A);
    int m = row.count(ResultTable.N_B);
    return "It needs larger samples than these of %s and %s %ss%s%s.%s"
        .formatted(
            Text.count(a),
            Text.count(b),
            (a + b < n + m ? "independent " : "") + comparison.member(),
            comparison.pairs().total() > 1 && correction != Correction.NONE
                ? ", or fewer pairs"
                : "",
            permutations < needed ? ", and " + more : "",
            small && Splits.smallestP(n, m) <= 1 / (needed + 1.0)
                ? " If their near-copies are independent observations, --copy-threshold 1 keeps all but identical ones."
                : "");
  }

  private boolean testsAncestry() {
    return pair.outcome() == Outcome.RECURS || pair.outcome() == Outcome.NOT_CONFIRMED;
  }

  private String relative() {
    return share(pair.row().number(ResultTable.RELATIVE_DISTANCE));
  }

  private double bound() {
    return pair.row().number(ResultTable.RELATIVE_DISTANCE_HIGH);
  }

  /** An unbiased estimate of a distance can fall below 0, which the distance itself cannot. */
  public static String share(double relativeDistance) {
    return Text.percent(Math.max(0, relativeDistance));
  }

  private Settings settings() {
    return comparison.settings();
  }
}
