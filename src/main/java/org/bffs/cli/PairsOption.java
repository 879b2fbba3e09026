package org.bffs.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bffs.analysis.Comparisons;
import org.bffs.input.PairsTable;
import org.bffs.io.Source;
import org.bffs.store.TreeFiles;
import org.bffs.support.NamePair;
import org.bffs.tree.Halves;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which pairs of samples a step compares. */
final class PairsOption {
  @Option(
      names = "--pairs",
      paramLabel = "FILE",
      description = "Table with two sample names to a row: only these pairs. Default: all pairs.")
  @Nullable Path path;

  Comparisons resolve(TreeFiles trees, Labels labels) {
    return path == null
        ? Comparisons.all(trees)
        : Comparisons.listed(trees, read(labels.source(path), trees, false));
  }

  /** The pairs of a table, which may name the samples' halves if those were tested. */
  static List<NamePair> read(Source table, TreeFiles trees, boolean halved) {
    Set<String> known = new HashSet<>();
    Map<String, String> accessions = new HashMap<>();
    for (TreeFiles.Entry sample : trees.catalogue()) {
      known.add(sample.name());
      if (sample.accession() != null) {
        accessions.put(sample.name(), sample.accession());
      }
      if (halved && sample.size() > 1) {
        known.addAll(Halves.names(sample.name()));
      }
    }
    return PairsTable.read(table, known, accessions, Messages::warn);
  }
}
