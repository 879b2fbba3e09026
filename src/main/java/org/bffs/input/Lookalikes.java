package org.bffs.input;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.bffs.io.UserTable.Row;
import org.bffs.io.UserText;

/**
 * Notices labels such as "Alpha" and "alpha." in a table's column. A slip of the keyboard would
 * split a group unseen; but the two may be meant, as chains A and a are, so they stay apart.
 */
final class Lookalikes {
  private final Map<String, String> labelOfCell = new HashMap<>();
  private final Map<String, String> labelOfKey = new HashMap<>();
  private final Consumer<String> warn;
  private int found;

  Lookalikes(Consumer<String> warn) {
    this.warn = warn;
  }

  /** The label in a cell. */
  String label(Row row, int column) {
    return labelOfCell.computeIfAbsent(row.cell(column), cell -> check(UserText.name(cell), row));
  }

  private String check(String label, Row row) {
    String twin = labelOfKey.putIfAbsent(key(label), label);
    if (twin != null && !twin.equals(label) && found++ < Phrases.EXAMPLES) {
      warn.accept(
          Phrases.place(row.source(), row.line())
              + ": "
              + UserText.quote(label)
              + " looks like "
              + UserText.quote(twin)
              + ", but is kept apart from it");
    }
    return label;
  }

  private static String key(String label) {
    String key = Normalizer.normalize(label, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return (key.endsWith(".") ? key.substring(0, key.length() - 1) : key)
        .replace(" ", "")
        .replace("_", "");
  }
}
