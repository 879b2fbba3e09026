package org.bffs.input;

import java.util.regex.Pattern;
import org.bffs.input.table.ColumnChoices;
import org.bffs.io.Source;
import org.jspecify.annotations.Nullable;

/**
 * What sorts records into samples, other than the files that they stand in.
 *
 * @param table the file of --groups, to which the columns of ids and groups then apply
 * @param pattern whose first capture in a record's header is its group
 */
public record Grouping(@Nullable Source table, @Nullable Pattern pattern, ColumnChoices columns) {
  public static final Grouping BY_FILE = new Grouping(null, null, ColumnChoices.UNSET);

  /** The choices that apply to tables among the inputs. */
  ColumnChoices inputColumns() {
    return table == null ? columns : new ColumnChoices(columns.sequence(), null, null);
  }
}
