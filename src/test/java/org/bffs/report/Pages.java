package org.bffs.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bffs.analysis.CorrectedResults;
import org.bffs.analysis.Designs;
import org.bffs.analysis.FinishedRun;
import org.bffs.analysis.explain.Explanation;
import org.bffs.io.Source;
import org.bffs.io.Spool;
import org.bffs.report.render.HtmlPage;
import org.bffs.report.section.Contents;
import org.bffs.report.section.Findings;
import org.bffs.report.summary.Comparison;
import org.bffs.store.table.ResultRow;
import org.bffs.store.table.ResultTable;
import org.bffs.store.table.ResultsFile;
import org.bffs.store.table.RunCells;
import org.bffs.store.table.SampleRow;
import org.bffs.support.Column;
import org.bffs.test.PairTest;
import org.bffs.test.PairTests;
import org.bffs.test.Settings;
import org.bffs.test.ancestry.AncestryTest;
import org.bffs.test.control.CopiesControl;
import org.bffs.test.paper.PaperTest;
import org.bffs.tree.Strata;

/** Made-up results, and the words of a report on them. */
final class Pages {
  static final Settings SETTINGS =
      Settings.DEFAULT.with(Settings.PERMUTATIONS, 999).with(Settings.SEED, 7L);
  static final Explanation UNEXPLAINED =
      new Explanation(List.of(), List.of(), List.of(), List.of(), List.of());

  private Pages() {}

  /** An uncorrected row of 50 against 50, of which every test but that of ancestry gives this p. */
  static ResultRow row(String a, String b, double p, double distance) {
    ResultRow row = new ResultRow();
    for (PairTest test : PairTests.all()) {
      if (!test.equals(PairTests.ANCESTRY)) {
        set(row, test.p(), p, test.least(), 0.001);
      }
    }
    set(row, ResultTable.SAMPLE_A, a, ResultTable.SAMPLE_B, b, ResultTable.THETA, "0.35");
    set(row, ResultTable.N_A, 50, ResultTable.N_B, 50);
    set(row, CopiesControl.UNITS_A, 50, CopiesControl.UNITS_B, 50);
    set(row, PaperTest.W, 1.5, PaperTest.PERMUTATIONS, 999, PaperTest.EXACT, false);
    set(row, AncestryTest.CONTRASTS, 0, AncestryTest.LINEAGES, "separate");
    set(row, ResultTable.DISTANCE, distance, ResultTable.R_SQUARED, 0.05);
    set(row, ResultTable.RELATIVE_DISTANCE, distance / 100);
    return set(row, ResultTable.RELATIVE_DISTANCE_HIGH, distance / 100 + 0.01);
  }

  /** Columns and their values, by turns. */
  static ResultRow set(ResultRow row, Object... cells) {
    for (int i = 0; i < cells.length; i += 2) {
      row.set((Column) cells[i], cells[i + 1]);
    }
    return row;
  }

  static ResultRow withContrasts(ResultRow row, int contrasts, double p) {
    set(row, AncestryTest.CONTRASTS, contrasts, AncestryTest.LINEAGES, "mixed");
    return set(row, PairTests.ANCESTRY.p(), p, PairTests.ANCESTRY.least(), 0.001);
  }

  static SampleRow sample(String name, String notes) {
    return new SampleRow(
        name, "0.35", 50, 50, 100, 150, 200, 200, 300, 400, 5, "other", 1, 1, "id (other)", notes);
  }

  /** Corrects the rows as a run with these settings would, and writes them. */
  static void write(Settings settings, List<ResultRow> rows, OutputStream out) {
    Map<Column, String> cells = RunCells.of(settings);
    for (ResultRow row : rows) {
      cells.forEach(row::set);
      for (PairTest test : PairTests.all()) {
        if (test.needsSequences() && !settings.get(Settings.CONTROLS)) {
          row.set(test.p(), null);
        }
      }
    }
    CorrectedResults.of(rows::forEach, null).forEach(ResultTable.writer(out, false)::write);
  }

  static FinishedRun run(Settings settings, ResultRow... rows) throws IOException {
    Spool table = new Spool();
    write(settings, List.of(rows), table);
    ResultsFile results = ResultsFile.open(Source.of(Path.of("results.tsv")), table);
    return FinishedRun.of(results, null, Settings.DEFAULT, new Designs(Strata.NONE, null, 0), 1);
  }

  static Contents contents(Comparison comparison) {
    return Contents.of(
        new Findings(null, comparison, List.of(), List.of()), 5, null, warning -> {});
  }

  static String words(ResultRow... rows) throws IOException {
    return words(SETTINGS, UNEXPLAINED, rows);
  }

  /** The page without its figures. The console must say what the page opens with. */
  static String words(Settings settings, Explanation explanation, ResultRow... rows)
      throws IOException {
    Contents contents = contents(new Comparison(run(settings, rows), explanation, null));
    String words = words(new HtmlPage(Map.of(), null).of(List.of(), contents.sections()));
    for (String line : contents.summary().lines()) {
      assertThat(words).contains(line.replaceFirst("^( *- | +|Cautions:)", ""));
    }
    return words;
  }

  /** What a browser would show. */
  static String words(String html) {
    String text = html.replaceAll("(?s)<!--.*?-->", "").replaceAll("<[^>]*>", " ");
    return Pattern.compile("&#(\\d+);")
        .matcher(text.replaceAll("\\s+", " "))
        .replaceAll(
            match ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1)))));
  }
}
