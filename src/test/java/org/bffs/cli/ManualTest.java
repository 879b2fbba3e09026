package org.bffs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.bffs.cli.ManualPages.assertCurrent;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
import org.bffs.support.Column;
import org.bffs.support.Version;
import org.bffs.test.PairTests;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The manual says what the executables do, holds together, and stays short. */
class ManualTest {
  // The size of the first release's manual, as wc counts it.
  private static final int MOST_BYTES = 110_595;
  private static final int MOST_WORDS = 18_120;
  private static final int MOST_LINES = 2_023;

  @Test
  void theOptionReferenceIsTheHelp() throws IOException {
    StringBuilder page =
        new StringBuilder(
            """
            # Options

            `bffs-STEP --help` lists the options of one step, and `--version` gives the release. Here each
            stands once, under the steps that take it.

            """);
    Map<String, List<String>> stepsOfOption = new LinkedHashMap<>();
    for (String step : Main.STEPS) {
      Help help = new Help(Main.command(step).getCommandSpec(), Help.defaultColorScheme(Ansi.OFF));
      page.append("- `bffs-").append(step);
      for (PositionalParamSpec input : help.commandSpec().positionalParameters()) {
        page.append(" ").append(input.paramLabel()).append("...");
      }
      page.append("`: ").append(String.join(" ", help.commandSpec().usageMessage().description()));
      page.append("\n");
      for (OptionSpec option : help.commandSpec().options()) {
        if (!option.hidden() && !option.usageHelp() && !option.versionHelp()) {
          stepsOfOption.computeIfAbsent(entry(option, help), key -> new ArrayList<>()).add(step);
        }
      }
    }
    page.append(
        "\nAn input or tree file may also be a folder of them, or `-` for standard input.\n");
    Map<List<String>, List<String>> optionsOfSteps = new LinkedHashMap<>();
    stepsOfOption.forEach(
        (option, steps) ->
            optionsOfSteps.computeIfAbsent(steps, key -> new ArrayList<>()).add(option));
    optionsOfSteps.forEach(
        (steps, options) ->
            page.append("\n## " + String.join(", ", steps) + "\n\n" + String.join("", options)));
    assertCurrent("docs/options.md", page);
  }

  /** The help's cells are a mark, the short name, a comma, the long name and the description. */
  private static String entry(OptionSpec option, Help help) {
    Help.Ansi.Text[][] rows =
        help.createDefaultOptionRenderer()
            .render(option, help.parameterLabelRenderer(), help.colorScheme());
    String names = rows[0][1].plainString() + rows[0][2].plainString() + " " + rows[0][3];
    String description =
        Arrays.stream(rows).map(row -> row[4].plainString().strip()).collect(joining(" "));
    return "- `" + names.strip() + "`: " + description + "\n";
  }

  @Test
  void theColumnReferenceIsTheTablesOwn() throws IOException {
    StringBuilder page =
        new StringBuilder(
            """
            # Columns

            In results.tsv each test's p-value has two companions, not listed below. For `p_copies` they are
            `p_copies_adjusted`, corrected over all pairs of its theta, and `p_copies_least`, the least that it
            could have been. The corrected `p_value` is `p_adjusted`.
            """);
    String pair = "sample_a sample_b";
    page.append("\n## results.tsv\n\n");
    List<Column> companions =
        PairTests.all().stream().flatMap(test -> Stream.of(test.adjusted(), test.least())).toList();
    list(
        page, ResultTable.LAYOUT.columns().stream().filter(column -> !companions.contains(column)));
    describe(
        page,
        "answers.tsv",
        AnswerRow.TABLE.layout(),
        pair
            + " answer differs_in relative_distance relative_distance_high contrasts p_ancestry_adjusted");
    describe(page, "motifs.tsv", MotifRow.TABLE.layout(), pair);
    describe(page, "contrasts.tsv", ContrastRow.TABLE.layout(), pair);
    describe(page, "overall.tsv", OverallRow.TABLE.layout(), "theta");
    describe(page, "samples.tsv", SampleRow.TABLE.layout(), "");
    describe(page, "contexts.tsv", ContextRow.TABLE.layout(), pair);
    describe(
        page,
        "bffs-statistic",
        StatisticRow.TABLE.layout(),
        pair + " n_a n_b theta w w_scaled r_squared distance");
    describe(page, "bffs-statistic --witness", WitnessRow.TABLE.layout(), pair + " theta");
    describe(page, "bffs-inspect", TreeRow.TABLE.layout(), "");
    describe(page, "bffs-inspect --format samples", SampleSizeRow.TABLE.layout(), "");
    describe(page, "bffs-fit", FitRow.TABLE.layout(), "theta");
    describe(page, "bffs-power", PowerRow.TABLE.layout(), "theta alpha");
    describe(page, "bffs-power --statistics", ReplicateRow.TABLE.layout(), "theta");
    assertCurrent("docs/columns.md", page);
  }

