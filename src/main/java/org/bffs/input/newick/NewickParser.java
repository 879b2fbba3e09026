package org.bffs.input.newick;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.bffs.io.UserText;
import org.bffs.tree.Tree;

/** Reads the shape of one Newick tree, with a stack of its own so that depth costs no recursion. */
final class NewickParser {
  // A placement file numbers each edge in braces after its length.
  private static final Pattern LENGTH =
      Pattern.compile("(?i)[-+]?(([0-9]+\\.?[0-9]*|\\.[0-9]+)(e[-+]?[0-9]+)?|nan?|inf)(\\{\\d+})?");

  private final Tokens tokens;
  private final int maxDepth;
  private final Tree.Builder tree = new Tree.Builder();
  private int[] children = new int[16];
  private long nodesCut;
  private boolean forksInTwo = true;

  /**
   * A tree cut at the depth, its children as written.
   *
   * @param unrooted marked so, or written as programs write such a tree: three ways at the top and
   *     two at every other fork
   */
  record Parsed(Tree tree, long nodesCut, boolean unrooted) {}

  private NewickParser(Tokens tokens, int maxDepth) {
    this.tokens = tokens;
    this.maxDepth = maxDepth;
  }

  /** Reads from the current token up to the tree's semicolon, which stays current. */
  static Parsed parse(Tokens tokens, int maxDepth) {
    try {
      return new NewickParser(tokens, maxDepth).read();
    } catch (Tree.TooLargeException e) {
      throw tokens.fault(String.valueOf(e.getMessage()));
    }
  }

  private Parsed read() {
    boolean marked = tokens.markedUnrooted();
    int depth = 0;
    int forks = 0;
    addNode(0);
    while (true) {
      for (; tokens.kind() == '('; tokens.advance(), forks++) {
        addNode(++depth);
      }
      skipLabelAndLength();
      while (tokens.kind() == ')' && depth > 0) {
        depth--;
        forksInTwo &= depth == 0 || children[depth] == 2;
        tokens.advance();
        skipLabelAndLength();
      }
      if (tokens.kind() == ';' && depth == 0) {
        boolean threeWays = children[0] == 3 && forksInTwo && forks > 1;
        return new Parsed(tree.build(), nodesCut, marked || threeWays);
      }
      if (tokens.kind() != ',' || depth == 0) {
        throw tokens.fault(whatIsWrong(depth));
      }
      tokens.advance();
      addNode(depth);
    }
  }

  private void addNode(int depth) {
    children = depth < children.length ? children : Arrays.copyOf(children, 2 * depth);
    children[depth] = 0;
    int slot = depth == 0 ? 0 : children[depth - 1]++;
    if (depth <= maxDepth) {
      tree.add(depth, slot);
    } else {
      nodesCut++;
    }
  }

  private void skipLabelAndLength() {
    while (tokens.kind() == Tokens.WORD || tokens.kind() == '=') {
      tokens.advance();
    }
    // Rich Newick has up to three numbers here, any of which may be left out.
    while (tokens.kind() == ':') {
      tokens.advance();
      if (tokens.kind() == Tokens.WORD) {
        if (!LENGTH.matcher(tokens.word()).matches()) {
          throw tokens.fault(
              "the branch length "
                  + UserText.quote(tokens.word())
                  + " is not a number; quote labels with ':'");
        }
        tokens.advance();
      }
    }
    // PAML marks a branch with #1 or $1 after its length.
    while (tokens.word().startsWith("#") || tokens.word().startsWith("$")) {
      tokens.advance();
    }
  }

  private String whatIsWrong(int depth) {
    return switch (tokens.kind()) {
      case Tokens.END -> "the file ends before the tree's semicolon; is it truncated?";
      case ';' -> "the tree ends with " + depth + " '(' not closed";
      case ')' -> "')' closes no '('";
      case ',' -> "',' stands outside all parentheses";
      default -> {
        String found = tokens.kind() == Tokens.WORD ? tokens.word() : "" + tokens.kind();
        yield "expected "
            + (depth == 0 ? "';'" : "',' or ')'")
            + " before "
            + UserText.quote(found);
      }
    };
  }
}
