package org.bffs.report.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bffs.tree.Strands;
import org.jspecify.annotations.Nullable;

/**
 * A motif's site in the sequences of one sample, with its flanks. Sequences that lack the motif
 * count too where their site can be recognised, so that a logo shows what they have there.
 *
 * @param windows of equal length, with a space beyond a sequence's end
 * @param places from 1, of the motif's start in the sequences that hold it
 * @param searched how many sequences were looked at
 */
record MotifSites(List<String> windows, List<Integer> places, int searched, int longest) {
  static final int FLANK = 4;

  private static final int MOST_SEQUENCES = 1000;

  /** In a longer sequence, some stretch resembles any window by chance. */
  private static final int LONGEST_TO_SCAN = 5000;

  /**
   * Finds the sites.
   *
   * @param like the usual window, to recognise sites without the motif; null for exact sites alone
   * @param position where the motif usually lies, which decides among several places
   */
  static MotifSites of(
      List<String> sequences, String motif, @Nullable String like, int position, Alphabet letters) {
    int count = Math.min(sequences.size(), MOST_SEQUENCES);
    List<String> windows = new ArrayList<>();
    List<Integer> places = new ArrayList<>();
    int longest = 0;
    for (int i = 0; i < count; i++) {
      String sequence = sequences.get((int) ((long) i * sequences.size() / count));
      longest = Math.max(longest, sequence.length());
      if (letters.bothStrands() && !sequence.contains(motif)) {
        sequence = Strands.reverseComplement(sequence);
      }
      int at = nearest(sequence, motif, position);
      if (at >= 0) {
        places.add(at + 1);
      } else if (like != null && sequence.length() <= LONGEST_TO_SCAN) {
        at = likeliest(sequence, like, letters.size() > 4 ? 0.55 : 0.85);
      }
      if (at >= 0) {
        StringBuilder window = new StringBuilder();
        for (int place = at - FLANK; place < at + motif.length() + FLANK; place++) {
          window.append(letterAt(sequence, place));
        }
        windows.add(window.toString());
      }
    }
    return new MotifSites(windows, places, count, longest);
  }

  /** What the search needs to know of the sequences' letters. */
  record Alphabet(int size, boolean bothStrands) {}

  /** How many windows have each ASCII letter in this column. */
  int[] counts(int column) {
    int[] counts = new int[128];
    windows.forEach(window -> counts[window.charAt(column) & 127]++);
    return counts;
  }

  /** The commonest letter of each column; null without windows. */
  @Nullable String consensus() {
    if (windows.isEmpty()) {
      return null;
    }
    StringBuilder letters = new StringBuilder();
    for (int column = 0; column < windows.get(0).length(); column++) {
      int[] counts = counts(column);
      letters.append(
          (char) IntStream.range(0, 128).reduce(0, (a, b) -> counts[b] > counts[a] ? b : a));
    }
    return letters.toString();
  }

  private static int nearest(String sequence, String motif, int position) {
    int before = sequence.lastIndexOf(motif, position);
    int after = sequence.indexOf(motif, position);
    return after < 0 || (before >= 0 && position - before <= after - position) ? before : after;
  }

  /** Where the motif would start in the stretch most like the window; -1 if none is like enough. */
  private static int likeliest(String sequence, String window, double identity) {
    int best = -1;
    int most = (int) Math.ceil(identity * window.length()) - 1;
    for (int at = 0; at < sequence.length(); at++) {
      int same = 0;
      for (int column = 0; column < window.length(); column++) {
        same += letterAt(sequence, at - FLANK + column) == window.charAt(column) ? 1 : 0;
      }
      best = same > most ? at : best;
      most = Math.max(most, same);
    }
    return best;
  }

  private static char letterAt(String sequence, int place) {
    return place < 0 || place >= sequence.length() ? ' ' : sequence.charAt(place);
  }
}
