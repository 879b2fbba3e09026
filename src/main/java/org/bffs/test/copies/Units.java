package org.bffs.test.copies;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.bffs.support.Workers;
import org.bffs.test.PreparedSample;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;
import org.bffs.tree.TreeSpace;

/** A pair with the near-copies in each sample collapsed: one member stands for each group. */
public final class Units {
  private final double threshold;

  private final int[] members;
  private final SamplePair pair;

  /** A sample collapsed on its own: the member that stands for each, and the sample of those. */
  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  private record Collapsed(int[] standIns, PreparedSample sample) {}

  private Units(SamplePair whole) {
    int n = whole.a().size();
    Workers.map(whole.threads(), 2, i -> collapsed(i == 0 ? whole.a() : whole.b()), done -> {});
    OptionalDouble given = whole.settings().get(Settings.COPY_THRESHOLD);
    AutoThreshold auto =
        given.isPresent() ? new AutoThreshold(given.getAsDouble(), false) : AutoThreshold.of(whole);
    threshold = auto.identity();
    if (auto.related()) {
      int[] groups = new NearCopies(whole.sequences(), whole.space(), threshold).groupOfEach();
      int[] standIns = Representatives.across(whole.sequences(), groups, n);
      members = kept(standIns, 0, whole.size());
      pair =
          whole.subset(
              whole.a().subset(kept(standIns, 0, n)),
              whole.b().subset(kept(standIns, n, whole.size())),
              members);
    } else {
      Collapsed a = collapsed(whole.a());
      Collapsed b = collapsed(whole.b());
      int[] standIns =
          IntStream.concat(Arrays.stream(a.standIns()), Arrays.stream(b.standIns()).map(i -> i + n))
              .toArray();
      members = kept(standIns, 0, whole.size());
      pair = whole.subset(a.sample(), b.sample(), members);
    }
  }

  public static Units of(SamplePair pair) {
    return pair.shared(Units.class, () -> new Units(pair));
  }

  /** The members that stand for the others, as a pair of their own. */
  public SamplePair pair() {
    return pair;
  }

  /** The number in the whole pair of one of those members. */
  public int member(int unit) {
    return members[unit];
  }

  /** The identity from which sequences were taken for copies. */
  public double threshold() {
    return threshold;
  }

  /** How many sequences a sample keeps on its own, or beside an unrelated one. */
  public static int count(PreparedSample sample) {
    return collapsed(sample).sample().size();
  }

  private static Collapsed collapsed(PreparedSample sample) {
    return sample.shared(
        Units.class,
        () -> {
          List<String> sequences = sample.sequences();
          NearCopies copies =
              new NearCopies(
                  sequences,
                  (TreeSpace.Context) sample.space(),
                  sample
                      .settings()
                      .get(Settings.COPY_THRESHOLD)
                      .orElse(AutoThreshold.lowest(sample)));
          int[] standIns = Representatives.within(sequences, copies.groupOfEach());
          return new Collapsed(standIns, sample.subset(kept(standIns, 0, standIns.length)));
        });
  }

  /** Those that stand for themselves, counted from the first of the range. */
  private static int[] kept(int[] standIns, int from, int to) {
    return IntStream.range(from, to).filter(i -> standIns[i] == i).map(i -> i - from).toArray();
  }
}
