package org.bffs.input.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.bffs.io.InputException;
import org.bffs.io.Table;
import org.bffs.io.UserTable.Row;

/** Finds the columns that could sort rows into groups: their values differ, and some recur. */
public final class LabelColumns {
  /** A column that shows this many values before any recurs holds names or measurements. */
  private static final int MAX_VALUES = 10_000;

  private final Table table;
  private final List<Set<String>> values = new ArrayList<>();
  private final BitSet recurring = new BitSet();

  public LabelColumns(Table table) {
    this.table = table;
    IntStream.range(0, table.width()).forEach(column -> values.add(new HashSet<>()));
  }

  public void add(Row row) {
    for (int column = 0; column < values.size(); column++) {
      Set<String> seen = values.get(column);
      String cell = row.cell(column);
      boolean settled = seen.size() >= (recurring.get(column) ? 2 : MAX_VALUES);
      if (!settled && !CellKinds.isMissing(cell) && !seen.add(cell)) {
        recurring.set(column);
      }
    }
  }

  /** The columns with any value, apart from those that are taken. */
  public List<Integer> others(Set<Integer> taken) {
    return IntStream.range(0, values.size())
        .filter(column -> !taken.contains(column) && !values.get(column).isEmpty())
        .boxed()
        .toList();
  }

  /** Those of the others that could be labels. */
  public List<Integer> candidates(Set<Integer> taken) {
    return others(taken).stream()
        .filter(column -> recurring.get(column) && values.get(column).size() > 1)
        .toList();
  }

  /**
   * The only other column, or the only one that could hold labels; else an error that lists them.
   *
   * @param what the labels give, such as "samples"
   */
  public int only(Set<Integer> taken, String what, String option) {
    List<Integer> columns = candidates(taken).isEmpty() ? others(taken) : candidates(taken);
    if (columns.isEmpty()) {
      throw new InputException(table.label(), "the table has ids, but no column of " + what);
    } else if (columns.size() > 1) {
      throw ambiguity(columns, what, option);
    }
    return columns.get(0);
  }

  public InputException ambiguity(List<Integer> columns, String what, String option) {
    return new InputException(
        table.label(),
        "several columns could give the "
            + what
            + "; choose one with "
            + option
            + ":"
            + Headers.list(table, columns));
  }
}
