package org.bffs.test.combined;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.bffs.statistic.LabelBatch;

/**
 * Of many sets of members, the one that a split divides most unevenly: the largest squared score of
 * a set's count in sample A.
 *
 * @param <T> what a set stands for
 */
final class Scan<T> {
  /** A set is left out if no split could give it this squared score, or a third of the members. */
  private static final double BAR = 8;

  private final Pool pool;
  private final Map<Key, SetClass<T>> classes = new LinkedHashMap<>();
  private final Map<Key, Boolean> reaches = new HashMap<>();
  private final boolean[] hopeless;
  private final int[] inStratum;

  /** The members counted for a set: their law, their number, and the range that they have in A. */
  private record Key(CountLaw law, int counted, int fewest, int most) {
    double best() {
      double z = Math.max(-law.z(fewest), law.z(most));
      return z * z;
    }
  }

  Scan(Pool pool) {
    this.pool = pool;
    inStratum = new int[pool.strata()];
    hopeless = new boolean[pool.size() + 1];
    hopeless[1] = true;
  }

  /** False if sets of this size are known to be left out, as most words are. */
  boolean wants(int size) {
    return !hopeless[size];
  }

  /** Adds a set, whose members are in rising order. */
  void add(T meaning, int[] members) {
    if (!wants(members.length)) {
      return;
    }
    boolean inverted = 2 * members.length > pool.size();
    int[] counted = inverted ? others(members) : members;
    Key key = key(counted);
    double bar = Math.min(BAR, pool.size() / 3.0) - Columns.NOTHING;
    if (reaches.computeIfAbsent(key, unused -> key.best() >= bar)) {
      classes
          .computeIfAbsent(
              key, unused -> new SetClass<>(key.law(), key.counted(), key.fewest(), key.most()))
          .entries()
          .add(new SetClass.Entry<>(meaning, counted, inverted));
    } else {
      // Without strata the size alone decides.
      hopeless[members.length] = pool.strata() == 1;
    }
  }

  private int[] others(int[] members) {
    int[] others = new int[pool.size() - members.length];
    for (int member = 0, found = 0; found < others.length; member++) {
      if (member - found == members.length || members[member - found] != member) {
        others[found++] = member;
      }
    }
    return others;
  }

  private Key key(int[] counted) {
    for (int member : counted) {
      inStratum[pool.stratum(member)]++;
    }
    CountLaw law = CountLaw.NONE;
    int fewest = 0;
    int most = 0;
    for (int member : counted) {
      int stratum = pool.stratum(member);
      int marked = inStratum[stratum];
      if (marked > 0) {
        int inA = pool.stratumInA(stratum);
        law = law.plus(CountLaw.of(pool.stratumSize(stratum), inA, marked));
        fewest += Math.max(0, marked + inA - pool.stratumSize(stratum));
        most += Math.min(marked, inA);
        inStratum[stratum] = 0;
      }
    }
    return new Key(law, counted.length, fewest, most);
  }

  Collection<SetClass<T>> classes() {
    return classes.values();
  }

  double[] values(Lanes lanes, double floor) {
    return values(steps(lanes.labels(), floor * SetClass.STEPS));
  }

  static double[] values(int[] steps) {
    double[] values = new double[steps.length];
    for (int lane = 0; lane < values.length; lane++) {
      values[lane] = steps[lane] / SetClass.STEPS;
    }
    return values;
  }

  /** By lane, in {@link SetClass#STEPS}. Sets that cannot reach the floor are skipped. */
  int[] steps(LabelBatch labels, double floor) {
    int width = labels.width();
    int[] best = new int[4 * width];
    int[] buffer = new int[width];
    int[] most = new int[width];
    int[] least = new int[width];
    for (SetClass<T> sets : classes.values()) {
      if (sets.highest() >= floor) {
        sets.raise(labels, best, buffer, most, least);
      }
    }
    return best;
  }
}
