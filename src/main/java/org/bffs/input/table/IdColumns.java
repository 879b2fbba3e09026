package org.bffs.input.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.input.ids.IdMatcher;
import org.bffs.io.Table;
import org.bffs.io.UserTable.Row;
import org.bffs.io.UserText;

/** Finds the column of ids by what matches the sequences. */
public final class IdColumns {
  private final Table table;
  private final IdMatcher sequences;
  private final List<BitSet> matched = new ArrayList<>();
  private final long[] exact;

  public IdColumns(Table table, IdMatcher sequences) {
    this.table = table;
    this.sequences = sequences;
    exact = new long[table.width()];
    IntStream.range(0, exact.length).forEach(column -> matched.add(new BitSet(0)));
  }

  /** The id in a cell, into which people paste FASTA headers with their mark. */
  public static String idIn(String cell) {
    return UserText.name(cell.startsWith(">") ? cell.substring(1) : cell);
  }

  /** Returns whether any cell of the row names a sequence. */
  public boolean add(Row row) {
    boolean any = false;
    for (int column = 0; column < Math.min(exact.length, row.cells().size()); column++) {
      IdMatcher.Match match = sequences.find(idIn(row.cell(column)));
      if (!match.places().isEmpty()) {
        match.places().forEach(matched.get(column)::set);
        exact[column] += match.level() == IdMatcher.Level.EXACT ? 1 : 0;
        any = true;
      }
    }
    return any;
  }

  /** The columns that name any sequence. */
  public List<Integer> matching() {
    return IntStream.range(0, exact.length).filter(c -> !matched.get(c).isEmpty()).boxed().toList();
  }

  /**
   * The column that names most sequences; -1 if none names any.
   *
   * @param documented wins if it names any, as it does without this search; may be -1
   * @param usual wins a tie
   */
  public int best(int documented, int usual) {
    if (matching().contains(documented)) {
      return documented;
    }
    return matching().stream()
        .max(
            Comparator.<Integer>comparingInt(column -> matched.get(column).cardinality())
                .thenComparingLong(column -> exact[column])
                .thenComparing(column -> ColumnNames.ID.includes(Headers.name(table, column)))
                .thenComparing(column -> column == usual))
        .orElse(-1);
  }
}
