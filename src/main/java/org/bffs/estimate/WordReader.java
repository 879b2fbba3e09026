package org.bffs.estimate;

import static org.bffs.estimate.WordCounts.BREAK;

import java.util.Arrays;
import org.bffs.tree.TreeSpace;
import org.jspecify.annotations.Nullable;

/** Reads sequences, on one strand or both, into whichever counts are faster at their length. */
final class WordReader {
  private final TreeSpace.Context space;
  private final byte[] slotOfLetter = new byte[128];
  private final int tableSize;
  private final WordCounts sorted;
  private @Nullable WordCounts table;
  private byte[] slots = new byte[0];

  WordReader(TreeSpace.Context space) {
    this.space = space;
    Arrays.fill(slotOfLetter, BREAK);
    for (int slot = 0; slot < space.letters().length(); slot++) {
      slotOfLetter[space.letters().charAt(slot)] = (byte) slot;
    }
    tableSize = WordTable.size(space.letters().length(), space.depth());
    sorted = new SortedPositions(space.letters().length(), space.depth());
  }

  /** The counts at the root, with its followers. They hold until the next call. */
  WordCounts read(CharSequence sequence, int start, int end) {
    int length = encode(sequence, start, end);
    WordCounts counts = sorted;
    if (length >= tableSize) {
      if (table == null) {
        table = new WordTable(space.letters().length(), space.depth());
      }
      counts = table;
    }
    counts.start(slots, length);
    counts.countFollowers(0);
    return counts;
  }

  /** Fills {@code slots} with each strand after a break, and returns their length. */
  private int encode(CharSequence sequence, int start, int end) {
    int strand = end - start + 1;
    int length = space.bothStrands() ? 2 * strand : strand;
    if (slots.length < length) {
      slots = new byte[length];
    }
    slots[0] = BREAK;
    for (int at = 1; at < strand; at++) {
      char letter = sequence.charAt(start + at - 1);
      slots[at] = letter < slotOfLetter.length ? slotOfLetter[letter] : BREAK;
    }
    if (space.bothStrands()) {
      slots[strand] = BREAK;
      for (int at = 1; at < strand; at++) {
        slots[length - at] = slots[at] == BREAK ? BREAK : (byte) (3 - slots[at]);
      }
    }
    return length;
  }
}
