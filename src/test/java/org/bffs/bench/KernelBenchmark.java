package org.bffs.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.bffs.resample.PermutationTest;
import org.bffs.resample.TestResult;
import org.bffs.statistic.BatchKernel;
import org.bffs.statistic.LabelBatch;
import org.bffs.tree.Forest;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Microseconds for one permutation of the reference pair on one thread. Run by bench/speed. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
// The options that bin/bffs sets.
@Fork(
    value = 1,
    jvmArgsAppend = {
      "-XX:CompileCommand=dontinline,org.bffs.statistic.LaneLoops::*",
      "-XX:FreqInlineSize=60",
      "-XX:InlineSmallCode=500",
      "-XX:MaxInlineLevel=5",
      "-XX:Tier4BackEdgeThreshold=2000000",
      "-XX:MaxVectorSize=32"
    })
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
public class KernelBenchmark {
  private static final int PERMUTATIONS = 9999;

  @Param("../shared/baseline/reference-pair.txt")
  public String file;

  private ReferencePair samples;
  private BatchKernel kernel;
  private LabelBatch labels;
  private long seed;
  private int labelsToAdd;
  private final int[][] rows = new int[96][LabelBatch.MAX_LANES / 4];
  private final int[] sum = new int[LabelBatch.MAX_LANES / 4];

  @Setup
  public void load() throws IOException {
    samples = ReferencePair.read(Path.of(file));
    kernel = new BatchKernel(samples.pool(), PermutationTest.DEFAULT.weightings());
    labels = PermutationTest.DEFAULT.splits(samples.pool(), null).batch(0);
    Forest forest = samples.pool().forest();
    for (int node = 0; node < forest.size(); node++) {
      labelsToAdd += Math.min(forest.holderCount(node), forest.trees() - forest.holderCount(node));
    }
  }

  /** What no kernel of this kind can avoid: one addition of a byte for each label that counts. */
  @Benchmark
  @OperationsPerInvocation(LabelBatch.MAX_LANES)
  public int[] additionsAlone() {
    for (int done = 0; done < labelsToAdd; done += 6) {
      int at = done % rows.length;
      add(sum, rows[at], rows[at + 1], rows[at + 2], rows[at + 3], rows[at + 4], rows[at + 5]);
    }
    return sum;
  }

  private static void add(int[] sum, int[] a, int[] b, int[] c, int[] d, int[] e, int[] f) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a[i] + b[i] + c[i] + d[i] + e[i] + f[i];
    }
  }

  /** The kernel alone, on splits that are already drawn. */
  @Benchmark
  @OperationsPerInvocation(LabelBatch.MAX_LANES)
  public double[][] kernel() {
    return kernel.evaluate(labels);
  }

  /** A whole test of 999 permutations within a run, where pairs of one size share their splits. */
  @Benchmark
  @OperationsPerInvocation(999)
  public List<TestResult> testWithSharedSplits() {
    return PermutationTest.DEFAULT.withPermutations(999).run(samples.pool());
  }

  /** A whole test that draws its own splits, as the baseline does. */
  @Benchmark
  @OperationsPerInvocation(PERMUTATIONS)
  public List<TestResult> testWithFreshSplits() {
    return PermutationTest.DEFAULT
        .withPermutations(PERMUTATIONS)
        .withSeed(seed++)
        .run(samples.pool());
  }
}
