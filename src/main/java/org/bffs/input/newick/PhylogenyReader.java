package org.bffs.input.newick;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.bffs.io.InputException;
import org.bffs.io.Source;
import org.bffs.io.TextInput;

/** Reads the trees of a Newick or NEXUS file. */
public final class PhylogenyReader {
  private final Tokens tokens;
  private final Consumer<Phylogeny> sink;

  // The names for which the labels of NEXUS trees stand.
  private final Map<String, String> taxa = new HashMap<>();
  private final Map<String, String> translation = new HashMap<>();

  private boolean anyTree;
  private long loneSemicolons;

  private PhylogenyReader(Tokens tokens, Consumer<Phylogeny> sink) {
    this.tokens = tokens;
    this.sink = sink;
  }

  /** Hands over each tree, and returns the number of semicolons that ended none. */
  public static long read(Source source, Consumer<Phylogeny> sink) {
    try (TextInput input = TextInput.open(source)) {
      Tokens tokens = new Tokens(input);
      PhylogenyReader reader = new PhylogenyReader(tokens, sink);
      if (tokens.isWord("#NEXUS")) {
        reader.readNexus();
      } else {
        reader.readNewick();
      }
      if (!reader.anyTree) {
        throw new InputException(source.label(), "the file holds no trees");
      }
      return reader.loneSemicolons;
    }
  }

  private void readNewick() {
    // PHYLIP puts a count of trees or taxa before the first tree, and PAML both.
    while (tokens.word().matches("[0-9]+")) {
      tokens.advance();
    }
    for (; tokens.kind() != Tokens.END; tokens.advance()) {
      if (tokens.kind() == ';') {
        loneSemicolons++;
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
        translation.clear();
      } else if (tokens.isWord("taxlabels")) {
        readTaxa();
      } else if (tokens.isWord("translate")) {
        readTranslation();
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

  /** Without a translate table, a tip may be the number of its taxon. */
  private void readTaxa() {
    List<String> names = readWords();
    taxa.clear();
    for (int taxon = 0; taxon < names.size(); taxon++) {
      taxa.put(Integer.toString(taxon + 1), names.get(taxon));
    }
    names.forEach(taxa::remove);
  }

  private void readTranslation() {
    do {
      List<String> entry = readWords();
      if (entry.size() > 1) {
        translation.put(entry.get(0), String.join(" ", entry.subList(1, entry.size())));
      }
    } while (tokens.kind() == ',');
  }

  /** The words that follow the current token. */
  private List<String> readWords() {
    List<String> words = new ArrayList<>();
    for (tokens.advance(); tokens.kind() == Tokens.WORD; tokens.advance()) {
      words.add(tokens.word());
    }
    return words;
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
    anyTree = true;
    sink.accept(
        NewickParser.parse(
            tokens,
            name,
            unrooted,
            label -> translation.getOrDefault(label, taxa.getOrDefault(label, label))));
  }
}
