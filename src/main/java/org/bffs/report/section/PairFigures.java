package org.bffs.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.bffs.report.figure.Drawing;
import org.bffs.report.figure.Histograms;
import org.bffs.report.figure.Series;
import org.bffs.report.summary.PairResult;
import org.bffs.test.SamplePair;
import org.bffs.tree.Member;
import org.bffs.tree.TreeSpace;

/** Names and collects the figures of one pair. */
final class PairFigures {
  private final String id;
  private final PairResult pair;
  private final List<Figure> waiting = new ArrayList<>();

  PairFigures(String id, PairResult pair) {
    this.id = id;
    this.pair = pair;
  }

  String id() {
    return id;
  }

  void add(String kind, String title, String caption, Supplier<Drawing> drawing) {
    waiting.add(new Figure(id + "-" + kind, title + ", " + pair.names(), caption, drawing));
  }

  /** Those added since the last call. */
  Block take() {
    Block block = new Block.Figures(List.copyOf(waiting));
    waiting.clear();
    return block;
  }

  List<Series> both(DoubleStream ofA, DoubleStream ofB) {
    return List.of(
        new Series(pair.row().sampleA(), ofA.toArray()),
        new Series(pair.row().sampleB(), ofB.toArray()));
  }

  /** It belongs at the top if the samples differ in length, and else with the controls. */
  void addLengths(SamplePair samples) {
    boolean sequences = samples.a().space() instanceof TreeSpace.Context;
    ToDoubleFunction<Member> size = sequences ? Member::length : member -> member.tree().size();
    String title = sequences ? "Sequence lengths" : "Tree sizes";
    add(
        "lengths",
        title,
        sequences
            ? "A difference in length alone can set samples apart."
            : "Nodes are counted down to the depth compared.",
        () ->
            Histograms.ofCounts(
                title,
                sequences ? "Letters" : "Nodes",
                "the sample",
                both(
                    samples.a().sample().members().stream().mapToDouble(size),
                    samples.b().sample().members().stream().mapToDouble(size))));
  }
}
