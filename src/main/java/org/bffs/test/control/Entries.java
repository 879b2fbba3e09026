package org.bffs.test.control;

/**
 * A place in a {@link ShuffledText}, packed in an int: its position (23 bits), its block (7), its
 * side of the block (1), and whether it lies in a shuffle (1). The last three are its tag.
 */
final class Entries {
  static final int MAX_POSITIONS = 1 << 23;
  static final int MAX_BLOCKS = 128;
  static final int TAGS_PER_BLOCK = 4;

  private static final int TAG_BITS = 9;

  private Entries() {}

  static int tag(int block, int side, boolean shuffled) {
    return block << 2 | side << 1 | (shuffled ? 1 : 0);
  }

  static int of(int position, int tag) {
    return position << TAG_BITS | tag;
  }

  static int positionOf(int entry) {
    return entry >>> TAG_BITS;
  }

  static int tagOf(int entry) {
    return entry & ((1 << TAG_BITS) - 1);
  }

  static int blockOf(int entry) {
    return tagOf(entry) >> 2;
  }

  /** 1 in a window itself, 0 in its shuffle. */
  static int realCount(int entry) {
    return ~entry & 1;
  }

  /** Side 0 counts for the block's residual and side 1 against it; a shuffle does the opposite. */
  static int residual(int entry) {
    return 1 - 2 * ((entry ^ entry >> 1) & 1);
  }
}
