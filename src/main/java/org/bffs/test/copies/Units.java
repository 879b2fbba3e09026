package org.bffs.test.copies;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.support.Seeds;
import org.bffs.test.PreparedSample;
import org.bffs.test.SamplePair;
import org.bffs.test.Settings;

/** A pair with the near-copies in each sample collapsed: one member stands for each group. */
public final class Units {
  private final int[] members;
  private final SamplePair pair;

  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  private record Collapsed(int[] members, PreparedSample sample) {}

  private Units(SamplePair whole) {
    Collapsed a = collapsed(whole.a());
    Collapsed b = collapsed(whole.b());
    members =
        IntStream.concat(
                Arrays.stream(a.members()),
                Arrays.stream(b.members()).map(i -> i + whole.a().size()))
            .toArray();
    pair = whole.subset(a.sample(), b.sample(), members);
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

  /** How many sequences a sample keeps on its own. */
  public static int count(PreparedSample sample) {
    return collapsed(sample).members().length;
  }

  private static Collapsed collapsed(PreparedSample sample) {
    return sample.shared(
        Units.class,
        () -> {
          Settings settings = sample.settings();
          NearCopies copies =
              new NearCopies(
                  sample.space().letters(),
                  settings.get(Settings.COPY_THRESHOLD).orElse(NearCopies.DEFAULT_THRESHOLD));
          int[] kept =
              oneOfEach(
                  copies.unitOfEach(sample.sequences()),
                  Seeds.stream(settings.get(Settings.SEED), "units", sample.fingerprint()));
          return new Collapsed(kept, sample.subset(kept));
        });
  }

  /** A random member of each, in their order: the longest would make the sample look longer. */
  private static int[] oneOfEach(int[] unitOfMember, UniformRandomProvider random) {
    int[] chosen = new int[Arrays.stream(unitOfMember).max().orElse(-1) + 1];
    int[] met = new int[chosen.length];
    for (int member = 0; member < unitOfMember.length; member++) {
      if (random.nextInt(++met[unitOfMember[member]]) == 0) {
        chosen[unitOfMember[member]] = member;
      }
    }
    Arrays.sort(chosen);
    return chosen;
  }
}
