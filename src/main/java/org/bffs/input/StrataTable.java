package org.bffs.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.bffs.io.Source;
import org.bffs.io.TextInput;
import org.bffs.io.UserTable;
import org.bffs.io.UserTable.Column;
import org.bffs.io.UserText;
import org.jspecify.annotations.Nullable;

/** The table of --strata: an id, then its stratum. */
public final class StrataTable {
  private static final List<Column> COLUMNS =
      List.of(
          Column.named(
              "id",
              "member_id",
              "member",
              "sequence_id",
              "seq_id",
              "sequence",
              "accession",
              "name"),
          Column.named(
              "stratum", "strata", "block", "batch", "group", "species", "taxon", "clade"));

  private StrataTable() {}

  /** The stratum of each id. */
  public static Map<String, String> read(Source source, Consumer<String> warn) {
    Map<String, String> strata = new LinkedHashMap<>();
    Lookalikes names = new Lookalikes(warn);
    try (TextInput text = TextInput.open(source)) {
      UserTable.readHeaderOptional(
          text,
          COLUMNS,
          warn,
          row -> {
            String id = Ids.inTable(row.cell(0));
            String stratum = names.label(row, 1);
            String earlier = strata.put(id, stratum);
            if (earlier != null && !earlier.equals(stratum)) {
              throw row.error(
                  UserText.quote(id) + " is already in the stratum " + UserText.quote(earlier));
            }
          });
    }
    return strata;
  }

  /** The stratum of a tree's id; a repeated id, such as "a#2", shares the stratum of "a". */
  public static @Nullable String stratumOf(Map<String, String> strata, String id) {
    String stratum = strata.get(id);
    return stratum != null ? stratum : strata.get(Ids.withoutCopyNumber(id));
  }
}
