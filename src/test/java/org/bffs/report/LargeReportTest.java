package org.bffs.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bffs.analysis.explain.SampleRow;
import org.bffs.store.Results;
import org.bffs.test.Verdict;
import org.junit.jupiter.api.Test;

class LargeReportTest {
  /** Verdicts and distances are noise, which makes the heatmap as large a file as it can be. */
  @Test
  void aThousandSamplesStayUnderTenMegabytes() throws IOException {
    List<String> names = IntStream.range(1000, 2000).mapToObj(i -> "protein-family-" + i).toList();
    List<String> verdicts = List.of(Verdict.values()).stream().map(Verdict::toString).toList();
    Results results =
        sink -> {
          SplittableRandom random = new SplittableRandom(1);
          for (int a = 0; a < names.size(); a++) {
            for (int b = a + 1; b < names.size(); b++) {
              String verdict = verdicts.get(random.nextInt(verdicts.size()));
              sink.accept(Pages.row(names.get(a), names.get(b), verdict, random.nextInt(1000)));
            }
          }
        };
    List<SampleRow> samples = names.stream().map(Pages::sample).toList();
    Report report =
        new Report(
            new Findings(null, results, samples, List.of(), null, null),
            Pages.NO_OPTIONS,
            new Report.Layout(5, null, false),
            1,
            warning -> {});
    ByteArrayOutputStream html = new ByteArrayOutputStream();
    report.writeHtml(html, null);
    ByteArrayOutputStream markdown = new ByteArrayOutputStream();
    report.writeGalaxyMarkdown(markdown);

    assertThat(report.pictures()).extracting(Picture::name).contains("heatmap", "sample-lengths");
    assertThat(html.size()).isLessThan(10_000_000);
    assertThat(Pages.words(html.toString(UTF_8)))
        .contains("2,000 of 499,500 rows: the closest pairs of each verdict", "Heatmap row");
    assertThat(markdown.size()).isLessThanOrEqualTo(10_000);
    assertThat(markdown.toString(UTF_8))
        .contains("## The answer", "path=\"heatmap.png\"", "The first 15 of 499,500 rows.");
  }
}
