package org.bffs.input.table;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns that the user chose, each by its name or its number; null where none was. */
public record ColumnChoices(
    @Nullable String sequence, @Nullable String id, @Nullable String group) {
  public static final ColumnChoices UNSET = new ColumnChoices(null, null, null);

  /** As the group column: the table is one sample. */
  public static final String NO_GROUPS = "none";

  public List<String> given() {
    return Stream.of(sequence, id, splits() ? group : null).filter(Objects::nonNull).toList();
  }

  /** Whether a column of groups was chosen. */
  public boolean splits() {
    return group != null && !group.equals(NO_GROUPS);
  }
}
