package org.bffs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bffs.store.table.ResultTable;
import org.bffs.support.Column;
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
    Path file = Path.of("docs/options.md");
    if (Boolean.getBoolean("bffs.updateManual")) {
      Files.writeString(file, page);
    }
    assertThat(file)
        .as("rewrite it with -Dbffs.updateManual=true")
        .content()
        .isEqualTo(page.toString());
  }

  @Test
  void everyColumnIsDescribed() {
    assertThat(Path.of("docs/results.md"))
        .content()
        .contains(
            ResultTable.columns(true).stream().map(Column::name).toList().stream()
                .map(column -> "`" + column + "`")
                .toList());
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
