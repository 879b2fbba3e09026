package org.bffs.report;

import java.math.BigDecimal;
import org.bffs.io.Cells;
import org.bffs.io.SavedTable;
import org.bffs.io.TextInput;
import org.bffs.io.UserText;
import org.bffs.tree.NodeWeights;

/** Cells that several of our tables have, and that other programs spell in their own way. */
public final class SavedCells {
  private SavedCells() {}

  /** The theta as we write it. Rows are grouped and tables joined by this text. */
  public static String theta(String cell, TextInput at) {
    String value = SavedTable.value(cell.strip());
    try {
      return value.equals(Cells.NA) ? value : NodeWeights.theta(new BigDecimal(value)).label();
    } catch (IllegalArgumentException e) {
      throw at.error(
          "theta is " + UserText.quote(cell) + ", which is not a number above 0 and at most 1");
    }
  }

  public static boolean truth(String column, String cell, TextInput at) {
    boolean truth = cell.strip().equalsIgnoreCase("true");
    if (!truth && !cell.strip().equalsIgnoreCase("false")) {
      throw at.error(column + " is " + UserText.quote(cell) + ", which is not true or false");
    }
    return truth;
  }
}
