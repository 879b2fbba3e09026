package org.bffs.store.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The {@code shard} cell, from which a merge tells that it has every row of one run.
 *
 * @param index from 1
 * @param run a fingerprint of the samples, the pairs and the options
 */
public record ShardMark(int index, int count, long rows, long rowsOfRun, String run) {
  private static final Pattern FORM =
      Pattern.compile("(\\d{1,9})/(\\d{1,9}):(\\d{1,18})/(\\d{1,18}):(\\w+)");

  public static ShardMark of(ResultRow row) {
    Matcher parts = FORM.matcher(row.cell(ResultTable.SHARD));
    if (!parts.matches()) {
      throw row.fault("the shard cell is damaged");
    }
    return new ShardMark(
        Integer.parseInt(parts.group(1)),
        Integer.parseInt(parts.group(2)),
        Long.parseLong(parts.group(3)),
        Long.parseLong(parts.group(4)),
        parts.group(5));
  }

  public boolean isOfSameRun(ShardMark other) {
    return count == other.count && rowsOfRun == other.rowsOfRun && run.equals(other.run);
  }

  @Override
  public String toString() {
    return index + "/" + count + ":" + rows + "/" + rowsOfRun + ":" + run;
  }
}
