package org.bffs.input.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.bffs.io.Phrases;
import org.bffs.io.UserTable.Row;
import org.bffs.io.UserText;

/**
 * Reads the labels of one column, and notices those such as "Alpha" and "alpha.". A slip of the
 * keyboard would split a group unseen; but the two may be meant, as chains A and a are, so they
 * stay apart.
 */
public final class LabelCells {
  private final Map<String, String> labelOfCell = new HashMap<>();
  private final Map<String, String> labelOfKey = new HashMap<>();
  private final int column;
  private final Consumer<String> warn;
  private int lookalikes;

  public LabelCells(int column, Consumer<String> warn) {
    this.column = column;
    this.warn = warn;
  }

  /** The label in a row; empty if it is missing. */
  public String of(Row row) {
    String cell = row.cell(column);
    return CellKinds.isMissing(cell)
        ? ""
        : labelOfCell.computeIfAbsent(cell, unused -> check(UserText.name(cell), row));
  }

  private String check(String label, Row row) {
    String twin = labelOfKey.putIfAbsent(key(label), label);
    if (twin != null && !twin.equals(label) && lookalikes++ < Phrases.EXAMPLES) {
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
