package org.bffs.report.summary;

import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.bffs.io.Cells;
import org.bffs.store.table.AnswerRow;
import org.bffs.store.table.MotifRow;
import org.bffs.store.table.ResultRow;
import org.bffs.store.table.ResultTable;
import org.bffs.test.Evidence;
import org.bffs.test.PairTests;
import org.bffs.test.Settings;
import org.bffs.test.ancestry.AncestryTest;

/** Writes answers.tsv. */
public final class AnswerTable {
  private AnswerTable() {}

  public static void write(Comparison comparison, OutputStream out) {
    Consumer<AnswerRow> table = AnswerRow.TABLE.writer(out);
    comparison.forEachPair(pair -> table.accept(row(pair, comparison)));
  }

  private static AnswerRow row(PairResult pair, Comparison comparison) {
    ResultRow row = pair.row();
    Evidence lead = pair.conclusion().lead();
    List<MotifRow> motifs = comparison.motifs(pair);
    double margin = comparison.settings().get(Settings.MARGIN);
    return new AnswerRow(
        pair.conclusion().answer().toString(),
        row.sampleA(),
        row.sampleB(),
        pair.outcome().label(),
        row.differsIn().isEmpty() ? null : String.join(",", row.differsIn()),
        motifs.isEmpty() ? null : new Motif(motifs.get(0)).both(),
        rounded(row.number(ResultTable.RELATIVE_DISTANCE), margin),
        rounded(row.number(ResultTable.RELATIVE_DISTANCE_HIGH), margin),
        lead.test().p().name(),
        rounded(lead.adjusted(), pair.alpha()),
        row.count(AncestryTest.CONTRASTS),
        rounded(row.number(PairTests.ANCESTRY.adjusted()), pair.alpha()));
  }

  private static double rounded(double value, double limit) {
    return Cells.parseNumber(Text.beside(value, limit));
  }
}
