package org.bffs.report;

import java.util.List;
import java.util.function.Consumer;
import org.bffs.io.InputException;
import org.bffs.io.Source;

/** Reads a table of bffs-power or bffs-fit. Columns beyond the required ones may be missing. */
final class StepTable {
  private StepTable() {}

  /** A row that is being read; it is valid only until the next one. */
  record Row(TableCells cells) {
    /** Empty if there is no such column. */
    String text(String column) {
      return cells.has(column) ? cells.text(column) : "";
    }

    /** NaN for NA, and if there is no such column. */
    double number(String column) {
      return cells.has(column) ? cells.number(column) : Double.NaN;
    }

    String theta() {
      return cells.theta();
    }

    double probability(String column) {
      double p = number(column);
      if (p < 0 || p > 1) {
        throw fault(column, "a probability");
      }
      return p;
    }

    int count(String column) {
      if (cells.count(column) < 0) {
        throw fault(column, "a whole number");
      }
      return cells.count(column);
    }

    private InputException fault(String column, String wanted) {
      return cells.text().error(column + " is '" + text(column) + "', which is not " + wanted);
    }
  }

  static void read(Source source, String step, List<String> required, Consumer<Row> sink) {
    boolean[] empty = {true};
    TableCells.forEach(
        source,
        step,
        required,
        cells -> {
          empty[0] = false;
          sink.accept(new Row(cells));
        });
    if (empty[0]) {
      throw new InputException(source.label(), "the table has no rows");
    }
  }
}
