package org.bffs.input.newick;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.bffs.io.UserText;

/** Reads one Newick tree without recursion, so any depth will do. */
final class NewickParser {
  // A placement file numbers each edge in braces after its length.
  private static final Pattern LENGTH =
      Pattern.compile("(?i)[-+]?(([0-9]+\\.?[0-9]*|\\.[0-9]+)(e[-+]?[0-9]+)?|nan?|inf)(\\{\\d+})?");

  private static final int NO_PARENT = -1;

  private final Tokens tokens;
  private final List<String> tips = new ArrayList<>();
  private int[] parents = new int[16];

  private NewickParser(Tokens tokens) {
    this.tokens = tokens;
  }

  /**
   * Reads from the current token up to the tree's semicolon, which stays current.
   *
   * @param taxon the name that a tip's label stands for
   */
  static Phylogeny parse(
      Tokens tokens, String name, boolean unrooted, UnaryOperator<String> taxon) {
    boolean marked = unrooted || tokens.markedUnrooted();
    long line = tokens.line();
    NewickParser parser = new NewickParser(tokens);
    parser.read(taxon);
    int[] parents = Arrays.copyOf(parser.parents, parser.tips.size());
    return new Phylogeny(
        name, line, parents, parser.tips.toArray(String[]::new), marked || threeWays(parents));
  }

  private void read(UnaryOperator<String> taxon) {
    int open = NO_PARENT;
    int depth = 0;
    while (true) {
      for (; tokens.kind() == '('; tokens.advance(), depth++) {
        open = addNode(open, "");
      }
      addNode(open, taxon.apply(readLabel()));
      skipLength();
      for (; tokens.kind() == ')' && depth > 0; depth--) {
        open = parents[open];
        tokens.advance();
        readLabel();
        skipLength();
      }
      if (tokens.kind() == ';' && depth == 0) {
        return;
      }
      if (tokens.kind() != ',' || depth == 0) {
        throw tokens.fault(whatIsWrong(depth));
      }
      tokens.advance();
    }
  }

  private int addNode(int parent, String tip) {
    int node = tips.size();
    parents = node < parents.length ? parents : Arrays.copyOf(parents, 2 * node);
    parents[node] = parent;
    tips.add(tip);
    return node;
  }

  private static boolean threeWays(int[] parents) {
    int[] children = new int[parents.length];
    Arrays.stream(parents).skip(1).forEach(parent -> children[parent]++);
    return children[0] == 3
        && parents.length > 4
        && Arrays.stream(children).skip(1).allMatch(count -> count == 0 || count == 2);
  }

  /** Some programs leave a name with spaces or '=' unquoted. */
  private String readLabel() {
    StringBuilder label = new StringBuilder();
    for (char last = '='; tokens.kind() == Tokens.WORD || tokens.kind() == '='; tokens.advance()) {
      label.append(tokens.kind() == '=' ? "=" : last == '=' ? "" : " ").append(tokens.word());
      last = tokens.kind();
    }
    return label.toString();
  }

  private void skipLength() {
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
