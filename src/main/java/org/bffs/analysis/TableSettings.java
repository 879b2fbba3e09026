package org.bffs.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.bffs.resample.PermutationTest;
import org.bffs.store.TreeFiles;
import org.bffs.store.table.ResultRow;
import org.bffs.store.table.ResultTable;
import org.bffs.store.table.Results;
import org.bffs.store.table.RunCells;
import org.bffs.support.Column;
import org.bffs.test.Settings;
import org.bffs.test.paper.PaperTest;
import org.bffs.tree.Halves;
import org.jspecify.annotations.Nullable;

/** One walk that checks a table to be of one run and of these trees, and reads its settings. */
final class TableSettings {
  private final ResultRow first;
  private final Map<String, Integer> sizes = new HashMap<>();
  private final Set<String> thetas = new TreeSet<>();
  private int mostPermutations = 1;
  private boolean halves = true;

  TableSettings(Results rows, ResultRow first, @Nullable TreeFiles trees) {
    this.first = first;
    if (trees != null) {
      trees.catalogue().forEach(sample -> sizes.put(sample.name(), sample.size()));
    }
    rows.forEach(this::add);
  }

  Settings settings() {
    Settings settings = RunCells.settings(first);
    if (first.has(ResultTable.THETA)) {
      settings = settings.parse(Settings.THETA, String.join(",", thetas));
    }
    return first.has(ResultTable.SETTINGS)
        ? settings
        : settings
            .with(Settings.PERMUTATIONS, mostPermutations)
            .with(Settings.CONTROLS, first.hasControls())
            .with(Settings.SPLIT, halves);
  }

  private void add(ResultRow row) {
    RunCells.requireSameRun(row, first);
    if (row.hasControls() != first.hasControls()
        || row.has(ResultTable.THETA) != first.has(ResultTable.THETA)) {
      throw row.fault("this row is of another run than the first row");
    }
    thetas.add(row.theta());
    mostPermutations = Math.max(mostPermutations, row.count(PaperTest.PERMUTATIONS));
    if (mostPermutations > PermutationTest.MAX_PERMUTATIONS) {
      throw row.fault("permutations may be at most " + PermutationTest.MAX_PERMUTATIONS);
    }
    // The names in the tree files tell halves from samples that are merely named like them.
    halves =
        halves
            && Halves.names(Halves.whole(row.sampleA()))
                .equals(List.of(row.sampleA(), row.sampleB()))
            && !sizes.containsKey(row.sampleA());
    requireSize(row, row.sampleA(), ResultTable.N_A);
    requireSize(row, row.sampleB(), ResultTable.N_B);
  }

  private void requireSize(ResultRow row, String sample, Column column) {
    if (row.count(column) < 1) {
      throw row.fault(column + " is " + row.cell(column) + ", but a sample has at least one tree");
    }
    Integer size = sizes.isEmpty() ? Integer.valueOf(row.count(column)) : sizes.get(sample);
    if (size == null) {
      String whole = Halves.whole(sample);
      Integer both = sizes.get(whole);
      if (both == null) {
        throw row.fault("the sample '" + sample + "' is in none of the tree files");
      }
      size = (both + Halves.names(whole).indexOf(sample)) / 2;
    }
    if (size != row.count(column)) {
      throw row.fault(
          column + " is " + row.cell(column) + ", but '" + sample + "' has " + size + " trees");
    }
  }
}
