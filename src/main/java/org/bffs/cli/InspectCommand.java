package org.bffs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.bffs.input.newick.TreeNotation;
import org.bffs.io.Cells;
import org.bffs.io.Outputs;
import org.bffs.io.Spool;
import org.bffs.io.TableWriter;
import org.bffs.store.TreeFiles;
import org.bffs.tree.Member;
import org.bffs.tree.Sample;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Shows what tree files hold.")
final class InspectCommand extends Step {
  static final List<String> TREES_HEADER = List.of("sample", "id", "length", "nodes");
  static final List<String> SAMPLES_HEADER = List.of("sample", "trees");

  enum Format {
    TREES,
    SAMPLES,
    NEWICK,
    TEXT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Mixin TreeInputs inputs;
  @Mixin OutputOption output;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "trees: a row for each tree; samples: a row for each sample; newick: a tree to a line, in"
              + " the order of the rows; text: indented trees.")
  Format format = Format.TREES;

  @Override
  void run(Outputs outputs) throws IOException {
    OutputStream out = output.open(outputs);
    try (TreeFiles trees = inputs.open()) {
      if (format == Format.SAMPLES) {
        TableWriter table = new TableWriter(out, SAMPLES_HEADER);
        trees
            .catalogue()
            .forEach(sample -> table.text(sample.name()).count(sample.size()).endRow());
        return;
      }
      if (format == Format.TREES) {
        out.write((String.join("\t", TREES_HEADER) + "\n").getBytes(UTF_8));
      }
      writeInNameOrder(trees, out);
    }
  }

  /** Samples arrive in the order of the files, and may be too many to hold. */
  private void writeInNameOrder(TreeFiles trees, OutputStream out) throws IOException {
    try (Spool spool = new Spool()) {
      Map<String, long[]> extents = new HashMap<>();
      trees.forEach(
          name -> true,
          sample -> {
            long start = spool.size();
            try {
              for (Member member : sample.members()) {
                spool.write(show(sample, member, trees.space().letters()).getBytes(UTF_8));
              }
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
            extents.put(sample.name(), new long[] {start, spool.size()});
          });
      for (TreeFiles.Entry sample : trees.catalogue()) {
        long[] extent = Objects.requireNonNull(extents.get(sample.name()));
        spool.read(extent[0], extent[1]).transferTo(out);
      }
    }
  }

  private String show(Sample sample, Member member, String letters) {
    return switch (format) {
      case NEWICK -> TreeNotation.newick(member.tree(), letters) + "\n";
      case TEXT ->
          "> "
              + sample.name()
              + " "
              + Cells.oneLine(member.id())
              + "\n"
              + TreeNotation.indented(member.tree(), letters);
      default ->
          String.join(
              "\t",
              Cells.text(sample.name()),
              Cells.text(member.id()),
              member.sequence() == null ? Cells.NA : Integer.toString(member.length()),
              member.tree().size() + "\n");
    };
  }
}
