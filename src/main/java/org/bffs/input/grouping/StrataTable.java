package org.bffs.input.grouping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.bffs.input.ids.IdMatcher;
import org.bffs.input.ids.UniqueIds;
import org.bffs.input.table.Headers;
import org.bffs.input.table.IdColumns;
import org.bffs.input.table.LabelCells;
import org.bffs.input.table.LabelColumns;
import org.bffs.io.InputException;
import org.bffs.io.Phrases;
import org.bffs.io.Source;
import org.bffs.io.Table;
import org.bffs.io.UserTable.Row;
import org.bffs.io.UserText;
import org.bffs.support.Seeds;
import org.jspecify.annotations.Nullable;

/** The table of --strata. Its column of ids is chosen by the first ids that are looked up. */
public final class StrataTable {
  private static final String UNKNOWN = "NA";

  private final Table table;
  private final @Nullable String chosen;
  private final Consumer<String> say;
  private final boolean headerMayBeData;
  private final LabelColumns labels;
  private final List<String> strata = new ArrayList<>();
  private final List<Long> lines = new ArrayList<>();
  private @Nullable IdMatcher rows;
  private long fingerprint;

  /**
   * Reads the table.
   *
   * @param chosen the column of strata, by name or number, if the user chose one
   */
  public StrataTable(Source source, @Nullable String chosen, Consumer<String> say) {
    this.chosen = chosen;
    this.say = say;
    table = Table.open(source, this::warn);
    headerMayBeData =
        Headers.settle(table, chosen == null ? List.of() : List.of(chosen), cell -> false);
    if (chosen != null) {
      int column = Headers.chosen(table, chosen, "--strata-column");
      fingerprint = table.width() > 2 ? column - table.rowNameColumns() + 1 : 0;
    }
    labels = new LabelColumns(table);
    table.scan(
        row -> {
          labels.add(row);
          fingerprint += Seeds.derive(0, String.join("\t", new TreeSet<>(row.cells())));
        });
  }

  public String label() {
    return table.label();
  }

  /** The same for the same rows and column, in whatever order the rows stand. */
  public long fingerprint() {
    return fingerprint;
  }

  /** The stratum of each id; null where no row gives one. */
  public synchronized List<@Nullable String> strataOf(List<String> ids) {
    if (rows == null) {
      rows = index(ids);
    }
    List<@Nullable String> found = new ArrayList<>();
    for (String id : ids) {
      found.add(rows == null ? null : stratum(id, rows.find(id).places()));
    }
    return found;
  }

  /** Null if the table names none of these. */
  private @Nullable IdMatcher index(List<String> someIds) {
    IdMatcher sequences = IdMatcher.of(someIds);
    IdColumns columns = new IdColumns(table, sequences);
    Row header = headerMayBeData ? table.header() : null;
    boolean headerIsData = header != null && columns.add(header);
    table.scan(columns::add);
    int id = columns.best(table.columnNamed("id"), 0);
    // A table of sequences without ids gave its records the numbers of their rows.
    if (id < 0 && !(chosen != null && UniqueIds.isNumbered(someIds.get(0)))) {
      return null;
    }
    int column = strataColumn(id, headerIsData || table.header() == null);
    say.accept(
        label()
            + ": ids from "
            + (id < 0 ? "the rows' order" : describe(id, headerIsData))
            + ", strata from "
            + describe(column, headerIsData));
    List<String> ids = new ArrayList<>();
    LabelCells cells = new LabelCells(column, this::warn);
    Consumer<Row> add =
        row -> {
          ids.add(id < 0 ? UniqueIds.numbered(ids.size() + 1L) : IdColumns.idIn(row.cell(id)));
          String stratum = cells.of(row);
          strata.add(stratum.isEmpty() ? UNKNOWN : stratum);
          lines.add(row.line());
        };
    if (header != null && id >= 0) {
      add.accept(header);
    }
    try (table) {
      table.drain(add);
    }
    int unknown = Collections.frequency(strata, UNKNOWN);
    if (unknown > 0) {
      warn(
          label()
              + ": no stratum in "
              + Phrases.count(unknown, "row")
              + "; those form one of their own");
    }
    return IdMatcher.of(ids);
  }

  private int strataColumn(int id, boolean headerless) {
    if (chosen != null) {
      return Headers.chosen(table, chosen, "--strata-column");
    } else if (table.columnNamed("stratum") >= 0) {
      return table.columnNamed("stratum");
    } else if (headerless && id == 0 && table.width() > 1) {
      return 1;
    }
    // The column "group" gives the samples, unless nothing else could give the strata.
    Set<Integer> taken = new HashSet<>(List.of(id, table.columnNamed("group")));
    return labels.only(
        labels.candidates(taken).isEmpty() ? Set.of(id) : taken, "strata", "--strata-column");
  }

  private String describe(int column, boolean headerIsData) {
    return headerIsData ? "column " + (column + 1) : Headers.describe(table, column);
  }

  private @Nullable String stratum(String id, List<Integer> places) {
    for (int place : places) {
      if (!strata.get(place).equals(strata.get(places.get(0)))) {
        throw new InputException(
            label(),
            lines.get(place),
            UserText.quote(id)
                + " is already in the stratum "
                + UserText.quote(strata.get(places.get(0)))
                + ", by line "
                + lines.get(places.get(0)));
      }
    }
    return places.isEmpty() ? null : strata.get(places.get(0));
  }

  private void warn(String message) {
    say.accept("warning: " + message);
  }
}
