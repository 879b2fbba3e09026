package org.bffs.analysis;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.input.SequenceSample;
import org.bffs.store.TreeFileWriter;
import org.bffs.tree.TreeSpace;

/** From samples of sequences to their tree file. */
public final class TreeEstimation {
  private TreeEstimation() {}

  /** Writes one shard of the samples, which are dealt out in name order. */
  public static void write(
      List<SequenceSample> all, TreeSpace.Context space, Shard shard, int threads, OutputStream out)
      throws IOException {
    List<SequenceSample> samples =
        IntStream.range(0, all.size())
            .filter(rank -> rank % shard.count() == shard.index() - 1)
            .mapToObj(all::get)
            .toList();
    try (TreeFileWriter writer = new TreeFileWriter(space);
        EstimatedTrees trees = new EstimatedTrees(samples, space, threads)) {
      for (SequenceSample sample : samples) {
        writer.add(sample.name(), trees.next(sample.size()), sample.counts());
      }
      writer.writeTo(out);
    }
  }
}
