package org.bffs.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.bffs.analysis.explain.Explanation;
import org.bffs.report.render.Picture;
import org.bffs.report.summary.Comparison;
import org.bffs.store.table.ResultRow;
import org.bffs.store.table.SampleRow;
import org.junit.jupiter.api.Test;

class LargeReportTest {
  /** Answers and distances are noise. bench/report-size does the same with every pair. */
  @Test
  void overAThousandSamplesStaySmallAndSayWhatIsLeftOut() throws IOException {
    List<String> names = IntStream.range(1000, 2100).mapToObj(i -> "protein-family-" + i).toList();
    SplittableRandom random = new SplittableRandom(1);
    List<ResultRow> rows = new ArrayList<>();
    for (int a = 0; a < 1090; a++) {
      for (int b = a + 1; b <= a + 10; b++) {
        double p = random.nextBoolean() ? 0.001 : 0.5;
        rows.add(Pages.row(names.get(a), names.get(b), p, random.nextDouble(3)));
      }
    }
    List<SampleRow> samples = names.stream().map(name -> Pages.sample(name, "")).toList();
    Comparison comparison =
        new Comparison(
            Pages.run(Pages.SETTINGS, rows.toArray(ResultRow[]::new)),
            new Explanation(samples, List.of(), List.of(), List.of(), List.of()),
            null);
    Report report = new Report(Pages.contents(comparison), true, 1, warning -> {});
    String html = report.html(null);

    assertThat(report.pictures())
        .extracting(Picture::name)
        .contains("heatmap", "map", "sample-lengths");
    assertThat(html.length()).isLessThan(3_000_000);
    assertThat(Pages.words(html))
        .contains(
            "2,000 of 10,900 rows: the closest pairs of each answer",
            "Of 1,100 samples, the 1,000 with the closest",
            "Heatmap row");
    assertThat(report.galaxyMarkdown().getBytes(UTF_8)).hasSizeLessThanOrEqualTo(9_500);
    assertThat(report.galaxyMarkdown())
        .contains("## The answer", "path=\"map.png\"", "The first 10 of 10,900 rows.");
  }
}
