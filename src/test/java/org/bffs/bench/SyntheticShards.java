package org.bffs.bench;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.bffs.analysis.PairPlan;
import org.bffs.io.Cells;
import org.bffs.store.table.ResultRow;
import org.bffs.store.table.ResultTable;
import org.bffs.store.table.RowWriter;
import org.bffs.store.table.RunCells;
import org.bffs.store.table.ShardMark;
import org.bffs.support.Column;
import org.bffs.test.PairTest;
import org.bffs.test.PairTests;
import org.bffs.test.Settings;
import org.bffs.test.control.CopiesControl;
import org.bffs.test.paper.PaperTest;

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
    for (Column column :
        List.of(ResultTable.N_A, ResultTable.N_B, CopiesControl.UNITS_A, CopiesControl.UNITS_B)) {
      row.set(column, 50);
    }
    Map.of(
            ResultTable.THETA,
            0.35,
            PaperTest.W,
            11.041104375,
            PaperTest.PERMUTATIONS,
            9999,
            PaperTest.EXACT,
            false)
        .forEach(row::set);
    RunCells.of(Settings.DEFAULT).forEach(row::set);
    PairTests.all().forEach(test -> row.set(test.least(), pValues[0]));
    for (int index = 1; index <= shards; index++) {
      PairPlan part = all.shard(index - 1, shards);
      row.set(
          ResultTable.SHARD, new ShardMark(index, shards, part.size(), all.size(), "synthetic"));
      try (OutputStream out =
          new BufferedOutputStream(Files.newOutputStream(Path.of(args[0], index + ".tsv")))) {
        RowWriter table = ResultTable.writer(out, true);
        part.forEach(
            (a, b) -> {
              row.set(ResultTable.SAMPLE_A, names[a]);
              row.set(ResultTable.SAMPLE_B, names[b]);
              for (PairTest test : PairTests.all()) {
                row.set(test.p(), pValues[random.nextInt(1 + random.nextInt(pValues.length))]);
              }
              table.write(row);
            });
      }
    }
  }
}
