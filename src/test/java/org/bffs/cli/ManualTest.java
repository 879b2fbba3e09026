package org.bffs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bffs.store.table.AnswerRow;
import org.bffs.store.table.ContextRow;
import org.bffs.store.table.ContrastRow;
import org.bffs.store.table.FitRow;
import org.bffs.store.table.Layout;
import org.bffs.store.table.MotifRow;
import org.bffs.store.table.OverallRow;
import org.bffs.store.table.PowerRow;
import org.bffs.store.table.ReplicateRow;
import org.bffs.store.table.ResultTable;
import org.bffs.store.table.SampleRow;
import org.bffs.store.table.SampleSizeRow;
import org.bffs.store.table.StatisticRow;
import org.bffs.store.table.TreeRow;
import org.bffs.store.table.WitnessRow;
import org.bffs.support.Version;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Help.Ansi;

/** The manual says what the executables do. */
class ManualTest {
  @Test
  void theOptionReferenceIsTheHelp() throws IOException {
    StringBuilder page = new StringBuilder("# Options\n\nThe `--help` of each executable.\n");
    for (String step : Main.STEPS) {
      String help =
          Main.command(step).getUsageMessage(Ansi.OFF).replace(System.lineSeparator(), "\n");
      page.append("\n## bffs-").append(step).append("\n\n```\n").append(help).append("```\n");
    }
    assertCurrent("docs/options.md", page);
  }

  @Test
  void theColumnReferenceIsTheTablesOwn() throws IOException {
    StringBuilder page =
        new StringBuilder(
            "# Columns\n\nEvery table's columns, in order. [Results](results.md) has what holds for them all.\n");
    describe(page, "results.tsv", ResultTable.LAYOUT);
    describe(page, "answers.tsv", AnswerRow.TABLE.layout());
    describe(page, "motifs.tsv", MotifRow.TABLE.layout());
    describe(page, "contrasts.tsv", ContrastRow.TABLE.layout());
    describe(page, "overall.tsv", OverallRow.TABLE.layout());
    describe(page, "samples.tsv", SampleRow.TABLE.layout());
    describe(page, "contexts.tsv", ContextRow.TABLE.layout());
    describe(page, "bffs-statistic", StatisticRow.TABLE.layout());
    describe(page, "bffs-statistic --witness", WitnessRow.TABLE.layout());
    describe(page, "bffs-inspect", TreeRow.TABLE.layout());
    describe(page, "bffs-inspect --format samples", SampleSizeRow.TABLE.layout());
    describe(page, "bffs-fit", FitRow.TABLE.layout());
    describe(page, "bffs-power", PowerRow.TABLE.layout());
    describe(page, "bffs-power --statistics", ReplicateRow.TABLE.layout());
    assertCurrent("docs/columns.md", page);
  }

  private static void describe(StringBuilder page, String table, Layout layout) {
    page.append("\n## ").append(table).append("\n\n| Column | Meaning |\n| --- | --- |\n");
    layout
        .columns()
        .forEach(column -> page.append("| `" + column + "` | " + column.meaning() + " |\n"));
  }

  private static void assertCurrent(String file, CharSequence page) throws IOException {
    if (Boolean.getBoolean("bffs.updateManual")) {
      Files.writeString(Path.of(file), page);
    }
    assertThat(Path.of(file))
        .as("rewrite it with -Dbffs.updateManual=true")
        .content()
        .isEqualTo(page.toString());
  }

  @Test
  void theCitationHasThisVersion() {
    assertThat(Path.of("CITATION.cff")).content().contains("\nversion: " + Version.number() + "\n");
  }

  @Test
  void linksLeadToFiles() throws IOException {
    List<Path> pages;
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      pages =
          Stream.concat(
                  Stream.of(Path.of("README.md")), docs.filter(p -> p.toString().endsWith(".md")))
              .toList();
    }
    Pattern link = Pattern.compile("]\\((?!http)([^)#]+)");
    for (Path page : pages) {
      for (MatchResult target : link.matcher(Files.readString(page)).results().toList()) {
        assertThat(page.resolveSibling(target.group(1))).as("a link in %s", page).exists();
      }
    }
  }
}
