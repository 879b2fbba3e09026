package org.bffs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.bffs.analysis.Comparisons;
import org.bffs.analysis.PairTester;
import org.bffs.analysis.Reachability;
import org.bffs.analysis.ResultsCorrector;
import org.bffs.analysis.Shard;
import org.bffs.io.Cells;
import org.bffs.io.Source;
import org.bffs.io.Spool;
import org.bffs.io.UsageException;
import org.bffs.resample.Correction;
import org.bffs.resample.PermutationTest;
import org.bffs.store.Column;
import org.bffs.store.ResultsFile;
import org.bffs.store.ShardMark;
import org.bffs.store.TreeFiles;
import org.bffs.support.Seeds;
import org.bffs.support.Version;
import org.bffs.test.control.Controls;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options and the work that bffs-permute and bffs-run share: from trees to results. */
final class Testing {
  @Mixin WeightOptions weights;

  @Option(
      names = "--permutations",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Random splits for each pair. If there are no more splits, all are taken.")
  int permutations = PermutationTest.DEFAULT.permutations();

  @Option(
      names = "--alpha",
      paramLabel = "X",
      converter = Converters.Level.class,
      description = "Level of significance, for the verdict and the critical value.")
  double alpha = PermutationTest.DEFAULT.alpha();

  @Option(
      names = "--correction",
      paramLabel = "NAME",
      description = "For testing many pairs: bh, holm, bonferroni or none, within each theta.")
  Correction correction = Correction.BH;

  @Mixin PairsOption pairs;

  @Option(
      names = "--split",
      description = "Test two random halves of each sample against each other, as a check.")
  boolean split;

  @Mixin ControlOptions controls;

  @Option(
      names = "--stop-after",
      paramLabel = "N",
      converter = Converters.NotNegative.class,
      description =
          "Stop a pair once N splits have reached its W; the p-value stays valid. 0 never stops.")
  int stopAfter;

  /** Refuses wrong usage that can be seen before any input is read. */
  void check() {
    if (split && pairs.path != null) {
      throw new UsageException("give --split or --pairs, not both");
    }
    if (permutations > PermutationTest.MAX_PERMUTATIONS) {
      throw new UsageException("--permutations may be at most " + PermutationTest.MAX_PERMUTATIONS);
    }
  }

  void writeResults(
      TreeFiles trees, Labels labels, Shard shard, long seed, int threads, OutputStream out)
      throws IOException {
    PermutationTest test =
        new PermutationTest(
            weights.resolve(trees.space().depth()), permutations, alpha, seed, stopAfter, 1);
    Comparisons all =
        split ? Comparisons.halves(trees, Messages::warn) : pairs.resolve(trees, labels);
    Comparisons mine = all.shard(shard.index(), shard.count());
    Reachability.check(mine, all.plan().size(), test, correction, Messages::warn);

    // With fewer pairs than threads, the spare ones share each pair's permutations.
    int acrossPairs = (int) Math.max(1, Math.min(threads, mine.plan().size()));
    PermutationTest threaded = test.withThreads(threads / acrossPairs);
    Controls control = controls.create(trees.space(), threaded);
    PairTester tester =
        new PairTester(threaded, control, controls.dependence.strata(labels), correction);
    if (shard.count() > 1) {
      int rowsOfPair = test.weightings().size();
      long run =
          Seeds.derive(
              all.fingerprint(),
              Version.number(),
              test,
              correction,
              control != null,
              controls.dependence.fingerprint(labels));
      ShardMark mark =
          new ShardMark(
              shard.index(),
              shard.count(),
              mine.plan().size() * rowsOfPair,
              all.plan().size() * rowsOfPair,
              Long.toUnsignedString(run, Character.MAX_RADIX));
      writeRows(trees, mine, tester, seed, threads, mark.toString(), out);
      return;
    }
    Spool uncorrected = new Spool();
    try (ResultsFile rows = ResultsFile.open(Source.of(Path.of("results")), uncorrected)) {
      writeRows(trees, mine, tester, seed, threads, Cells.NA, uncorrected);
      ResultsCorrector.write(rows, correction, out);
    }
  }

  private static void writeRows(
      TreeFiles trees,
      Comparisons comparisons,
      PairTester tester,
      long seed,
      int threads,
      String mark,
      OutputStream out)
      throws IOException {
    out.write(Column.headerLine(!mark.equals(Cells.NA)).getBytes(UTF_8));
    try (Progress progress = new Progress("Testing pairs", comparisons.plan().size())) {
      comparisons.run(
          trees,
          seed,
          threads,
          tester::prepare,
          (a, b) ->
              tester.test(a, b).stream()
                  .map(row -> row.set(Column.SHARD, mark).toLine())
                  .collect(Collectors.joining()),
          lines -> {
            try {
              out.write(lines.getBytes(UTF_8));
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
            progress.step();
          });
    }
  }
}
