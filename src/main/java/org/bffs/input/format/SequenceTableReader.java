package org.bffs.input.format;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bffs.input.ids.UniqueIds;
import org.bffs.input.table.CellKinds;
import org.bffs.input.table.ColumnChoices;
import org.bffs.input.table.ColumnNames;
import org.bffs.input.table.Headers;
import org.bffs.input.table.IdColumns;
import org.bffs.input.table.LabelCells;
import org.bffs.input.table.LabelColumns;
import org.bffs.io.Cells;
import org.bffs.io.InputException;
import org.bffs.io.Table;
import org.bffs.io.TextInput;
import org.bffs.io.UserTable.Row;
import org.bffs.io.UserText;

/** Reads a table with a column of sequences, or a plain list of them. */
final class SequenceTableReader {
  /** Shorter lines of equal length are peptides; longer ones may be one wrapped sequence. */
  private static final int WRAPPED_WIDTH = 50;

  private static final int NONE = -1;

  private final Table table;
  private final ColumnChoices choices;
  private final EntrySink sink;
  private int sequences = NONE;
  private int ids = NONE;
  private int groups = NONE;
  private long records;

  private SequenceTableReader(Table table, ColumnChoices choices, EntrySink sink) {
    this.table = table;
    this.choices = choices;
    this.sink = sink;
  }

  /** The next line must be the table's first, and have content. */
  static void read(TextInput text, Residues residues, FormatOptions options, EntrySink sink) {
    try (Table table = new Table(text, sink::warn)) {
      Row first = table.top().get(0);
      Headers.settle(table, options.columns().given(), cell -> false);
      SequenceTableReader reader = new SequenceTableReader(table, options.columns(), sink);
      reader.findSequences(first);
      reader.findIdsAndGroups(options.findsGroups());
      reader.readRows(residues);
    }
  }

  private void findSequences(Row first) {
    String chosen = choices.sequence();
    if (chosen != null) {
      sequences = Headers.chosen(table, chosen, "--sequence-column");
      return;
    }
    List<Integer> columns = columns(this::holdsSequences);
    List<Integer> unlikeLabels = columns.stream().filter(c -> !looksLikeLabels(c)).toList();
    columns = unlikeLabels.isEmpty() ? columns : unlikeLabels;
    if (columns.size() > 1) {
      throw new InputException(
          table.label(),
          "several columns hold sequences; choose one with --sequence-column:"
              + Headers.list(table, columns));
    } else if (columns.isEmpty() || (table.header() == null && !isEnoughWithoutHeader())) {
      throw first.error(
          "this is not FASTA, Stockholm, Clustal, MSF, PHYLIP, GenBank, FASTQ, SAM or BAM, and no"
              + " column of it looks like sequences (see --sequence-column; labels go to --groups):"
              + " it starts with "
              + UserText.quote(Cells.oneLine(String.join(" ", first.cells()))));
    } else if (table.header() == null && table.width() == 1 && mayBeOneSequence()) {
      throw first.error(
          "the sequence has no header; put a line such as '>name' above it or, if each line is a"
              + " sequence, give --sequence-column 1");
    }
    sequences = columns.get(0);
  }

  private boolean holdsSequences(int column) {
    String name = Headers.name(table, column);
    return CellKinds.holdsSequences(table.top(), column)
        || (ColumnNames.SEQUENCE.includes(name)
            && table.top().stream().allMatch(row -> row.cell(column).matches("[^\\d\\s]*+")));
  }

  /** A word in capitals, such as STEM or LEAF, on many rows. */
  private boolean looksLikeLabels(int column) {
    List<String> values = table.top().stream().map(row -> row.cell(column)).distinct().toList();
    return 2 * values.size() <= table.top().size()
        && values.stream().allMatch(value -> value.length() < 12)
        && !ColumnNames.SEQUENCE.includes(Headers.name(table, column));
  }

  /** A line such as "ERROR" or "FILE MISSING" is no list. */
  private boolean isEnoughWithoutHeader() {
    return table.top().size() > 1
        || table.top().get(0).cells().stream().anyMatch(cell -> cell.length() >= 20);
  }

  private boolean mayBeOneSequence() {
    int[] widths = table.top().stream().mapToInt(row -> row.cell(0).length()).toArray();
    int last = widths.length - 1;
    return last == 0
        || (widths[0] >= WRAPPED_WIDTH
            && widths[last] <= widths[0]
            && Arrays.stream(widths, 0, last).allMatch(width -> width == widths[0]));
  }

  private void findIdsAndGroups(boolean findsGroups) {
    String group = choices.group();
    if (group != null && choices.splits()) {
      groups = Headers.chosen(table, group, "--group-column");
    }
    String id = choices.id();
    ids =
        id != null
            ? Headers.chosen(table, id, "--id-column")
            : columns(this::holdsIds).stream().findFirst().orElse(NONE);
    if (group == null && findsGroups) {
      LabelColumns labels = new LabelColumns(table);
      table.scan(labels::add);
      List<Integer> columns = labels.candidates(new HashSet<>(List.of(sequences, ids)));
      int documented = table.columnNamed("group");
      if (columns.contains(documented)) {
        groups = documented;
      } else if (columns.size() > 1) {
        throw labels.ambiguity(columns, "samples", "--group-column (none for a single sample)");
      } else if (!columns.isEmpty()) {
        groups = columns.get(0);
      }
    }
  }

  private boolean holdsIds(int column) {
    String name = Headers.name(table, column);
    List<String> values = table.top().stream().map(row -> row.cell(column)).toList();
    // R and pandas number the rows in a first column without a name.
    boolean rowNames = column == 0 && name.isEmpty() && !values.get(0).matches("\\d*");
    return column != sequences
        && column != groups
        && (ColumnNames.ID.includes(name) || rowNames)
        && new HashSet<>(values).size() == values.size();
  }

  private void readRows(Residues residues) {
    sink.say(
        table.label()
            + ": sequences from "
            + Headers.describe(table, sequences)
            + (ids == NONE ? ", numbered" : ", ids from " + Headers.describe(table, ids))
            + (groups == NONE ? "" : ", samples from " + Headers.describe(table, groups)));
    if (ColumnNames.RECEPTOR.includes(Headers.name(table, sequences))
        || table.names().containsAll(List.of("v_call", "j_call"))) {
      sink.note(Note.ANTIGEN_RECEPTORS);
    }
    LabelCells labels = groups == NONE ? null : new LabelCells(groups, sink::warn);
    boolean list = table.isList() && table.header() == null;
    table.drain(
        row -> {
          if (list && row.cells().size() > 1) {
            throw row.error("a list has one sequence to a line, but this line has several words");
          }
          records++;
          String id = ids == NONE ? UniqueIds.numbered(records) : IdColumns.idIn(row.cell(ids));
          if (!CellKinds.isMissing(row.cell(sequences))) {
            residues.appendCell(row.cell(sequences), row::error);
          }
          Entry read = residues.take(id, row.line());
          String group = labels == null ? null : labels.of(row);
          sink.add(new Entry(id, read.letters(), read.gaps(), row.line(), id, group));
        });
  }

  private List<Integer> columns(IntPredicate test) {
    return IntStream.range(0, table.width()).filter(test).boxed().toList();
  }
}
