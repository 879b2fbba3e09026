package org.bffs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bffs.io.Outputs;
import org.bffs.report.render.Picture;
import org.bffs.report.section.Findings;

/** The folder of a report's figures, in which none of an earlier run may stay. */
final class FigureFiles {
  private static final String OF_RESULTS =
      "heatmap|map|sample-(sizes|lengths|trees)|pair-\\d+-(null|controls|lengths|words|witness|ordination|kinship|composition|motif-\\d+)";

  private FigureFiles() {}

  /** Figures of a kind of table that this report lacks stay: they may be another page's. */
  static void write(List<Picture> pictures, Findings findings, Path folder, Outputs outputs)
      throws IOException {
    Set<Path> written = new HashSet<>();
    for (Picture picture : pictures) {
      Path svg = folder.resolve(picture.name() + ".svg");
      Path png = folder.resolve(picture.name() + ".png");
      outputs.write(svg, picture.svg().getBytes(UTF_8));
      written.add(svg);
      if (picture.png().length > 0) {
        outputs.write(png, picture.png());
        written.add(png);
      }
    }
    String kinds =
        (findings.comparison() == null ? "" : OF_RESULTS)
            + (findings.power().isEmpty() ? "" : "|power-\\d+");
    files(folder).stream()
        .filter(file -> isFigure(file, kinds) && !written.contains(file))
        .forEach(outputs::retire);
  }

  /** The folder goes too, unless the user has put something in it. */
  static void retireAll(Path folder, Outputs outputs) throws IOException {
    if (Files.isDirectory(folder)) {
      List<Path> all = files(folder);
      List<Path> ours = all.stream().filter(file -> isFigure(file, OF_RESULTS)).toList();
      ours.forEach(outputs::retire);
      if (!ours.isEmpty() && ours.size() == all.size()) {
        outputs.retire(folder);
      }
    }
  }

  private static boolean isFigure(Path file, String kinds) {
    return file.getFileName().toString().matches("(?=\\w)(" + kinds + ")\\.(png|svg)");
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}