  /** Describes a table, but only names the columns that mean what they do in results.tsv. */
  private static void describe(
      StringBuilder page, String table, Layout layout, String asInResults) {
    List<String> known = List.of(asInResults.split(" ", -1));
    page.append("\n## ").append(table).append("\n\n");
    if (!asInResults.isEmpty()) {
      assertThat(ResultTable.LAYOUT.names()).containsAll(known);
      assertThat(layout.names()).containsAll(known);
      page.append("- `" + String.join("`, `", known) + "`: As in results.tsv\n");
    }
    list(page, layout.columns().stream().filter(column -> !known.contains(column.name())));
  }

  private static void list(StringBuilder page, Stream<Column> columns) {
    columns.forEach(column -> page.append("- `" + column + "`: " + column.meaning() + "\n"));
  }

  @Test
  void theCitationHasThisVersion() {
    assertThat(Path.of("CITATION.cff")).content().contains("\nversion: " + Version.number() + "\n");
  }

  @Test
  void linksLeadToFilesAndHeadings() throws IOException {
    for (Path page : ManualPages.all()) {
      for (MatchResult link : matches("]\\((?!http)([^)#]*)#?([^)]*)\\)", page)) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("a link in %s", page).exists();
        if (!link.group(2).isEmpty()) {
          assertThat(anchors(target)).as("%s links to %s", page, target).contains(link.group(2));
        }
      }
    }
  }

  /** As GitHub derives them from the headings. */
  private static List<String> anchors(Path page) throws IOException {
    return matches("(?m)^#+ (.+)", page).stream()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    assertThat(matches("docs/([\\w-]+\\.md)\\)", Path.of("README.md")))
        .map(link -> Path.of("docs", link.group(1)))
        .containsAll(ManualPages.all().stream().filter(page -> page.startsWith("docs")).toList());
  }

  @Test
  void theManualDoesNotGrow() throws IOException {
    StringBuilder pages = new StringBuilder();
    for (Path page : ManualPages.all()) {
      pages.append(Files.readString(page));
    }
    String text = pages.toString();
    assertThat(text.getBytes(UTF_8).length).as("bytes").isLessThanOrEqualTo(MOST_BYTES);
    assertThat(text.split("\\s+").length).as("words").isLessThanOrEqualTo(MOST_WORDS);
    assertThat(text.lines().count()).as("lines").isLessThanOrEqualTo(MOST_LINES);
  }

  @Test
  void thePictureShowsTheTreeThatIsEstimated() throws IOException {
    byte[] sequence = ">one\nMKVLMKIL\n".getBytes(UTF_8);
    String trees = Cli.pipe(sequence, "estimate", "-", "--alphabet=protein").out();
    String newick = Cli.pipe(trees.getBytes(UTF_8), "inspect", "-", "--format=newick").out();
    assertThat(matches(">([A-Z]+)</text>", Path.of("docs/images/context-tree.svg")))
        .map(label -> label.group(1))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            Pattern.compile("[A-Z]+").matcher(newick).results().map(MatchResult::group).toList());
  }

  private static List<MatchResult> matches(String regex, Path file) throws IOException {
    return Pattern.compile(regex).matcher(Files.readString(file)).results().toList();
  }
}
