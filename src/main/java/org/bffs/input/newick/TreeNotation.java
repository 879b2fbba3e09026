package org.bffs.input.newick;

import org.bffs.tree.Tree;

/**
 * A tree for people and for other programs. A node is labelled with its word or, where there are no
 * letters, with its slot number under its parent.
 */
public final class TreeNotation {
  private static final String ROOT = "root";

  private TreeNotation() {}

  /** One line of Newick, without a line end. The empty tree is a lone semicolon. */
  public static String newick(Tree tree, String letters) {
    StringBuilder text = new StringBuilder();
    String[] path = new String[tree.height() + 1];
    for (int node = 0; node < tree.size(); node++) {
      int depth = tree.depth(node);
      int nextDepth = node + 1 < tree.size() ? tree.depth(node + 1) : 0;
      path[depth] = label(tree, node, letters, path);
      if (nextDepth > depth) {
        text.append('(');
        continue;
      }
      text.append(quoted(path[depth]));
      while (depth > nextDepth) {
        text.append(')').append(quoted(path[--depth]));
      }
      text.append(nextDepth > 0 ? "," : "");
    }
    return text.append(';').toString();
  }

  /** A line for each node, indented two spaces a level; every line is ended. */
  public static String indented(Tree tree, String letters) {
    if (tree.size() == 0) {
      return "(empty)\n";
    }
    StringBuilder text = new StringBuilder();
    String[] path = new String[tree.height() + 1];
    for (int node = 0; node < tree.size(); node++) {
      int depth = tree.depth(node);
      path[depth] = label(tree, node, letters, path);
      text.append("  ".repeat(depth)).append(path[depth]).append('\n');
    }
    return text.toString();
  }

  private static String label(Tree tree, int node, String letters, String[] path) {
    int depth = tree.depth(node);
    if (depth == 0) {
      return ROOT;
    }
    if (letters.isEmpty()) {
      return Integer.toString(tree.slot(node) + 1);
    }
    return letters.charAt(tree.slot(node)) + (depth == 1 ? "" : path[depth - 1]);
  }

  private static String quoted(String label) {
    return label.chars().allMatch(Character::isLetterOrDigit)
        ? label
        : "'" + label.replace("'", "''") + "'";
  }
}
