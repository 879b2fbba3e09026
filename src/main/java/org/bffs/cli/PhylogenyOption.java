package org.bffs.cli;

import java.nio.file.Path;
import java.util.List;
import org.bffs.analysis.GivenPhylogenies;
import org.bffs.input.newick.TipIndex;
import org.bffs.store.TreeFiles;
import org.bffs.test.Phylogenies;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The user's own phylogenies, in place of kinship estimated from the sequences. */
final class PhylogenyOption {
  @Option(
      names = "--phylogeny",
      paramLabel = "PATH",
      description =
          "Newick or NEXUS trees, or a folder of them, with sequence ids as tips. Default: estimate kinship.")
  @Nullable Path path;

  /** Null if none is given. */
  @Nullable Phylogenies read(TreeFiles trees, Labels labels) {
    if (path == null) {
      return null;
    }
    return GivenPhylogenies.of(
        new TipIndex(labels.expand(List.of(path))),
        labels.source(path).label(),
        trees,
        Messages::warn);
  }
}
