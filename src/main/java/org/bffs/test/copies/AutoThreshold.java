package org.bffs.test.copies;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.bffs.test.PreparedSample;
import org.bffs.test.SamplePair;

/**
 * The choice of {@code --copy-threshold auto}. Copies arise within a sample, so the likeness that
 * sequences of different samples reach is that of mere relatives: the threshold is raised until few
 * of the smaller sample would have a copy in the larger.
 *
 * @param related whether groups of copies may span the samples
 */
record AutoThreshold(double identity, boolean related) {
  private static final double LOWEST = 0.8;
  private static final int SHORT = 25;
  private static final int MOST_PROBES = 64;
  private static final double FEW = 0.2;

  /** For a sample on its own. Peptides that differ in a letter or two need not be copies. */
  static double lowest(PreparedSample sample) {
    long peptides = sample.sequences().stream().filter(s -> s.length() < SHORT).count();
    return 2 * peptides > sample.size() ? 1 : LOWEST;
  }

  static AutoThreshold of(SamplePair pair) {
    double lowest = Math.min(lowest(pair.a()), lowest(pair.b()));
    if (Units.count(pair.a()) + Units.count(pair.b()) == pair.size()) {
      return new AutoThreshold(lowest, false);
    }
    boolean aIsSmaller = distinct(pair.a()).size() <= distinct(pair.b()).size();
    List<String> smaller = distinct(aIsSmaller ? pair.a() : pair.b());
    List<String> larger = distinct(aIsSmaller ? pair.b() : pair.a());
    double[] nearest =
        new NearCopies(larger, pair.space(), lowest)
            .nearestIdentities(smaller.subList(0, Math.min(smaller.size(), MOST_PROBES)));
    Arrays.sort(nearest);
    int last = nearest.length - 1;
    return new AutoThreshold(
        Math.max(lowest, stepAbove(nearest[last - (int) (FEW * nearest.length)])),
        nearest[last] > 0);
  }

  private static double stepAbove(double identity) {
    double steps = identity < 0.99 ? 100 : 1000;
    return Math.min(1, (Math.floor(identity * steps) + 1) / steps);
  }

  /** In an order that is as good as random. */
  private static List<String> distinct(PreparedSample sample) {
    return sample.shared(
        AutoThreshold.class,
        () ->
            sample.sequences().stream()
                .distinct()
                .sorted(Comparator.comparingLong(Representatives::lot))
                .toList());
  }
}
