package org.bffs.input.table;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.bffs.io.UserTable.Row;

/** What a cell holds, as far as its looks tell. */
public final class CellKinds {
  /** As R, Excel and pandas write them. "None" is left out: it is a common treatment. */
  private static final Set<String> MISSING = Set.of("", "NA", "#N/A", "N/A", "<NA>", "NaN", "nan");

  /** Lower-case letters are words unless there are many of them, or they are bases. */
  private static final Pattern SEQUENCE =
      Pattern.compile(
          "[A-Z*_.?-]{4,}+|(?i:[a-z*_.?-]{20,}+|[acgtun-]{4,}+|(?:[a-z]{10} ++)++[a-z*]*+)");

  private CellKinds() {}

  public static boolean isMissing(String cell) {
    return MISSING.contains(cell);
  }

  static boolean isSequence(String cell) {
    return SEQUENCE.matcher(cell).matches();
  }

  /** Whether a column holds sequences: a single cell in capitals may as well be a word. */
  public static boolean holdsSequences(List<Row> rows, int column) {
    return mostly(
        rows,
        column,
        cell -> isSequence(cell) && cell.chars().noneMatch(c -> "OoJj_".indexOf(c) >= 0));
  }

  /** Whether most of a column's cells, the missing aside, have a trait. */
  static boolean mostly(List<Row> rows, int column, Predicate<String> trait) {
    List<String> cells =
        rows.stream().map(row -> row.cell(column)).filter(cell -> !isMissing(cell)).toList();
    return 2 * cells.stream().filter(trait).count() > cells.size();
  }
}
