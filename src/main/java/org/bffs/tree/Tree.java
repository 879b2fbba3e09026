package org.bffs.tree;

import java.util.Arrays;

/**
 * A rooted tree, possibly empty, whose children sit in numbered slots. A node is its path of slots
 * from the root; in a context tree the slots are letters, the most recent one first. Nodes are
 * numbered in preorder, brothers by rising slot.
 */
public final class Tree {
  public static final int MAX_DEPTH = 30_000;
  public static final int MAX_SLOT = 0xFFFF;
  public static final int MAX_NODES = 50_000_000;
  public static final Tree EMPTY = new Tree(new int[0]);

  private final int[] codes;

  private Tree(int[] codes) {
    this.codes = codes;
  }

  /** The number of nodes, root included. */
  public int size() {
    return codes.length;
  }

  public int depth(int node) {
    return depthOf(codes[node]);
  }

  /** The node's slot under its parent, from 0. */
  public int slot(int node) {
    return slotOf(codes[node]);
  }

  /** The depth of the deepest node; 0 for the empty tree. */
  public int height() {
    int largest = 0;
    for (int code : codes) {
      largest = Math.max(largest, code);
    }
    return depthOf(largest);
  }

  int code(int node) {
    return codes[node];
  }

  /** When two trees are walked together, the node with the larger code comes first in preorder. */
  static int codeOf(int depth, int slot) {
    return depth << 16 | (MAX_SLOT - slot);
  }

  static int depthOf(int code) {
    return code >> 16;
  }

  static int slotOf(int code) {
    return MAX_SLOT - (code & MAX_SLOT);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Tree tree && Arrays.equals(codes, tree.codes);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(codes);
  }

  @Override
  public String toString() {
    return TreeText.format(this, "");
  }

  /** Thrown when a tree would pass one of the limits of {@link Tree}. */
  public static final class TooLargeException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    TooLargeException(String message) {
      super(message);
    }
  }

  /** Collects nodes in preorder, starting with the root as {@code add(0, 0)}. */
  public static final class Builder {
    private int[] codes;
    private int size;

    public Builder() {
      this(64);
    }

    /** With room for so many nodes at first. */
    Builder(int nodes) {
      codes = new int[Math.min(nodes, MAX_NODES)];
    }

    /** Adds a child of the latest node at {@code depth - 1}, in a later slot than its brothers. */
    public Builder add(int depth, int slot) {
      if (depth > MAX_DEPTH || slot > MAX_SLOT) {
        throw new TooLargeException(
            "a tree may be " + MAX_DEPTH + " deep, with " + (MAX_SLOT + 1) + " children per node");
      }
      if (size == codes.length) {
        if (size == MAX_NODES) {
          throw new TooLargeException("a tree may have " + MAX_NODES + " nodes; lower --depth");
        }
        codes = Arrays.copyOf(codes, Math.min(MAX_NODES, 2 * size));
      }
      codes[size++] = codeOf(depth, slot);
      return this;
    }

    public int size() {
      return size;
    }

    /** Forgets all but the first nodes. */
    public void truncate(int nodes) {
      size = nodes;
    }

    public Tree build() {
      return new Tree(Arrays.copyOf(codes, size));
    }
  }
}
