package org.bffs.cli;

import java.io.IOException;
import java.io.OutputStream;
import org.bffs.analysis.inspect.TreeListing;
import org.bffs.io.Outputs;
import org.bffs.store.TreeFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Shows what tree files hold.")
final class InspectCommand extends Step {
  @Mixin TreeInputs inputs;
  @Mixin OutputOption output;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "trees: a row for each tree; samples: a row for each sample; newick: a tree to a line, in"
              + " the order of the rows; text: indented trees.")
  TreeListing format = TreeListing.TREES;

  @Override
  void run(Outputs outputs) throws IOException {
    OutputStream out = output.open(outputs);
    try (TreeFiles trees = inputs.open()) {
      format.write(trees, out);
    }
  }
}
