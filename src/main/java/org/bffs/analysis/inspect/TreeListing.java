package org.bffs.analysis.inspect;

import java.io.OutputStream;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.bffs.input.newick.TreeNotation;
import org.bffs.io.Cells;
import org.bffs.store.TextOutput;
import org.bffs.store.TreeFiles;
import org.bffs.store.table.SampleSizeRow;
import org.bffs.store.table.TreeRow;
import org.bffs.tree.Member;

/** The ways to show what tree files hold. Samples come in name order, one in memory at a time. */
public enum TreeListing {
  TREES,
  SAMPLES,
  NEWICK,
  TEXT;

  public void write(TreeFiles trees, OutputStream out) {
    String letters = trees.space().letters();
    Consumer<String> text = new TextOutput(out);
    switch (this) {
      case SAMPLES ->
          SampleSizeRow.TABLE.write(
              trees.catalogue().stream()
                  .map(each -> new SampleSizeRow(each.name(), each.size()))
                  .toList(),
              out);
      case TREES -> {
        Consumer<TreeRow> table = TreeRow.TABLE.writer(out);
        forEachTree(
            trees,
            (sample, member) ->
                table.accept(
                    new TreeRow(sample, member.id(), member.length(), member.tree().size())));
      }
      case NEWICK ->
          forEachTree(
              trees,
              (sample, member) -> text.accept(TreeNotation.newick(member.tree(), letters) + "\n"));
      case TEXT ->
          forEachTree(
              trees,
              (sample, member) -> {
                text.accept("> " + sample + " " + Cells.oneLine(member.id()) + "\n");
                text.accept(TreeNotation.indented(member.tree(), letters));
              });
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static void forEachTree(TreeFiles trees, BiConsumer<String, Member> sink) {
    trees.forEach(
        name -> true,
        sample -> sample.members().forEach(member -> sink.accept(sample.name(), member)));
  }
}
