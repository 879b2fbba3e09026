package org.bffs.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bffs.io.Cells;
import org.bffs.io.InputException;
import org.bffs.io.Table;
import org.bffs.io.UserTable.Row;
import org.bffs.io.UserText;

/** Settles whether a table with columns of unknown names has a header, and finds columns in it. */
public final class Headers {
  private static final Pattern NUMBER = Pattern.compile("[1-9][0-9]{0,8}");

  /** What most cells of a column may have in common, and its name then lacks. */
  private static final List<Predicate<String>> TRAITS =
      List.of(cell -> cell.chars().anyMatch(Character::isDigit), CellKinds::isSequence);

  private Headers() {}

  /**
   * Takes a header if there is one.
   *
   * @param given the columns that the user chose
   * @param isId whether a cell is known to name a sequence
   * @return whether the header is only a guess, and may be the first row of data
   */
  public static boolean settle(Table table, List<String> given, Predicate<String> isId) {
    boolean list = table.isList();
    Set<String> chosen =
        given.stream()
            .filter(name -> !NUMBER.matcher(name).matches())
            .map(Table::key)
            .collect(Collectors.toSet());
    // Further down a list, GENE or CLASS is a peptide.
    long firstSequence =
        table.top().stream()
            .filter(row -> CellKinds.isSequence(row.cell(0)))
            .mapToLong(Row::line)
            .findFirst()
            .orElse(Long.MAX_VALUE);
    Predicate<Row> isHeader =
        row ->
            (list ? row.line() <= firstSequence : row.cells().size() > 1)
                && (row.cells().stream().map(Table::key).anyMatch(chosen::contains)
                    || (row.cells().stream().noneMatch(isId)
                        && row.cells().stream().filter(ColumnNames::isKnown).distinct().count()
                            >= (list ? row.cells().size() : 2)));
    if (table.findHeader(isHeader, Table.MAX_TITLE_ROWS)) {
      return false;
    }
    if (!list) {
      table.skipTitles();
    }
    Row first = table.top().get(0);
    List<Row> below = table.top().stream().filter(r -> !r.cells().equals(first.cells())).toList();
    if (below.isEmpty() || first.cells().stream().anyMatch(isId) || recurs(first, below)) {
      return false;
    }
    boolean named = first.cells().stream().anyMatch(ColumnNames::isKnown);
    List<Boolean> shared = sharedTraits(first, below);
    if (named || shared.contains(false) || (shared.isEmpty() && !list)) {
      table.takeFirstRowAsHeader();
      return !named;
    }
    return false;
  }

  /** The column that an option chooses by name or, failing that, by its number from 1. */
  public static int chosen(Table table, String choice, String option) {
    int column = table.columnNamed(choice);
    if (column < 0 && NUMBER.matcher(choice).matches()) {
      column = Integer.parseInt(choice) - 1 + table.rowNameColumns();
    }
    if (column < 0 || column >= table.width()) {
      throw new InputException(
          table.label(),
          option
              + " is "
              + UserText.quote(choice)
              + ", but the table's columns are:"
              + list(table, IntStream.range(0, table.width()).boxed().toList()));
    }
    return column;
  }

  /** The name of a column; empty if it has none. */
  public static String name(Table table, int column) {
    List<String> names = table.names();
    return column < names.size() ? names.get(column) : "";
  }

  /** A column as a message speaks of it. */
  public static String describe(Table table, int column) {
    String name = name(table, column);
    return column < table.rowNameColumns()
        ? "the row names"
        : name.isEmpty()
            ? "column " + (column + 1 - table.rowNameColumns())
            : "the column " + UserText.quote(name);
  }

  /** A line for each of these columns, with a few of its values. */
  public static String list(Table table, List<Integer> columns) {
    StringBuilder lines = new StringBuilder();
    for (int column : columns) {
      String name = name(table, column);
      lines.append("\n  ").append(name.isEmpty() ? describe(table, column) : Cells.oneLine(name));
      lines.append(
          table.top().stream()
              .map(row -> row.cell(column))
              .filter(cell -> !cell.isEmpty())
              .distinct()
              .limit(3)
              .map(cell -> UserText.quote(Cells.oneLine(cell)))
              .collect(Collectors.joining(", ", ": ", "")));
    }
    return lines.toString();
  }

  private static boolean recurs(Row first, List<Row> below) {
    return IntStream.range(0, first.cells().size())
        .filter(column -> !first.cell(column).isEmpty())
        .anyMatch(c -> below.stream().anyMatch(row -> row.cell(c).equals(first.cell(c))));
  }

  /** For each trait that a column has, whether the first row shares it. */
  private static List<Boolean> sharedTraits(Row first, List<Row> below) {
    List<Boolean> shared = new ArrayList<>();
    for (int column = 0; column < first.cells().size(); column++) {
      for (Predicate<String> trait : TRAITS) {
        if (!CellKinds.isMissing(first.cell(column)) && CellKinds.mostly(below, column, trait)) {
          shared.add(trait.test(first.cell(column)));
        }
      }
    }
    return shared;
  }
}
