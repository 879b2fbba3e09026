package org.bffs.test.control;

/**
 * Finds the words that occur in more than one block of a text. Each round puts one more letter
 * before every word and sorts by it, stably, which brings equal words together with their blocks
 * still in order. Any other word is dropped, so the work soon ends, whatever the depth.
 */
final class SharedWords {
  private static final int SLOT_BITS = 6;

  private final byte[] slots;
  private final int alphabetSize;
  private final WordTally tally;
  // Where each word ends, and a number that equal words share; before and after sorting.
  private final int[] entries;
  private final int[] words;
  private final int[] sortedEntries;
  private final int[] sortedWords;
  private int count;

  private SharedWords(ShuffledText text, WordTally tally) {
    slots = text.slots();
    alphabetSize = text.alphabetSize();
    this.tally = tally;
    entries = text.entries();
    count = text.entryCount();
    words = new int[count];
    sortedEntries = new int[count];
    sortedWords = new int[count];
  }

  /** Tallies the words of 2 to maxDepth + 1 letters. It uses up the text's entries. */
  static WordTally tally(ShuffledText text, int maxDepth, int blocks) {
    SharedWords shared = new SharedWords(text, new WordTally(maxDepth, blocks));
    for (int depth = 0; depth <= maxDepth && shared.count > 0; depth++) {
      shared.keepShared(depth, shared.sortByOlderLetter(depth));
    }
    return shared.tally;
  }

  /** Returns how many words met a break; they come first. */
  private int sortByOlderLetter(int depth) {
    int[] next = new int[alphabetSize + 2];
    for (int i = 0; i < count; i++) {
      next[slots[Entries.positionOf(entries[i]) - depth] + 2]++;
    }
    for (int bucket = 1; bucket < next.length; bucket++) {
      next[bucket] += next[bucket - 1];
    }
    for (int i = 0; i < count; i++) {
      int slot = slots[Entries.positionOf(entries[i]) - depth];
      int place = next[slot + 1]++;
      sortedEntries[place] = entries[i];
      sortedWords[place] = words[i] << SLOT_BITS | slot;
    }
    return next[0];
  }

  private void keepShared(int depth, int first) {
    int kept = 0;
    for (int start = first, end = first; start < count; start = end) {
      int word = sortedWords[start];
      for (; end < count && sortedWords[end] == word; end++) {
        entries[kept + end - start] = sortedEntries[end];
        words[kept + end - start] = start;
      }
      if (Entries.blockOf(sortedEntries[start]) != Entries.blockOf(sortedEntries[end - 1])) {
        kept += end - start;
        if (depth > 0) {
          tally.add(depth, sortedEntries, start, end);
        }
      }
    }
    count = kept;
  }
}
