package org.bffs.test.ancestry;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bffs.test.SamplePair;

/** How alike a pair's sequences usually are, as seen in some that were drawn at random. */
final class UsualLikeness {
  private static final int MOST = 256;

  private final Likeness likeness;
  private final int sizeOfA;
  private final int[] members;
  // Their numbers in the likeness.
  private final int[] places;

  private UsualLikeness(Likeness likeness, SamplePair pair, int[] members, int[] places) {
    this.likeness = likeness;
    this.members = members;
    this.places = places;
    sizeOfA = pair.a().size();
  }

  /** The first members of a random order. */
  static int[] drawn(int[] shuffled) {
    return Arrays.copyOf(shuffled, Math.min(MOST, shuffled.length));
  }

  /** Of a likeness that starts with the drawn members. */
  static UsualLikeness leading(Likeness likeness, SamplePair pair, int[] drawn) {
    return new UsualLikeness(likeness, pair, drawn, IntStream.range(0, drawn.length).toArray());
  }

  /** Of the likeness of all members. */
  static UsualLikeness within(Likeness ofAll, SamplePair pair, int[] drawn) {
    return new UsualLikeness(ofAll, pair, drawn, drawn);
  }

  /**
   * Whether two sequences of a sample usually share more words than chance gives. If not, no one
   * tree joins them. The genes or reads of two genomes would pair up by the hundred, and every pair
   * would span the same branch between the two.
   */
  boolean showsFamilies() {
    double excess = 0;
    for (int i = 0; i < members.length; i++) {
      for (int j = 0; j < i; j++) {
        if (members[i] < sizeOfA == members[j] < sizeOfA) {
          excess += likeness.excess(places[i], places[j]);
        }
      }
    }
    return excess >= 0;
  }

  /**
   * The distance within which this share of all pairs lie, not counting equal sequences. It takes
   * in at least as many pairs as there are sequences, since each may have a partner.
   */
  double distanceOfClosest(double share) {
    DoubleStream.Builder all = DoubleStream.builder();
    for (int i = 0; i < places.length; i++) {
      for (int j = 0; j < i; j++) {
        all.add(likeness.distance(places[i], places[j]));
      }
    }
    double[] sorted = all.build().filter(distance -> distance > 0).sorted().toArray();
    int rank = Math.max(places.length, (int) (share * sorted.length));
    return rank < sorted.length ? sorted[rank] : Double.POSITIVE_INFINITY;
  }
}
