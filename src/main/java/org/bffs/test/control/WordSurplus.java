package org.bffs.test.control;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bffs.test.Letters;
import org.bffs.tree.Strands;
import org.bffs.tree.TreeSpace;

/**
 * Counts short words, less their exact mean count over all shuffles of each sequence. What is left
 * has mean 0 whatever the composition, unless the letters come in a preferred order. An instance
 * serves many threads.
 */
final class WordSurplus {
  private static final int MOST_WORDS = 20_000;
  // Where a length has more words than this, several share a cell, which keeps products cheap.
  private static final int MOST_CELLS = 1024;
  private static final int SHARED_CELLS = 509; // a prime

  private static final Map<TreeSpace.Context, WordSurplus> KNOWN = new ConcurrentHashMap<>();

  private final Letters letters;
  private final boolean bothStrands;
  private final int longest;
  private final int cells;
  // By word length. A word's code has its letters as digits.
  private final int[] firstCell;
  private final double[] weights;
  private final int[][] cellOfWord;
  // How often a letter occurs in each word that is one shorter.
  private final double[][][] repeats;

  /**
   * The surplus of some sequences together.
   *
   * @param cells scaled by the root of the number of letters
   * @param shares each letter's
   */
  @SuppressWarnings("ArrayRecordComponent") // never compared or changed
  record Profile(double[] cells, double[] shares) {}

  static WordSurplus of(TreeSpace.Context space) {
    return KNOWN.computeIfAbsent(space, WordSurplus::new);
  }

  private WordSurplus(TreeSpace.Context space) {
    letters = new Letters(space.letters());
    bothStrands = space.bothStrands();
    int length = 2;
    while (length <= space.depth() && StrictMath.pow(letters.size(), length + 1) <= MOST_WORDS) {
      length++;
    }
    longest = length;
    firstCell = new int[longest + 2];
    weights = new double[longest + 1];
    cellOfWord = new int[longest + 1][0];
    repeats = new double[longest + 1][0][];
    for (int k = 2, words = letters.size() * letters.size(); k <= longest; k++) {
      describe(k, words);
      words *= letters.size();
    }
    cells = firstCell[longest + 1];
  }

  private void describe(int length, int words) {
    int size = words <= MOST_CELLS ? words : SHARED_CELLS;
    firstCell[length + 1] = firstCell[length] + size;
    // Gives each length about the same share of a product's variance.
    weights[length] = Math.sqrt(size);
    cellOfWord[length] = new int[words];
    Arrays.setAll(cellOfWord[length], word -> firstCell[length] + word % size);
    int base = letters.size();
    repeats[length] = new double[base][words / base];
    for (int word = 0; word < words / base; word++) {
      for (int i = 1, rest = word; i < length; i++, rest /= base) {
        repeats[length][rest % base][word]++;
      }
    }
  }

  Profile profile(List<Window> windows) {
    double[] surplus = new double[cells];
    double[] counts = new double[letters.size()];
    for (Window window : windows) {
      add(window.sequence(), window.start(), window.end(), surplus, counts);
      if (bothStrands) {
        String piece = window.sequence().substring(window.start(), window.end());
        add(Strands.reverseComplement(piece), 0, piece.length(), surplus, counts);
      }
    }
    double total = Math.max(1, Arrays.stream(counts).sum());
    for (int k = 2; k <= longest; k++) {
      double scale = Math.sqrt(weights[k] / total);
      for (int cell = firstCell[k]; cell < firstCell[k + 1]; cell++) {
        surplus[cell] *= scale;
      }
    }
    return new Profile(surplus, Arrays.stream(counts).map(count -> count / total).toArray());
  }

  /**
   * About the standard deviation, over shuffles, of the inner product of two profiles' cells. It is
   * larger where both favour the same few letters.
   */
  double spreadOfProduct(Profile one, Profile other) {
    double match = 0;
    double cubes = 0;
    for (int slot = 0; slot < letters.size(); slot++) {
      double both = one.shares()[slot] * other.shares()[slot];
      match += both;
      cubes += both * (one.shares()[slot] + other.shares()[slot]);
    }
    // The trace of the product of the two covariance matrices of one letter.
    double trace = match - cubes + match * match;
    double variance = 0;
    double ofSpan = trace * trace;
    for (int span = 2; span <= longest; span++, ofSpan *= match) {
      // A dependence between letters so far apart shows in every word that spans them.
      double weight = 0;
      for (int k = longest; k >= span; k--) {
        weight = weight * match + weights[k] * (k - span + 1);
      }
      int size = firstCell[span + 1] - firstCell[span];
      double ofSharing = 1.0 / size - 1.0 / cellOfWord[span].length;
      variance += ofSpan * weight * weight + ofSharing * weights[span] * weights[span];
    }
    return Math.sqrt(variance);
  }

  private void add(String sequence, int start, int end, double[] surplus, double[] allCounts) {
    int[] counts = new int[letters.size()];
    // By length: the words met, and the code of the last.
    int[] places = new int[longest + 1];
    int[] codes = new int[longest + 1];
    for (int at = start, run = 0; at < end; at++) {
      int slot = letters.slot(sequence.charAt(at));
      if (slot == Letters.BREAK) {
        run = 0;
        continue;
      }
      run = Math.min(run + 1, longest);
      for (int k = run; k >= 2; k--) {
        codes[k] = codes[k - 1] * counts.length + slot;
        surplus[cellOfWord[k][codes[k]]]++;
        places[k]++;
      }
      codes[1] = slot;
      counts[slot]++;
    }
    subtractMeans(counts, places, surplus);
    Arrays.setAll(allCounts, slot -> allCounts[slot] + counts[slot]);
  }

  /** A shuffle draws a word's letters without replacement, and leaves the breaks in place. */
  private void subtractMeans(int[] counts, int[] places, double[] surplus) {
    double total = Arrays.stream(counts).sum();
    double[] chances = Arrays.stream(counts).mapToDouble(count -> count / total).toArray();
    for (int k = 2; k <= longest && places[k] > 0; k++) {
      double[] shorter = chances;
      double[] chance = new double[shorter.length];
      chances = new double[k < longest ? cellOfWord[k].length : 0];
      double perLetter = 1 / (total - k + 1);
      for (int slot = 0; slot < counts.length; slot++) {
        double count = counts[slot];
        double[] repeated = repeats[k][slot];
        for (int rest = 0; rest < chance.length; rest++) {
          chance[rest] = shorter[rest] * (count - repeated[rest]) * perLetter;
        }
        subtract(places[k], chance, cellOfWord[k], slot * chance.length, surplus);
        if (k < longest) {
          System.arraycopy(chance, 0, chances, slot * chance.length, chance.length);
        }
      }
    }
  }

  private static void subtract(
      double times, double[] chances, int[] cells, int firstWord, double[] surplus) {
    for (int i = 0; i < chances.length; i++) {
      surplus[cells[firstWord + i]] -= times * chances[i];
    }
  }
}
