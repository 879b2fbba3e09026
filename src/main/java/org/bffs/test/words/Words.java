package org.bffs.test.words;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.bffs.test.PreparedSample;
import org.bffs.test.SamplePair;

/**
 * The words of one length that some sequences hold, in the order of the alphabet, each with its
 * holders in rising order.
 */
public final class Words {
  // Where the sequences hold more words than 4,096 each, within these limits in all, only a share
  // of all words is kept.
  private static final long HELD_EACH = 1 << 12;
  private static final long ALWAYS_HELD = 1 << 20;
  private static final long MOST_HELD = 1 << 23;

  /** Shorter sequences take the word lengths of this one: their motifs are no shorter. */
  private static final int SHORTEST_SEQUENCE = 400;

  private final Spelling spelling;
  private final int thinning;
  private final int members;
  private final int[] codes;
  private final int[] starts;
  private final int[] holders;
  private final int[] counts;

  private record Key(int length, int thinning) {}

  Words(
      Spelling spelling,
      int thinning,
      int members,
      int[] codes,
      int[] starts,
      int[] holders,
      int[] counts) {
    this.spelling = spelling;
    this.thinning = thinning;
    this.members = members;
    this.codes = codes;
    this.starts = starts;
    this.holders = holders;
    this.counts = counts;
  }

  /**
   * The words of a pair, with members numbered as the pair numbers them. Which are kept depends on
   * the pooled sequences alone, never on their samples.
   */
  public static Words of(SamplePair pair, int length) {
    return pair.shared(
        new Key(length, 0),
        () -> {
          Spelling spelling = new Spelling(pair.space(), length);
          int thinning = thinning(pair.sequences(), spelling);
          return of(pair.a(), spelling, thinning).pool(of(pair.b(), spelling, thinning));
        });
  }

  /** The words of any sequences, numbered by their places in the list. */
  public static Words of(List<String> sequences, Spelling spelling) {
    return Occurrences.index(sequences, spelling, thinning(sequences, spelling));
  }

  /**
   * Up to three rising lengths at which it says something that a sequence holds a word: by chance,
   * one of the median length holds about one such word in 1, in 20 and in 400. For proteins they
   * are 2, 3 and 4.
   */
  public static int[] lengths(SamplePair pair) {
    int[] sorted = pair.sequences().stream().mapToInt(String::length).sorted().toArray();
    double typical = Math.max(SHORTEST_SEQUENCE, sorted[sorted.length / 2]);
    double perLetter = StrictMath.log(pair.space().letters().length());
    return DoubleStream.of(1, 20, 400)
        .mapToInt(rarity -> (int) Math.round(StrictMath.log(typical * rarity) / perLetter))
        .map(length -> Math.min(length, Spelling.longest(pair.space())))
        .distinct()
        .toArray();
  }

  private static Words of(PreparedSample sample, Spelling spelling, int thinning) {
    return sample.shared(
        new Key(spelling.length(), thinning),
        () -> Occurrences.index(sample.sequences(), spelling, thinning));
  }

  private static int thinning(List<String> sequences, Spelling spelling) {
    long room = Math.min(MOST_HELD, Math.max(ALWAYS_HELD, HELD_EACH * sequences.size()));
    return Long.SIZE - Long.numberOfLeadingZeros(Occurrences.atMost(sequences, spelling) / room);
  }

  public Spelling spelling() {
    return spelling;
  }

  /** The share of all words that is kept: 1, except for very many letters. */
  public double share() {
    return Math.scalb(1.0, -thinning);
  }

  /** The number of sequences. */
  public int members() {
    return members;
  }

  /** The number of different words. */
  public int size() {
    return codes.length;
  }

  public String text(int word) {
    return spelling.text(codes[word]);
  }

  /** The place of a word, or a negative number if no sequence holds it. */
  public int find(String text) {
    return Arrays.binarySearch(codes, spelling.code(text));
  }

  public int holderCount(int word) {
    return starts[word + 1] - starts[word];
  }

  public int holder(int word, int rank) {
    return holders[starts[word] + rank];
  }

  /** A copy of a word's holders. */
  public int[] holders(int word) {
    return Arrays.copyOfRange(holders, starts[word], starts[word + 1]);
  }

  /** How often the holder of this rank has the word. */
  public int count(int word, int rank) {
    return counts[starts[word] + rank];
  }

  private Words pool(Words other) {
    int[] allCodes = new int[size() + other.size()];
    int[] allStarts = new int[allCodes.length + 1];
    int[] allHolders = new int[holders.length + other.holders.length];
    int[] allCounts = new int[allHolders.length];
    int words = 0;
    int entries = 0;
    for (int mine = 0, theirs = 0; mine < size() || theirs < other.size(); ) {
      int code = Math.min(codeOrEnd(mine), other.codeOrEnd(theirs));
      if (codeOrEnd(mine) == code) {
        entries = copy(mine++, 0, allHolders, allCounts, entries);
      }
      if (other.codeOrEnd(theirs) == code) {
        entries = other.copy(theirs++, members, allHolders, allCounts, entries);
      }
      allCodes[words++] = code;
      allStarts[words] = entries;
    }
    return new Words(
        spelling,
        thinning,
        members + other.members,
        Arrays.copyOf(allCodes, words),
        allStarts,
        allHolders,
        allCounts);
  }

  private int codeOrEnd(int word) {
    return word < codes.length ? codes[word] : Integer.MAX_VALUE;
  }

  private int copy(int word, int firstMember, int[] toHolders, int[] toCounts, int at) {
    for (int entry = starts[word]; entry < starts[word + 1]; entry++) {
      toHolders[at] = holders[entry] + firstMember;
      toCounts[at++] = counts[entry];
    }
    return at;
  }
}
