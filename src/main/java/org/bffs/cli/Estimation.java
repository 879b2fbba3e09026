package org.bffs.cli;

import java.io.IOException;
import java.io.OutputStream;
import org.bffs.analysis.Shard;
import org.bffs.analysis.TreeEstimation;
import org.bffs.input.SequenceSamples;
import picocli.CommandLine.Mixin;

/** The options that lead from sequence files to a tree file. */
final class Estimation {
  @Mixin InputOptions input;
  @Mixin EstimatorOptions estimator;

  void writeTrees(long seed, int threads, Labels labels, Shard shard, OutputStream out)
      throws IOException {
    estimator.check();
    try (SequenceSamples read = input.read(seed, labels)) {
      TreeEstimation.write(
          read.samples(), estimator.space(read.alphabet()), shard, threads, out, Messages::warn);
    }
  }
}
