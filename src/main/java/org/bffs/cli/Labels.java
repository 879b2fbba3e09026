package org.bffs.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bffs.io.Source;
import org.bffs.io.UserTable;
import org.bffs.io.UserTable.Column;
import org.bffs.io.UserText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The users' names for files that a workflow engine has renamed. */
final class Labels {
  @Option(
      names = "--labels",
      paramLabel = "FILE",
      description =
          "Table with the columns path and name: treat each of those files as if it had that name.")
  @Nullable Path table;

  private @Nullable Map<Path, String> names;

  Source source(Path path) {
    String name = table == null ? null : names(table).get(key(path));
    return name == null ? Source.of(path) : new Source(path, name);
  }

  /** The given files, with each folder replaced by its files. */
  List<Source> expand(List<Path> paths) {
    return Source.expand(paths, this::source, Messages::warn);
  }

  private Map<Path, String> names(Path file) {
    if (names == null) {
      Map<Path, String> read = new HashMap<>();
      UserTable.read(
          Source.of(file),
          List.of(Column.named("path", "file"), Column.named("name", "label")),
          Messages::warn,
          row -> {
            try {
              read.putIfAbsent(key(Path.of(row.cell(0))), UserText.name(row.cell(1)));
            } catch (InvalidPathException e) {
              throw row.error(UserText.quote(row.cell(0)) + " cannot be a path");
            }
          });
      names = read;
    }
    return names;
  }

  private static Path key(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
