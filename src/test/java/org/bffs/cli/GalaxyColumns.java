package org.bffs.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bffs.store.table.AnswerRow;
import org.bffs.store.table.ContextRow;
import org.bffs.store.table.ContrastRow;
import org.bffs.store.table.FitRow;
import org.bffs.store.table.MotifRow;
import org.bffs.store.table.OverallRow;
import org.bffs.store.table.PowerRow;
import org.bffs.store.table.RecordTable;
import org.bffs.store.table.ReplicateRow;
import org.bffs.store.table.ResultTable;
import org.bffs.store.table.SampleRow;
import org.bffs.store.table.SampleSizeRow;
import org.bffs.store.table.StatisticRow;
import org.bffs.store.table.TreeRow;
import org.bffs.store.table.WitnessRow;
import org.bffs.support.Column;

/** The names and the help of the columns of Galaxy's tables. */
final class GalaxyColumns {
  /** By the name of the output. */
  static final Map<String, List<Column>> TABLES =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("results", ResultTable.columns(false)),
              Map.entry("shard", ResultTable.columns(true)),
              table("answers", AnswerRow.TABLE),
              table("samples", SampleRow.TABLE),
              table("contexts", ContextRow.TABLE),
              table("motifs", MotifRow.TABLE),
              table("contrasts", ContrastRow.TABLE),
              table("overall", OverallRow.TABLE),
              table("statistic", StatisticRow.TABLE),
              table("witness", WitnessRow.TABLE),
              table("tree_table", TreeRow.TABLE),
              table("sample_table", SampleSizeRow.TABLE),
              table("fit", FitRow.TABLE),
              table("power", PowerRow.TABLE),
              table("statistics", ReplicateRow.TABLE)));

  private static final Pattern OPTION = Pattern.compile("`(--[a-z-]+)`");

  private GalaxyColumns() {}

  private static Map.Entry<String, List<Column>> table(String output, RecordTable<?> table) {
    return Map.entry(output, table.layout().columns());
  }

  static String names(List<Column> columns) {
    return columns.stream().map(Column::name).collect(joining(","));
  }

  /** A table in reStructuredText, in which the form's labels stand for options. */
  static String help(List<Column> columns, GalaxyForm form) {
    return columns.stream()
        .map(column -> "   * - " + column.name() + "\n     - " + meaning(column, form) + "\n")
        .collect(joining("", "\n.. list-table::\n\n", ""));
  }

  private static String meaning(Column column, GalaxyForm form) {
    return OPTION
        .matcher(column.meaning())
        .replaceAll(option -> Matcher.quoteReplacement(label(option.group(1), form)))
        .replaceAll("[*|]", "\\\\$0")
        .replace("`", "``");
  }

  private static String label(String flag, GalaxyForm form) {
    return form.inputs.all("param").stream()
        .filter(param -> param.is("argument", flag))
        .map(param -> GalaxyCommand.quoted(param.get("label")))
        .findFirst()
        .orElse(flag);
  }
}
