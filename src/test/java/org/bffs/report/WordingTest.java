package org.bffs.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bffs.report.Pages.SETTINGS;
import static org.bffs.report.Pages.UNEXPLAINED;
import static org.bffs.report.Pages.row;
import static org.bffs.report.Pages.set;
import static org.bffs.report.Pages.withContrasts;
import static org.bffs.report.Pages.words;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.bffs.analysis.FinishedRun;
import org.bffs.analysis.explain.Explanation;
import org.bffs.io.InputException;
import org.bffs.io.UsageException;
import org.bffs.report.summary.Comparison;
import org.bffs.report.summary.Summary;
import org.bffs.report.summary.Text;
import org.bffs.resample.Correction;
import org.bffs.store.table.MotifRow;
import org.bffs.store.table.ResultRow;
import org.bffs.store.table.ResultTable;
import org.bffs.test.PairTests;
import org.bffs.test.Settings;
import org.bffs.test.ancestry.AncestryTest;
import org.bffs.test.combined.CombinedTest;
import org.bffs.test.control.CopiesControl;
import org.bffs.test.paper.PaperTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
  private static final Settings NO_CONTROLS = SETTINGS.with(Settings.CONTROLS, false);

  @Test
  void countsTheAnswersAndOffersOnlyPairsThatAreAlikeForMerging() throws IOException {
    assertThat(
            words(
                row("a", "b", 0.4, 0.2),
                row("a", "c", 0.002, 3),
                row("b", "c", 0.4, -0.1),
                row("c", "d", 0.4, 4)))
        .contains(
            "Of 4 pairs of samples, 1 differs, 2 are alike and 1 is undecided.",
            "4 samples were compared in chosen pairs")
        .containsSubsequence(
            "Alike: 2 pairs.",
            "b and c (difference 0%",
            "a and b (",
            "candidates to merge.",
            "Undecided: 1 pair. c and d (")
        .containsOnlyOnce("merge");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.002 | 5 | mixed | 20 | 0.002 | a and b differ. The difference recurs across 20 independent contrasts, so it goes beyond shared ancestry. | does not show what causes it",
        "0.002 | 5 | mixed | 20 | 0.3 | a and b differ. | 20 contrasts (ancestry test: p = 0.3)",
        "0.002 | 5 | mixed | 4 | NaN | a and b differ. | and 4 contrasts. Whether the difference is more than shared ancestry stays open",
        "0.002 | 5 | separate | 1 | NaN | a and b differ as separate lineages. | as any two lineages do",
        "0.002 | 5 | none | 0 | NaN | a and b differ. | so the question of shared ancestry does not apply",
        "0.4 | 0 | mixed | 20 | 0.002 | a and b are alike. | margin of 2%. Such samples are candidates to merge.",
        "0.4 | 5 | mixed | 20 | 0.002 | a and b are not shown to differ, nor to be alike. | 5% of the variation within them, and at most 6%"
      })
  void answersForOnePair(
      double p,
      double distance,
      String lineages,
      int contrasts,
      double pAncestry,
      String headline,
      String more)
      throws IOException {
    ResultRow pair = withContrasts(row("a", "b", p, distance), contrasts, pAncestry);
    String words = words(set(pair, AncestryTest.LINEAGES, lineages));
    assertThat(words).contains("The answer " + headline, more, "combined test: p = " + p);
    assertThat(words.contains("merge")).isEqualTo(headline.endsWith("are alike."));
  }

  @Test
  void opensWithTheFirstSignificantMotifToldFromTheSampleThatGainedIt() throws IOException {
    ResultRow pair = withContrasts(row("a", "b", 0.002, 1), 40, 0.001);
    set(pair, CombinedTest.PARTS, "motif=0.001;spread=0.02;length=0.5");
    MotifRow inB =
        new MotifRow(
            "a", "b", 1, "YMDD", "YVDD", 0.99, 0.66, 184, 0.001, 30, 1, 0.001, "M184V", 0.3, 0.01);
    MotifRow inA =
        new MotifRow(
            "a", "b", 1, "YVDD", "YMDD", 0.66, 0.99, 184, 0.001, 3, 1, 0.9, "V184M", 0.01, 0.3);
    MotifRow chance = new MotifRow("a", "b", 2, "KKK", null, 0.5, 0, 9, 0.4, 2, 2, 1, null, 0.3, 0);
    assertThat(words(SETTINGS, withMotifs(inB, chance), pair))
        .contains(
            "a and b differ, most clearly in a motif; YVDD replaces YMDD near position 184 (M184V) in 66% of b, against 1% of a. This recurs in 30 independent contrasts and is reversed in 1",
            "the difference is small", "They also differ in variability.")
        .doesNotContain("KKK");
    MotifRow anywhere =
        new MotifRow("a", "b", 1, "KKK", null, 0.5, 0, -1, 0.001, 2, 2, 1, null, 0.1, 0);
    assertThat(words(SETTINGS, withMotifs(anywhere), pair))
        .contains("KKK occurs in 50% of a, against 10% of b.");
    assertThat(words(SETTINGS, withMotifs(inA), pair))
        .contains(
            "YVDD replaces YMDD near position 184 (M184V) in 66% of a, against 1% of b. The difference recurs across 40");
  }

  @Test
  void claimsNoControlThatWasNotRun() throws IOException {
    assertThat(words(NO_CONTROLS, UNEXPLAINED, row("a", "b", 0.002, 1), row("a", "c", 0.002, 2)))
        .contains("Both pairs differ.", "No controls.", "paper’s test: p = 0.002")
        .doesNotContain("distinct", "collapsed", "combined", "lineages");
  }

  @Test
  void samplesThatCouldNeverDifferAreTooFewAndNeedMoreMembers() throws IOException {
    // Two against two can be split in six ways, so p is at least 1/3.
    ResultRow tiny = set(row("a", "b", 1, 0), ResultTable.N_A, 2, ResultTable.N_B, 2);
    set(tiny, PaperTest.EXACT, true, PairTests.PAPER.least(), 1 / 3.0);
    assertThat(words(NO_CONTROLS, UNEXPLAINED, tiny))
        .contains(
            "too few for an answer",
            "larger samples than these of 2 and 2 trees.",
            "Small samples.",
            "a (2); b (2)")
        .doesNotContain("merge", "--permutations");
  }

  @Test
  void tooFewNamesTheStrataOrTheNearCopiesIfTheyAreTheReason() throws IOException {
    ResultRow pair = set(row("a", "b", 1, 0), PairTests.COMBINED.least(), 1.0);
    assertThat(words(SETTINGS.with(Settings.STRATIFIED, true), UNEXPLAINED, pair))
        .contains("larger strata")
        .doesNotContain("larger samples");
    assertThat(words(set(pair, CopiesControl.UNITS_A, 1, CopiesControl.UNITS_B, 1)))
        .contains("1 and 1 independent sequences.", "--copy-threshold 1");
  }

  @Test
  void aPairHiddenByTooFewPermutationsIsTooFewAndNeedsMoreOfThem() throws IOException {
    Settings few =
        NO_CONTROLS.with(Settings.PERMUTATIONS, 19).with(Settings.CORRECTION, Correction.HOLM);
    ResultRow hidden = set(row("a", "b", 0.05, 0), PairTests.PAPER.least(), 0.05);
    ResultRow other = set(row("a", "c", 0.4, 0), PairTests.PAPER.least(), 0.05);
    // With two tests, the least p-value must be 0.05 / 2 = 1 / (39 + 1).
    assertThat(words(few, UNEXPLAINED, hidden, other))
        .contains("too few: 2 pairs.", "a and b. It needs --permutations 39 or more.")
        .doesNotContain("merge");
  }

  @Test
  void aPairThatOnlyTheCorrectionMakesAlikeIsBorderline() throws IOException {
    assertThat(words(row("a", "b", 0.03, 0), row("a", "c", 0.5, 0)))
        .contains("Both pairs are alike.", "1 was significant before the correction");
  }

  @Test
  void cautionsAreOnlyThoseThatApply() throws IOException {
    ResultRow pair = row("a", "b", 0.002, 1);
    assertThat(words(pair)).doesNotContain("careful", "permutations allow");
    assertThat(words(set(row("a", "b", 0.001, 1), CopiesControl.UNITS_B, 9)))
        .contains("p = 0.001, as small as the permutations allow", "9 of 50 in b")
        .doesNotContain("Small samples.");
    assertThat(words(set(row("a", "b", 0.4, 5), CopiesControl.UNITS_B, 9)))
        .contains("Small samples.", "b (9)");
    assertThat(words(SETTINGS, withNotes("clustered_records: 50; gaps_removed: 3"), pair))
        .contains("A difference was to be expected")
        .doesNotContain("Skipped", "Antigen");
    // The sample has 50 sequences of 150 letters.
    assertThat(words(SETTINGS, withNotes("letters_outside_alphabet: 74"), pair))
        .doesNotContain("careful");
    assertThat(words(SETTINGS, withNotes("letters_outside_alphabet: 74; stops: 2"), pair))
        .contains("flagged input.");
    assertThat(words(SETTINGS, withNotes("antigen_receptors: 50; empty_records: 2"), pair))
        .contains("Antigen receptors.", "a (empty records: 2)")
        .doesNotContain("Clusters.");
    assertThat(words(SETTINGS.with(Settings.NEAREST, 3), UNEXPLAINED, pair))
        .contains("its 3 nearest. The correction counts only these pairs");
    set(pair, ResultTable.PHYLOGENY, "((1,2),(51,52))");
    assertThat(words(SETTINGS.with(Settings.PHYLOGENY_GIVEN, true), UNEXPLAINED, pair))
        .contains("Missing from the phylogeny.", "96 of a and b");
  }

  @Test
  void halvesAreACheckAndNoCandidates() throws IOException {
    assertThat(
            words(
                SETTINGS.with(Settings.SPLIT, true),
                UNEXPLAINED,
                row("a#1", "a#2", 0.4, 0),
                row("b#1", "b#2", 0.04, 0)))
        .contains("Random halves differed in 1 of 2 samples.", "Two random halves of each sample")
        .doesNotContain("merge", "Map of the samples");
  }

  @Test
  void theThetaThatLeadsDoesNotDependOnTheResults() throws IOException {
    ResultRow[] rows = {
      set(row("a", "b", 0.002, 1), ResultTable.THETA, "0.01"),
      set(row("a", "b", 0.4, 0), ResultTable.THETA, "0.3")
    };
    assertThat(words(rows)).contains("The answer a and b are alike", "are for theta 0.3.");
    FinishedRun run = Pages.run(SETTINGS, rows);
    assertThat(Summary.of(new Comparison(run, UNEXPLAINED, new BigDecimal("0.010"))).headline())
        .startsWith("a and b differ");
    assertThatThrownBy(() -> new Comparison(run, UNEXPLAINED, new BigDecimal("0.5")))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("0.01, 0.3");
  }

  @Test
  void methodsStateTheRunsSettingsAndEveryTest() throws IOException {
    Settings settings = SETTINGS.with(Settings.STOP_AFTER, 5).parse(Settings.COPY_THRESHOLD, "0.9");
    String words = words(settings, UNEXPLAINED, row("a", "b", 0.002, 1), row("a", "c", 0.4, 1));
    assertThat(words)
        .contains(
            "with theta 0.35.",
            "up to 999 random permutations (seed 7), with sequential stopping once 5",
            "was 0.05, after the Benjamini–Hochberg correction over 2 pairs.",
            "doi:10.1214/08-AOAS218");
    PairTests.all().forEach(test -> assertThat(words).contains(test.method(settings)));
  }

  @Test
  void refusesAPairThatStandsTwice() {
    assertThatThrownBy(() -> words(row("a", "b", 0.4, 1), row("a", "b", 0.4, 1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("an earlier row");
  }

  @ParameterizedTest
  @CsvSource({"0.05004, 0.05004", "0.0496, 0.05", "0.0001, 0.0001", "0.00001, 0.00001", "NaN, NA"})
  void roundingKeepsAPValueOnItsSideOfTheLevel(double p, String shown) {
    assertThat(Text.beside(p, 0.05)).isEqualTo(shown);
  }

  private static Explanation withMotifs(MotifRow... motifs) {
    return new Explanation(List.of(), List.of(), List.of(motifs), List.of(), List.of());
  }

  private static Explanation withNotes(String notes) {
    return new Explanation(
        List.of(Pages.sample("a", notes)), List.of(), List.of(), List.of(), List.of());
  }
}
