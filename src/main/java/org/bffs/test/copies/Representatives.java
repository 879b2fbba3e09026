package org.bffs.test.copies;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The member of a sample that stands for each group of copies, and how many it stands for. */
final class Representatives {
  private final List<String> sequences;
  private final int[] chosen;
  private final int[] sizes;

  /** Among the members from {@code from} up to {@code to}. */
  private Representatives(List<String> sequences, int[] groups, int from, int to) {
    this.sequences = sequences;
    chosen = new int[groups.length];
    sizes = new int[groups.length];
    for (int member = from; member < to; member++) {
      int group = groups[member];
      // By lot: the longest would make the sample look longer.
      if (sizes[group]++ == 0 || lot(sequences.get(member)) < lotOf(group)) {
        chosen[group] = member;
      }
    }
  }

  /** For each member of one sample, the one that stands for it. */
  static int[] within(List<String> sequences, int[] groups) {
    Representatives all = new Representatives(sequences, groups, 0, groups.length);
    return Arrays.stream(groups).map(group -> all.chosen[group]).toArray();
  }

  /** The same for the first n members and the others, whose groups may span both samples. */
  static int[] across(List<String> sequences, int[] groups, int n) {
    Representatives a = new Representatives(sequences, groups, 0, n);
    Representatives b = new Representatives(sequences, groups, n, groups.length);
    if (a.draws() < b.draws()) {
      a.yieldTo(b);
    } else if (b.draws() < a.draws()) {
      b.yieldTo(a);
    }
    return IntStream.range(0, groups.length).map(i -> (i < n ? a : b).chosen[groups[i]]).toArray();
  }

  /** As good as a random number, but the same under every seed and order of records. */
  static long lot(String sequence) {
    return WordHasher.mix(sequence.hashCode());
  }

  /**
   * Collapsing takes more of the common sequences from a larger sample, which would then seem more
   * varied. So the smaller leaves some shared groups to it: so many that, were labels random, a
   * group of any size would stand in the two samples in the ratio of their sizes.
   */
  private void yieldTo(Representatives larger) {
    double share = draws() / (draws() + larger.draws());
    double usual = usualSize();
    double usualInLarger = larger.usualSize();
    // The first is always kept, so the sample cannot end up empty.
    double credit = 1;
    for (int group : groupsByLot()) {
      if (larger.sizes[group] > 0) {
        double size = Math.max(2, sizes[group] / usual + larger.sizes[group] / usualInLarger);
        double allHere = StrictMath.pow(share, size);
        double allThere = StrictMath.pow(1 - share, size);
        if (credit >= 1) {
          credit--;
        } else {
          chosen[group] = larger.chosen[group];
        }
        credit += (share / (1 - share) * (1 - allHere) - allHere) / (1 - allHere - allThere);
      }
    }
  }

  /** The sample's size, were it not for the copies that its typical sequence has. */
  private double draws() {
    return Arrays.stream(sizes).sum() / usualSize();
  }

  private double usualSize() {
    int[] sorted = Arrays.stream(sizes).filter(size -> size > 0).sorted().toArray();
    return sorted[(sorted.length - 1) / 2];
  }

  private List<Integer> groupsByLot() {
    return IntStream.range(0, sizes.length)
        .filter(group -> sizes[group] > 0)
        .boxed()
        .sorted(Comparator.comparingLong(this::lotOf))
        .toList();
  }

  private long lotOf(int group) {
    return lot(sequences.get(chosen[group]));
  }
}
