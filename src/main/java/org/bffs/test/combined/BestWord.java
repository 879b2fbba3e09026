package org.bffs.test.combined;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.bffs.statistic.LabelBatch;
import org.bffs.support.Memo;
import org.bffs.test.words.Words;

/** The largest squared score that any word's number of holders in sample A has. */
final class BestWord {
  /** A word is left out if no split could give it this squared score, or a third of the members. */
  private static final double BAR = 8;

  private static final int KEPT_BATCHES = 64;

  private final Pool pool;
  private final Map<Key, WordClass> classes = new LinkedHashMap<>();
  private final Memo batches = new Memo();

  /** The members counted for a word: their law, their number, and the range that they have in A. */
  private record Key(CountLaw law, int counted, int fewest, int most) {}

  private BestWord(Pool pool) {
    this.pool = pool;
    double bar = Math.min(BAR, pool.size() / 3.0);
    // Without strata the number of holders alone decides, and most words are passed over by it.
    boolean[] hopeless = new boolean[pool.size() + 1];
    Map<Key, Boolean> reaches = new HashMap<>();
    int[] inStratum = new int[pool.strata()];
    for (int length : Words.lengths(pool.pair())) {
      Words words = Words.of(pool.pair(), length);
      for (int word = 0; word < words.size(); word++) {
        int holders = words.holderCount(word);
        if (holders == 1 || hopeless[holders]) {
          continue;
        }
        int[] counted =
            2 * holders > pool.size() ? others(words.holders(word)) : words.holders(word);
        Key key = key(counted, inStratum);
        if (reaches.computeIfAbsent(key, unused -> best(key) >= bar - Columns.NOTHING)) {
          classes
              .computeIfAbsent(key, unused -> new WordClass(key.law(), key.counted()))
              .entries()
              .add(new WordClass.Entry(words, word, counted));
        } else {
          hopeless[holders] = pool.strata() == 1;
        }
      }
    }
  }

  static BestWord of(Pool pool) {
    return pool.pair().shared(BestWord.class, () -> new BestWord(pool));
  }

  private int[] others(int[] holders) {
    int[] others = new int[pool.size() - holders.length];
    for (int member = 0, found = 0; found < others.length; member++) {
      if (member - found == holders.length || holders[member - found] != member) {
        others[found++] = member;
      }
    }
    return others;
  }

  private Key key(int[] counted, int[] inStratum) {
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

  private static double best(Key key) {
    return WordClass.square(Math.max(-key.law().z(key.fewest()), key.law().z(key.most())));
  }

  Collection<WordClass> classes() {
    return classes.values();
  }

  double[] values(Lanes lanes) {
    int[] steps = steps(lanes.index(), lanes::labels);
    double[] values = new double[steps.length];
    for (int lane = 0; lane < values.length; lane++) {
      values[lane] = steps[lane] / WordClass.STEPS;
    }
    return values;
  }

  /** The same in whole steps. Those of the pair's first splits are kept for the list of words. */
  int[] steps(int index, Supplier<LabelBatch> labels) {
    return index >= 0 && index < KEPT_BATCHES
        ? batches.get(index, () -> evaluate(labels.get()))
        : evaluate(labels.get());
  }

  private int[] evaluate(LabelBatch labels) {
    int width = labels.width();
    int[] best = new int[4 * width];
    int[] buffer = new int[width];
    int[] most = new int[width];
    int[] least = new int[width];
    for (WordClass words : classes.values()) {
      words.raise(labels, best, buffer, most, least);
    }
    return best;
  }
}
