package org.bffs.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.bffs.analysis.Comparisons;
import org.bffs.input.PairsTable;
import org.bffs.store.TreeFiles;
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
    if (path == null) {
      return Comparisons.all(trees);
    }
    Set<String> known =
        trees.catalogue().stream().map(TreeFiles.Entry::name).collect(Collectors.toSet());
    return Comparisons.listed(
        trees,
        PairsTable.read(labels.source(path), known, Messages::warn).stream()
            .map(pair -> List.of(pair.a(), pair.b()))
            .toList());
  }
}
