package org.bffs.test.control;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.bffs.test.Letters;

/**
 * Windows laid end to end, each followed by a shuffle of itself, with breaks around both. Memory is
 * bounded by reading only so far into the longest windows.
 */
final class ShuffledText {
  private final Letters letters;
  private final UniformRandomProvider random;
  private final int longest;
  private final byte[] slots;
  private final int[] entries;
  private final int[] letterCounts = new int[2 * Entries.MAX_BLOCKS];
  private int length;
  private int entryCount;

  /** Makes room for these windows. */
  ShuffledText(List<Window> windows, Letters letters, UniformRandomProvider random) {
    this.letters = letters;
    this.random = random;
    int fitting = windows.stream().mapToInt(Window::length).max().orElse(0);
    while (fitting > 0 && size(windows, fitting) > Entries.MAX_POSITIONS) {
      fitting -= 1 + fitting / 16;
    }
    longest = fitting;
    slots = new byte[(int) size(windows, longest)];
    entries = new int[slots.length];
    slots[length++] = Letters.BREAK;
  }

  /** Blocks must come in rising order. */
  void add(Window window, int block, int side) {
    int size = Math.min(window.length(), longest);
    int shift = size + 1;
    int first = entryCount;
    int tag = Entries.tag(block, side, false);
    for (int i = 0; i < size; i++) {
      byte slot = letters.slot(window.sequence().charAt(window.start() + i));
      slots[length + i] = slot;
      if (slot != Letters.BREAK) {
        entries[entryCount++] = Entries.of(length + i, tag);
      }
    }
    slots[length + size] = Letters.BREAK;
    System.arraycopy(slots, length, slots, length + shift, shift);
    length += 2 * shift;
    letterCounts[2 * block + side] += entryCount - first;
    shuffle(first, entryCount - first, shift, Entries.tag(block, side, true));
  }

  int alphabetSize() {
    return letters.size();
  }

  /** The letters in the windows on one side of a block. */
  int lettersIn(int block, int side) {
    return letterCounts[2 * block + side];
  }

  byte[] slots() {
    return slots;
  }

  /** The first {@link #entryCount} are the {@link Entries} of all letters, block by block. */
  int[] entries() {
    return entries;
  }

  int entryCount() {
    return entryCount;
  }

  /** Fisher-Yates over the letters alone, so that the breaks stay where they are. */
  private void shuffle(int first, int count, int shift, int tag) {
    for (int i = 0; i < count; i++) {
      int here = Entries.positionOf(entries[first + i]) + shift;
      int there = Entries.positionOf(entries[first + random.nextInt(i + 1)]) + shift;
      byte slot = slots[here];
      slots[here] = slots[there];
      slots[there] = slot;
      entries[entryCount++] = Entries.of(here, tag);
    }
  }

  private static long size(List<Window> windows, int longest) {
    return 1
        + 2 * windows.stream().mapToLong(window -> Math.min(window.length(), longest) + 1L).sum();
  }
}
