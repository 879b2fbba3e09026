package org.bffs.cli;

import java.util.List;
import org.bffs.analysis.Comparisons;
import org.bffs.analysis.Shard;
import org.bffs.analysis.nearest.NearestPairs;
import org.bffs.store.TreeFiles;
import org.bffs.tree.NodeWeights;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The screen that chooses each sample's nearest others, in place of all pairs. */
final class NearestOption {
  @Option(
      names = "--nearest",
      paramLabel = "K",
      converter = Converters.Positive.class,
      description =
          "Only each sample's K nearest others, by distance. With --pairs, it only records that this screen chose those. Default: all pairs.")
  @Nullable Integer count;

  /** The pairs of both options. A shard has the choices of every Nth sample. */
  Comparisons resolve(
      PairsOption pairs,
      TreeFiles trees,
      Labels labels,
      List<NodeWeights> weightings,
      Shard shard,
      int threads) {
    if (count == null || pairs.path != null || trees.catalogue().size() < 2) {
      return pairs.resolve(trees, labels).shard(shard.index(), shard.count());
    }
    return Comparisons.listed(
        trees, NearestPairs.of(trees, weightings, count, shard, threads, Messages::warn));
  }
}
