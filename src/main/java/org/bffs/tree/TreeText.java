package org.bffs.tree;

import java.util.Arrays;

/**
 * A tree as text: the root's children in parentheses, each followed by its own, as in {@code
 * (A(C,D),K)}. Children are named by letter or, with no letters, by slot number from 1. {@code ()}
 * is the bare root and the empty string is the empty tree.
 */
public final class TreeText {
  private TreeText() {}

  public static String format(Tree tree, String letters) {
    if (tree.size() <= 1) {
      return tree.size() == 0 ? "" : "()";
    }
    StringBuilder text = new StringBuilder(3 * tree.size());
    int open = 0;
    for (int node = 1; node < tree.size(); node++) {
      int depth = tree.depth(node);
      for (; open > depth; open--) {
        text.append(')');
      }
      text.append(depth > open ? '(' : ',');
      open = depth;
      if (letters.isEmpty()) {
        text.append(tree.slot(node) + 1);
      } else {
        text.append(letters.charAt(tree.slot(node)));
      }
    }
    return text.append(")".repeat(open)).toString();
  }

  /** The number of nodes in a well-formed text, root included, without building the tree. */
  public static int size(byte[] text) {
    int size = Math.min(1, text.length);
    for (int at = 0; text.length > 2 && at < text.length; at++) {
      size += (text[at] & ~4) == '(' ? 1 : 0; // '(' or ',', which differ in one bit
    }
    return size;
  }

  /** Reads a tree of at most the given depth; an IllegalArgumentException says what is wrong. */
  public static Tree parse(String text, String letters, int maxDepth) {
    if (text.isEmpty()) {
      return Tree.EMPTY;
    }
    Tree.Builder tree = new Tree.Builder(text.length() / 2 + 1).add(0, 0);
    if (text.equals("()")) {
      return tree.build();
    }
    byte[] slots = new byte[128];
    for (int slot = 0; slot < letters.length(); slot++) {
      slots[letters.charAt(slot)] = (byte) (slot + 1);
    }
    int[] lastSlot = new int[16];
    int depth = 0;
    int at = 0;
    boolean justClosed = false;
    do {
      char mark = charAt(text, at++);
      if (mark == ')' && depth > 0) {
        depth--;
        justClosed = true;
        continue;
      }
      if (mark == '(' && !justClosed) {
        if (++depth > maxDepth) {
          throw new IllegalArgumentException("it is deeper than the file's depth of " + maxDepth);
        }
        lastSlot = depth < lastSlot.length ? lastSlot : Arrays.copyOf(lastSlot, 2 * depth);
        lastSlot[depth] = -1;
      } else if (mark != ',' || depth == 0) {
        throw unexpected(text, at - 1);
      }
      justClosed = false;
      int start = at;
      int slot = 0;
      if (letters.isEmpty()) {
        for (; at - start < 6 && charAt(text, at) >= '0' && text.charAt(at) <= '9'; at++) {
          slot = 10 * slot + text.charAt(at) - '0';
        }
        slot--;
      } else {
        char letter = charAt(text, at++);
        slot = letter < slots.length ? slots[letter] - 1 : -1;
      }
      if (slot <= lastSlot[depth]) {
        throw unexpected(text, start);
      }
      lastSlot[depth] = slot;
      tree.add(depth, slot);
    } while (depth > 0);
    if (at < text.length()) {
      throw unexpected(text, at);
    }
    return tree.build();
  }

  private static char charAt(String text, int at) {
    if (at >= text.length()) {
      throw new IllegalArgumentException("a parenthesis is not closed");
    }
    return text.charAt(at);
  }

  private static IllegalArgumentException unexpected(String text, int at) {
    return new IllegalArgumentException(
        "'" + text.charAt(at) + "' is out of place at character " + (at + 1));
  }
}
