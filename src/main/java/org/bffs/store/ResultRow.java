package org.bffs.store;

import java.util.Arrays;
import java.util.List;
import org.bffs.io.Cells;
import org.bffs.io.InputException;
import org.bffs.resample.Correction;
import org.bffs.resample.Splits;
import org.bffs.test.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * One row of the results table. Cells stay text until asked for, so a merge copies most of them
 * untouched; a cell that does not parse is an input error at its line.
 */
@SuppressWarnings("EnumOrdinal") // a column's ordinal is its place in the table
public final class ResultRow {
  private final String[] cells;
  private final String source;
  private final long line;

  /** A row of NA, to be filled. */
  public ResultRow() {
    this("results", 0);
  }

  ResultRow(String source, long line) {
    this.source = source;
    this.line = line;
    cells = new String[Column.ALL.size()];
    Arrays.fill(cells, Cells.NA);
  }

  public String sampleA() {
    return Cells.parseText(cell(Column.SAMPLE_A));
  }

  public String sampleB() {
    return Cells.parseText(cell(Column.SAMPLE_B));
  }

  /** The cell as written. That of THETA is NA for listed weights. */
  public String cell(Column column) {
    return cells[column.ordinal()];
  }

  /** NaN for NA. */
  public double number(Column column) {
    try {
      return Cells.parseNumber(cell(column));
    } catch (NumberFormatException e) {
      throw badCell(column, "a number");
    }
  }

  /** A number from 0 to 1; NaN for NA. */
  public double probability(Column column) {
    double p = number(column);
    if (p < 0 || p > 1) {
      throw badCell(column, "a probability");
    }
    return p;
  }

  public int count(Column column) {
    try {
      return Integer.parseUnsignedInt(cell(column));
    } catch (NumberFormatException e) {
      throw badCell(column, "a whole number");
    }
  }

  public boolean exact() {
    return Boolean.parseBoolean(cell(Column.EXACT));
  }

  /** The least p-value that the pair's sizes and strata allow, with any number of permutations. */
  public double smallestP() {
    double bySizes = Splits.smallestP(count(Column.N_A), count(Column.N_B));
    return exact() ? Math.max(bySizes, 1.0 / count(Column.PERMUTATIONS)) : bySizes;
  }

  public long seed() {
    try {
      return Long.parseLong(cell(Column.SEED));
    } catch (NumberFormatException e) {
      throw badCell(Column.SEED, "a whole number");
    }
  }

  public Correction correction() {
    return named(Column.CORRECTION, List.of(Correction.values()));
  }

  public boolean hasControls() {
    return !cell(Column.UNITS_A).equals(Cells.NA);
  }

  /** Null without controls, and in a shard. */
  public @Nullable Verdict verdict() {
    return cell(Column.VERDICT).equals(Cells.NA)
        ? null
        : named(Column.VERDICT, List.of(Verdict.values()));
  }

  /** Whether the row is of a shard, and so not yet corrected. */
  public boolean isOfShard() {
    return !cell(Column.SHARD).equals(Cells.NA);
  }

  /** Sets a cell to the text of a value that needs no formatting. */
  public ResultRow set(Column column, Object cell) {
    cells[column.ordinal()] = cell.toString();
    return this;
  }

  public ResultRow setNumber(Column column, double value) {
    return set(column, Cells.number(value));
  }

  /** The row with its line end; the shard's cell is written only if there is one. */
  public String toLine() {
    StringBuilder text = new StringBuilder(256).append(cells[0]);
    for (int i = 1, end = cells.length - (isOfShard() ? 0 : 1); i < end; i++) {
      text.append('\t').append(cells[i]);
    }
    return text.append('\n').toString();
  }

  /** An input error at this row. */
  public InputException fault(String cause) {
    return new InputException(source, line, cause);
  }

  private <T> T named(Column column, List<T> choices) {
    for (T choice : choices) {
      if (choice.toString().equals(cell(column))) {
        return choice;
      }
    }
    throw badCell(column, "one of " + choices);
  }

  private InputException badCell(Column column, String wanted) {
    return fault(column + " is '" + cell(column) + "', which is not " + wanted);
  }
}
