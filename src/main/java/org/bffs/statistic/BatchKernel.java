package org.bffs.statistic;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bffs.support.Memo;
import org.bffs.tree.NodeWeights;

/**
 * {@link LinearPass} for up to 2,048 splits of one pair at once, one to a vector lane.
 *
 * <p>Holders are counted in bytes, once for all weightings. Most nodes are leaves or belong to a
 * single tree, and those never leave the bytes: siblings are tallied together and weighted once.
 * The rest is summed in exact 32-bit integers wherever the range allows, and in doubles above. The
 * cost is about one vector addition for each node of each tree and 32 splits.
 */
public final class BatchKernel {
  private static final ThreadLocal<Workspace> IDLE = new ThreadLocal<>();

  private final TreePair pair;
  private final List<NodeWeights> weightings;
  private final Memo memo = new Memo();
  private final Scale[] scales;
  private final double[] observed;
  private final BigInteger[] exactObserved;

  public BatchKernel(TreePair pair, List<NodeWeights> weightings) {
    this.pair = pair;
    this.weightings = weightings;

    scales = new Scale[weightings.size()];
    observed = new double[scales.length];
    exactObserved = new BigInteger[scales.length];
    for (int i = 0; i < scales.length; i++) {
      scales[i] = new Scale(pair, weightings.get(i));
      observed[i] = pair.w(weightings.get(i));
    }
  }

  /** W of the samples as given. */
  public double observed(int weighting) {
    return observed[weighting];
  }

  /** No value of W from this kernel is further than this from the true one. */
  public double rounding(int weighting) {
    return scales[weighting].rounding;
  }

  /** W by weighting and lane. Every lane must put exactly n trees in A. Thread-safe. */
  public double[][] evaluate(LabelBatch labels) {
    Route route = memo.get(Route.class, () -> new Route(pair.forest()));
    // Taken out while in use, so that a walk that fails cannot leave dirty sums for the next.
    Workspace work = IDLE.get();
    IDLE.remove();
    work = work == null ? new Workspace() : work;
    double[][] w = new BatchWalk(pair, route, scales, labels, work).run();
    IDLE.set(work);
    return w;
  }

  /**
   * The same for a test that only counts: a lane that stays below its floor under every weighting
   * may be given as negative infinity.
   */
  public double[][] evaluate(LabelBatch labels, double[] floors) {
    if (pair.forest().trees() > Ceiling.MOST_TREES) {
      return evaluate(labels);
    }
    int[] open =
        pair.ceiling(weightings.get(weightings.size() - 1)).open(labels, weightings, floors);
    return labels.evaluate(open, floors.length, this::evaluate);
  }

  /** By weighting, a value of W that is surely below the observed. */
  public double[] belowObserved() {
    return IntStream.range(0, observed.length)
        .mapToDouble(i -> observed[i] - 4 * rounding(i))
        .toArray();
  }

  /** Whether a lane's W, evaluated as {@code w}, is at or above the observed W, decided exactly. */
  public boolean reachesObserved(int weighting, double w, LabelBatch labels, int lane) {
    Scale scale = scales[weighting];
    if (Math.abs(w - observed[weighting]) > 2 * scale.rounding) {
      return w > observed[weighting];
    }
    if (scale.resolution > 4 * scale.rounding) {
      return true;
    }
    return exact(weighting, tree -> labels.isInA(tree, lane)).compareTo(exactObserved(weighting))
        >= 0;
  }

  private synchronized BigInteger exactObserved(int weighting) {
    if (exactObserved[weighting] == null) {
      exactObserved[weighting] = exact(weighting, tree -> tree < pair.n());
    }
    return exactObserved[weighting];
  }

  private BigInteger exact(int weighting, IntPredicate inA) {
    return ExactPass.scaledW(pair, weightings.get(weighting), inA);
  }
}
