package org.bffs.report.section;

import java.util.List;
import org.bffs.report.summary.Point;

/** A part of a section. Its strings are plain text, which each edition escapes in its own way. */
public sealed interface Block
    permits Block.Lead,
        Block.Subheading,
        Block.Paragraph,
        Block.Quotation,
        Block.Points,
        Block.Figures,
        Block.Fold,
        Table {

  /** The sentence to read if only one is read. */
  record Lead(String text) implements Block {}

  record Subheading(String text) implements Block {}

  record Paragraph(String text) implements Block {}

  /** Text to copy. */
  record Quotation(String text) implements Block {}

  record Points(List<Point> points) implements Block {}

  record Figures(List<Figure> figures) implements Block {}

  /** What lies one click down. */
  record Fold(String title, List<Block> blocks) implements Block {}
}
