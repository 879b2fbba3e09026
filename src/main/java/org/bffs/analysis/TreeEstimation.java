package org.bffs.analysis;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bffs.input.SequenceSample;
import org.bffs.store.TreeFileWriter;
import org.bffs.tree.Member;
import org.bffs.tree.Saturation;
import org.bffs.tree.TreeSpace;

/** From samples of sequences to their tree file. */
public final class TreeEstimation {
  private TreeEstimation() {}

  /** Writes one shard of the samples, which are dealt out in name order. */
  public static void write(
      List<SequenceSample> all,
      TreeSpace.Context space,
      Shard shard,
      int threads,
      OutputStream out,
      Consumer<String> warn)
      throws IOException {
    TreeWarnings warnings = new TreeWarnings(space);
    List<SequenceSample> samples =
        IntStream.range(0, all.size())
            .filter(rank -> rank % shard.count() == shard.index() - 1)
            .mapToObj(all::get)
            .toList();
    try (TreeFileWriter writer = new TreeFileWriter(space);
        EstimatedTrees trees = new EstimatedTrees(samples, space, threads)) {
      for (SequenceSample sample : samples) {
        IntStream.Builder nodes = IntStream.builder();
        StrandProfile words = new StrandProfile();
        Consumer<Member> observer =
            member -> {
              nodes.add(member.tree().size());
              if (warnings.checksStrands()) {
                words.add(member);
              }
            };
        writer.add(
            sample.name(),
            trees.next(sample.size(), observer),
            sample.counts(),
            sample.accession());
        warnings.add(sample.name(), Saturation.median(nodes.build().toArray()), words);
      }
      writer.writeTo(out);
    }
    warnings.tell(warn);
  }
}
