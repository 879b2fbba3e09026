package org.bffs.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.bffs.cli.ModelArguments.ChildOrder;
import org.bffs.input.newick.ShapeSample;
import org.bffs.io.InputException;
import org.bffs.io.Outputs;
import org.bffs.io.Source;
import org.bffs.io.UserText;
import org.bffs.store.TreeFileWriter;
import org.bffs.tree.Sample;
import org.bffs.tree.TreeSpace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Reads rooted trees in Newick or NEXUS into a tree file, one sample for each file.",
      "Shapes are compared, not labels: names and branch lengths are dropped."
    })
final class ImportCommand extends Step {
  private static final Pattern ENDINGS =
      Pattern.compile(
          "(?i)(?<=.)(\\.(nwk|newick|new|nw|nh|nhx|tre|tree|trees|treefile|contree|ufboot|dnd|phy"
              + "|nex|nexus|nxs|t|txt|dat|gz|bgz))+$");

  @Parameters(
      paramLabel = "INPUT",
      arity = "1..*",
      description = "Newick or NEXUS files, or folders of them; - is standard input.")
  List<Path> paths;

  @Option(
      names = "--depth",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "Cut the trees at this depth.")
  int depth = ModelArguments.DEFAULT_DEPTH;

  @Option(
      names = "--child-order",
      paramLabel = "ORDER",
      description =
          "shape (trees of one shape are equal), or given (as written, where that has a meaning).")
  ChildOrder childOrder = ChildOrder.shape;

  @Mixin Labels labels;
  @Mixin OutputOption output;

  @Override
  void run(Outputs outputs) throws IOException {
    TreeSpace.Rooted space = childOrder.space(depth);
    OutputStream out = output.open(outputs);
    Map<String, Source> sources = new HashMap<>();
    try (TreeFileWriter writer = new TreeFileWriter(space)) {
      for (Source source : labels.expand(paths)) {
        String name = ENDINGS.matcher(UserText.name(source.fileName())).replaceFirst("");
        Source earlier = sources.put(name, source);
        if (earlier != null) {
          throw new InputException(
              source.label(), "the sample '" + name + "' is also in " + earlier.label());
        }
        Sample sample = ShapeSample.read(source, name, space);
        tell(source.label() + ": ", sample);
        writer.add(sample);
      }
      writer.writeTo(out);
    }
  }

  private void tell(String file, Sample sample) {
    Long cut = sample.counts().get(ShapeSample.NODES_CUT);
    if (cut != null) {
      Messages.say(file + cut + " node(s) below depth " + depth + " cut off");
    }
    Long unrooted = sample.counts().get(ShapeSample.UNROOTED);
    if (unrooted != null) {
      Messages.warn(
          file
              + unrooted
              + " of "
              + sample.size()
              + " trees seem unrooted; their shapes depend on where the file happens to root them");
    }
    Long empty = sample.counts().get(ShapeSample.EMPTY_STATEMENTS);
    if (empty != null) {
      Messages.warn(file + empty + " semicolon(s) without a tree skipped");
    }
  }
}
