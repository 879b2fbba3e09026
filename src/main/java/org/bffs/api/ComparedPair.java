package org.bffs.api;

import java.util.List;
import org.bffs.analysis.explain.Explanation;
import org.bffs.store.table.ContextRow;
import org.bffs.store.table.MotifRow;
import org.bffs.store.table.RecordTable;
import org.bffs.store.table.ResultRow;
import org.bffs.store.table.ResultTable;
import org.bffs.support.NamePair;
import org.bffs.test.Settings;

/** What a {@link Comparison} found in one pair of samples. It is immutable. */
public final class ComparedPair {
  private final ResultRow row;
  private final Answer answer;
  private final List<TableRow> motifs;
  private final List<TableRow> words;

  ComparedPair(ResultRow row, Settings settings, Explanation explanation) {
    this.row = row;
    answer = Answer.valueOf(row.conclusion(settings).answer().name());
    motifs =
        explanation.motifs().stream()
            .filter(motif -> row.pair().equals(new NamePair(motif.sampleA(), motif.sampleB())))
            .map(motif -> view(MotifRow.TABLE, motif))
            .toList();
    words =
        explanation.contexts().stream()
            .filter(word -> row.pair().equals(new NamePair(word.sampleA(), word.sampleB())))
            .map(word -> view(ContextRow.TABLE, word))
            .toList();
  }

  /** The name that comes first in code-point order. */
  public String sampleA() {
    return row.sampleA();
  }

  /** The other name. */
  public String sampleB() {
    return row.sampleB();
  }

  /** Whether the two differ. Only {@link Answer#ALIKE} is a ground for merging them. */
  public Answer answer() {
    return answer;
  }

  /**
   * Those of length, composition, words, motif and spread that are significant on their own,
   * strongest first. It is empty if the samples do not differ, or without controls.
   */
  public List<String> differsIn() {
    return row.differsIn();
  }

  /** The pair's row of results.tsv, with every p-value and effect size. */
  public TableRow results() {
    return new TableRow(row, ResultTable.columns(false));
  }

  /** Its rows of motifs.tsv by rank; none if no motif is significant or it was not explained. */
  public List<TableRow> motifs() {
    return motifs;
  }

  /** Its rows of contexts.tsv by rank; none if it was not explained. */
  public List<TableRow> words() {
    return words;
  }

  private static <R extends Record> TableRow view(RecordTable<R> table, R record) {
    return new TableRow(table.toRow(record), table.layout().columns());
  }
}
