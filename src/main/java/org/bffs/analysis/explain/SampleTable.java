package org.bffs.analysis.explain;

import java.io.OutputStream;
import java.util.List;
import org.bffs.io.Cells;
import org.bffs.io.Source;
import org.bffs.io.TableWriter;

/** Writes and reads samples.tsv. */
public final class SampleTable {
  private static final List<String> COLUMNS =
      List.of(
          "sample",
          "theta",
          "sequences",
          "units",
          "length_min",
          "length_median",
          "length_max",
          "nodes_min",
          "nodes_median",
          "nodes_max",
          "dispersion",
          "nearest",
          "nearest_distance",
          "misplaced",
          "misplaced_ids",
          "notes");

  private SampleTable() {}

  public static void write(List<SampleRow> rows, OutputStream out) {
    TableWriter table = new TableWriter(out, COLUMNS);
    for (SampleRow row : rows) {
      table.text(row.sample()).cell(row.theta()).count(row.sequences()).cell(count(row.units()));
      table.cell(count(row.lengthMin())).number(row.lengthMedian()).cell(count(row.lengthMax()));
      table.count(row.nodesMin()).number(row.nodesMedian()).count(row.nodesMax());
      table.number(row.dispersion());
      table.text(row.nearest() == null ? Cells.NA : row.nearest()).number(row.nearestDistance());
      table.cell(count(row.misplaced())).text(row.misplacedIds()).text(row.notes()).endRow();
    }
  }

  public static List<SampleRow> read(Source source) {
    return TableCells.read(source, COLUMNS, SampleTable::parse);
  }

  private static SampleRow parse(TableCells row) {
    // A sample may be called NA, so the distance tells whether there is a nearest one.
    double distance = row.number("nearest_distance");
    return new SampleRow(
        row.text("sample"),
        row.theta(),
        row.count("sequences"),
        row.count("units"),
        row.count("length_min"),
        row.number("length_median"),
        row.count("length_max"),
        row.count("nodes_min"),
        row.number("nodes_median"),
        row.count("nodes_max"),
        row.number("dispersion"),
        Double.isNaN(distance) ? null : row.text("nearest"),
        distance,
        row.count("misplaced"),
        list(row.text("misplaced_ids")),
        list(row.text("notes")));
  }

  // R saves a column of empty cells as NA.
  private static String list(String cell) {
    return cell.equals(Cells.NA) ? "" : cell;
  }

  private static String count(int value) {
    return value < 0 ? Cells.NA : Integer.toString(value);
  }
}
