package org.bffs.input.newick;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bffs.io.Cells;
import org.bffs.io.InputException;
import org.bffs.io.Source;
import org.bffs.io.TextInput;
import org.bffs.tree.Member;
import org.bffs.tree.Sample;
import org.bffs.tree.Tree;
import org.bffs.tree.TreeSpace;

/**
 * Reads the trees of a Newick or NEXUS file as one sample. Only shapes are kept, so labels and
 * NEXUS translate tables are checked for their syntax and no more.
 */
public final class PhylogenyReader {
  public static final String NODES_CUT = "nodes_below_depth";
  public static final String UNROOTED = "unrooted_trees";
  public static final String EMPTY_STATEMENTS = "lone_semicolons";

  private final Tokens tokens;
  private final TreeSpace.Rooted space;
  private final List<Member> members = new ArrayList<>();
  private final Map<String, Long> counts = new HashMap<>();

  private PhylogenyReader(Tokens tokens, TreeSpace.Rooted space) {
    this.tokens = tokens;
    this.space = space;
  }

  public static Sample read(Source source, String name, TreeSpace.Rooted space) {
    try (TextInput input = TextInput.open(source)) {
      Tokens tokens = new Tokens(input);
      PhylogenyReader reader = new PhylogenyReader(tokens, space);
      if (tokens.isWord("#NEXUS")) {
        reader.readNexus();
      } else {
        reader.readNewick();
      }
      if (reader.members.isEmpty()) {
        throw new InputException(source.label(), "the file holds no trees");
      }
      return new Sample(name, reader.members, reader.counts);
    }
  }

  private void readNewick() {
    // PHYLIP puts a count of trees or taxa before the first tree, and PAML both.
    while (tokens.word().matches("[0-9]+")) {
      tokens.advance();
    }
    for (; tokens.kind() != Tokens.END; tokens.advance()) {
      if (tokens.kind() == ';') {
        count(EMPTY_STATEMENTS, 1);
      } else if (tokens.kind() == '(') {
        readTree("", false);
      } else {
        readLoneNode();
      }
    }
  }

  /** A tree without parentheses must be one word, or any text with a semicolon would pass. */
  private void readLoneNode() {
    InputException foreign =
        tokens.fault("expected a Newick tree, which starts with '(', or #NEXUS");
    tokens.advance();
    if (tokens.kind() != ';' && tokens.kind() != ':') {
      throw foreign;
    }
    readTree("", false);
  }

  private void readNexus() {
    String block = "";
    for (; tokens.kind() != Tokens.END; tokens.advance()) {
      if (tokens.isWord("#NEXUS")) {
        continue;
      }
      if (tokens.isWord("begin")) {
        tokens.advance();
        block = tokens.word();
      } else if (tokens.isWord("end") || tokens.isWord("endblock")) {
        block = "";
      } else if (tokens.isWord("tree") || tokens.isWord("utree")) {
        if (block.isEmpty()) {
          throw tokens.fault("a tree stands outside 'begin trees;' and 'end;'");
        }
        if (block.equalsIgnoreCase("trees")) {
          readTreeCommand();
        }
      }
      skipCommand(block.equalsIgnoreCase("trees"));
    }
    if (!block.isEmpty()) {
      throw tokens.fault("the " + block + " block has no 'end;'; is the file truncated?");
    }
  }

  private void readTreeCommand() {
    boolean unrooted = tokens.isWord("utree");
    List<String> name = new ArrayList<>();
    for (tokens.advance(); tokens.kind() != '='; tokens.advance()) {
      if (tokens.kind() != Tokens.WORD) {
        throw tokens.fault("expected '=' after the name of the tree");
      }
      if (!tokens.isWord("*")) {
        name.add(tokens.word());
      }
    }
    tokens.advance();
    if (tokens.kind() == ';') {
      throw tokens.fault("no tree follows '='");
    }
    readTree(String.join(" ", name), unrooted);
  }

  private void skipCommand(boolean amongTrees) {
    for (; tokens.kind() != ';' && tokens.kind() != Tokens.END; tokens.advance()) {
      // Otherwise a missing semicolon after a translate table would swallow the first tree.
      if (amongTrees && tokens.kind() == '(') {
        throw tokens.fault("a tree stands inside another command; is a ';' missing before it?");
      }
    }
  }

  private void readTree(String name, boolean unrooted) {
    NewickParser.Parsed parsed = NewickParser.parse(tokens, space.depth());
    Tree tree = space.canonical() ? Shapes.canonical(parsed.tree()) : parsed.tree();
    String id = name.isBlank() ? "tree_" + (members.size() + 1) : Cells.oneLine(name);
    members.add(new Member(id, tree, null));
    count(NODES_CUT, parsed.nodesCut());
    count(UNROOTED, unrooted || parsed.unrooted() ? 1 : 0);
  }

  private void count(String kind, long amount) {
    if (amount > 0) {
      counts.merge(kind, amount, Long::sum);
    }
  }
}
