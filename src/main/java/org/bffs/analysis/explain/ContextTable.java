package org.bffs.analysis.explain;

import java.io.OutputStream;
import java.util.List;
import org.bffs.io.Source;
import org.bffs.io.TableWriter;

/** Writes and reads contexts.tsv. */
public final class ContextTable {
  private static final List<String> COLUMNS =
      List.of(
          "sample_a",
          "sample_b",
          "theta",
          "rank",
          "word",
          "depth",
          "share_a",
          "share_b",
          "z",
          "contribution",
          "in_witness",
          "p_adjusted");

  private ContextTable() {}

  public static void write(List<ContextRow> rows, OutputStream out) {
    TableWriter table = new TableWriter(out, COLUMNS);
    for (ContextRow row : rows) {
      table.text(row.sampleA()).text(row.sampleB()).cell(row.theta()).count(row.rank());
      table.text(row.word()).count(row.depth()).number(row.shareA()).number(row.shareB());
      table.number(row.z()).number(row.contribution()).cell(Boolean.toString(row.inWitness()));
      table.number(row.pAdjusted()).endRow();
    }
  }

  public static List<ContextRow> read(Source source) {
    return TableCells.read(source, COLUMNS, ContextTable::parse);
  }

  private static ContextRow parse(TableCells row) {
    // pandas takes the word NA, Asn-Ala, for a missing value and saves it as an empty cell.
    String word = row.text("word");
    return new ContextRow(
        row.text("sample_a"),
        row.text("sample_b"),
        row.theta(),
        row.count("rank"),
        word.isEmpty() ? "NA" : word,
        row.count("depth"),
        row.number("share_a"),
        row.number("share_b"),
        row.number("z"),
        row.number("contribution"),
        row.truth("in_witness"),
        row.number("p_adjusted"));
  }
}
