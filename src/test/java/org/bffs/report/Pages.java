package org.bffs.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bffs.analysis.explain.SampleRow;
import org.bffs.store.Column;
import org.bffs.store.ResultRow;
import org.bffs.store.Results;
import org.bffs.tree.Strata;

/** Made-up results, and the words of a report on them. */
final class Pages {
  static final TestOptions NO_OPTIONS = new TestOptions(null, Strata.NONE, null);

  private Pages() {}

  /** 50 against 50, with controls unless the verdict is NA. */
  static ResultRow row(String a, String b, String verdict, Object distance) {
    String p = verdict.equals("not-distinct") || verdict.equals("too-few") ? "0.4" : "0.002";
    String units = verdict.equals("NA") ? "NA" : "50";
    return new ResultRow()
        .set(Column.SAMPLE_A, a)
        .set(Column.SAMPLE_B, b)
        .set(Column.N_A, "50")
        .set(Column.N_B, "50")
        .set(Column.UNITS_A, units)
        .set(Column.UNITS_B, units)
        .set(Column.THETA, "0.35")
        .set(Column.W, "1.5")
        .set(Column.R_SQUARED, "0.05")
        .set(Column.PERMUTATIONS, "999")
        .set(Column.EXACT, "false")
        .set(Column.P_VALUE, p)
        .set(Column.P_ADJUSTED, p)
        .set(Column.VERDICT, verdict)
        .set(Column.DISTANCE, distance)
        .set(Column.ALPHA, "0.05")
        .set(Column.CORRECTION, "bh")
        .set(Column.SEED, "7");
  }

  static SampleRow sample(String name) {
    return new SampleRow(
        name,
        "0.35",
        50,
        50,
        100,
        150,
        200,
        200,
        300,
        400,
        5,
        "other",
        1,
        1,
        "some-id (other)",
        "empty_records: 1");
  }

  static Findings findings(Results results) {
    return new Findings(null, results, List.of(), List.of(), null, null);
  }

  static Contents contents(BigDecimal theta, ResultRow... rows) {
    return Contents.of(
        findings(List.of(rows)::forEach), NO_OPTIONS, new Report.Layout(5, theta, false), w -> {});
  }

  /** The page without its figures, which are slow to draw. */
  static String words(ResultRow... rows) throws IOException {
    return words(contents(null, rows));
  }

  static String words(Contents contents) throws IOException {
    ByteArrayOutputStream html = new ByteArrayOutputStream();
    new HtmlPage(Map.of(), null).write("", List.of(), contents.sections(), html);
    return words(html.toString(UTF_8));
  }

  /** What a browser would show. */
  static String words(String html) {
    String text = html.replaceAll("(?s)<!--.*?-->", "").replaceAll("<[^>]*>", " ");
    return Pattern.compile("&#(\\d+);")
        .matcher(text.replaceAll("\\s+", " "))
        .replaceAll(match -> Character.toString(Integer.parseInt(match.group(1))))
        .replace("&lt;", "<")
        .replace("&gt;", ">");
  }

  static String table(ResultRow... rows) {
    return String.join("\t", Column.header(false))
        + "\n"
        + List.of(rows).stream().map(ResultRow::toLine).collect(Collectors.joining());
  }
}
