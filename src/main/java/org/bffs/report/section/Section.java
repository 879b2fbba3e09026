package org.bffs.report.section;

import java.util.List;
import java.util.stream.Stream;

/** A part of the report under a heading of its own. */
public record Section(String id, String heading, Kind kind, List<Block> blocks) {
  /** In the order in which an edition that is short of room takes them. */
  public enum Kind {
    ANSWER,
    OVERVIEW,
    METHODS,
    PAIR,
    SAMPLES,
    PAIR_INTRODUCTION
  }

  public Stream<Figure> figures() {
    return figures(blocks);
  }

  private static Stream<Figure> figures(List<Block> blocks) {
    return blocks.stream()
        .flatMap(
            block ->
                block instanceof Block.Fold fold
                    ? figures(fold.blocks())
                    : block instanceof Block.Figures all ? all.figures().stream() : Stream.empty());
  }
}
