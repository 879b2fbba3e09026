package org.bffs.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import org.bffs.analysis.PairPlan;
import org.bffs.io.Cells;
import org.bffs.store.Column;
import org.bffs.store.ResultRow;
import org.bffs.store.ShardMark;

/** FOLDER SAMPLES SHARDS: writes the shards of a run with random p-values, to load bffs-merge. */
public final class SyntheticShards {
  private SyntheticShards() {}

  public static void main(String[] args) throws IOException {
    String[] names = new String[Integer.parseInt(args[1])];
    Arrays.setAll(names, i -> String.format(Locale.ROOT, "F%05d", i));
    String[] pValues = new String[10_000];
    Arrays.setAll(pValues, i -> Cells.number((i + 1.0) / pValues.length));
    int shards = Integer.parseInt(args[2]);
    PairPlan all = PairPlan.all(names.length);
    SplittableRandom random = new SplittableRandom(1);
    ResultRow row = new ResultRow();
    for (Column column : new Column[] {Column.N_A, Column.N_B, Column.UNITS_A, Column.UNITS_B}) {
      row.set(column, 50);
    }
    row.set(Column.THETA, 0.35).set(Column.W, 11.041104375).set(Column.PERMUTATIONS, 9999);
    row.set(Column.EXACT, false).set(Column.ALPHA, 0.05).set(Column.CORRECTION, "bh");
    for (int index = 1; index <= shards; index++) {
      PairPlan part = all.shard(index - 1, shards);
      row.set(Column.SHARD, new ShardMark(index, shards, part.size(), all.size(), "synthetic"));
      try (Writer out = Files.newBufferedWriter(Path.of(args[0], index + ".tsv"))) {
        out.write(Column.headerLine(true));
        part.forEach(
            (a, b) -> {
              row.set(Column.SAMPLE_A, names[a]).set(Column.SAMPLE_B, names[b]);
              for (Column column :
                  new Column[] {
                    Column.P_VALUE, Column.P_COPIES, Column.P_LENGTH, Column.P_COMPOSITION
                  }) {
                row.set(column, pValues[random.nextInt(1 + random.nextInt(pValues.length))]);
              }
              try {
                out.write(row.toLine());
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
      }
    }
  }
}
