package org.bffs.tree;

import java.util.Arrays;

/** A growing set of nodes, numbered from the root's 0. A child's number is above its parent's. */
public final class NodeIndex {
  public static final int ABSENT = -1;

  private static final int[] NONE = new int[0];

  private int[][] children = {NONE};
  private int[] slots = {0};
  private int[] depths = {0};
  private int size = 1;

  public int size() {
    return size;
  }

  public int depth(int node) {
    return depths[node];
  }

  public int slot(int node) {
    return slots[node];
  }

  /** By rising slot. The array is shared: do not change it. */
  public int[] children(int node) {
    return children[node];
  }

  /** The child in a slot, or ABSENT; so are the children of ABSENT. */
  public int child(int parent, int slot) {
    int place = parent == ABSENT ? -1 : place(parent, slot);
    return place < 0 ? ABSENT : children[parent][place];
  }

  /** The child in a slot, new if need be. */
  public int add(int parent, int slot) {
    int place = place(parent, slot);
    if (place >= 0) {
      return children[parent][place];
    }
    if (size == slots.length) {
      children = Arrays.copyOf(children, 2 * size);
      slots = Arrays.copyOf(slots, 2 * size);
      depths = Arrays.copyOf(depths, 2 * size);
    }
    int[] brothers = Arrays.copyOf(children[parent], children[parent].length + 1);
    System.arraycopy(children[parent], ~place, brothers, ~place + 1, brothers.length - 1 - ~place);
    brothers[~place] = size;
    children[parent] = brothers;
    children[size] = NONE;
    slots[size] = slot;
    depths[size] = depths[parent] + 1;
    return size++;
  }

  /** Where the slot stands among the children, or the complement of where it would. */
  private int place(int parent, int slot) {
    int[] brothers = children[parent];
    int low = 0;
    for (int high = brothers.length - 1; low <= high; ) {
      int middle = (low + high) >>> 1;
      if (slots[brothers[middle]] == slot) {
        return middle;
      } else if (slots[brothers[middle]] < slot) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return ~low;
  }
}
