package org.bffs.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An input file; "-" is standard input.
 *
 * @param label what messages call it: its path, or the user's name for a Galaxy dataset
 */
public record Source(Path path, String label) {
  public static Source of(Path path) {
    return new Source(path, path.toString().equals("-") ? "standard input" : path.toString());
  }

  public boolean isStandardInput() {
    return path.toString().equals("-");
  }

  /** What the file is called, without its folder. A user's label counts whole. */
  public String fileName() {
    if (!equals(of(path))) {
      return label;
    }
    return isStandardInput() ? "stdin" : String.valueOf(path.getFileName());
  }

  /** Like {@link #expand(List, Function, Consumer)}, without a word on what is skipped. */
  public static List<Source> expand(List<Path> paths) {
    return expand(paths, Source::of, skipped -> {});
  }

  /** The given files, with each folder replaced by its visible files of data in name order. */
  public static List<Source> expand(
      List<Path> paths, Function<Path, Source> labelled, Consumer<String> warn) {
    return paths.stream()
        .flatMap(
            path ->
                Files.isDirectory(path)
                    ? filesIn(path, labelled, warn).stream()
                    : Stream.of(labelled.apply(path)))
        .toList();
  }

  private static List<Source> filesIn(
      Path folder, Function<Path, Source> labelled, Consumer<String> warn) {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Source> visible =
          entries
              .filter(entry -> !Files.isDirectory(entry))
              .filter(entry -> !entry.getFileName().toString().startsWith("."))
              .sorted()
              .map(labelled)
              .toList();
      List<Source> files = SideFiles.without(visible, Source::fileName, folder.toString(), warn);
      if (files.isEmpty()) {
        throw new InputException(folder.toString(), "the folder holds no files of data");
      }
      return files;
    } catch (IOException e) {
      throw new InputException(folder.toString(), Faults.reason(e));
    }
  }
}
