package org.bffs.statistic;

import java.util.ArrayDeque;
import java.util.Deque;

/** One thread's buffers for {@link BatchKernel}. Reusing them keeps them in the nearest cache. */
final class Workspace {
  final int[] count = new int[LaneSums.WIDTH];
  final int[] leafCount = new int[LaneSums.WIDTH];
  final LeafTally tally = new LeafTally();

  private final Deque<WholeSums> freeWhole = new ArrayDeque<>();
  private final Deque<WideSums> freeWide = new ArrayDeque<>();

  WholeSums whole(double unit) {
    WholeSums sums = freeWhole.isEmpty() ? new WholeSums() : freeWhole.pop();
    sums.reset(unit);
    return sums;
  }

  WideSums wide() {
    return freeWide.isEmpty() ? new WideSums() : freeWide.pop();
  }

  /** Takes back spent sums; wide ones must be at zero. */
  void release(LaneSums sums) {
    if (sums instanceof WholeSums whole) {
      freeWhole.push(whole);
    } else {
      freeWide.push((WideSums) sums);
    }
  }
}
