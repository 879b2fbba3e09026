package org.bffs.input;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bffs.io.Source;
import org.bffs.io.UserTable;
import org.bffs.io.UserTable.Column;
import org.bffs.io.UserTable.Row;
import org.bffs.io.UserText;

/** The table of --samplesheet. */
public final class SampleSheet {
  private static final List<Column> COLUMNS =
      List.of(
          Column.named("sample", "sample_name", "sample_id", "name", "id"),
          Column.named("path", "file", "fasta", "file_path", "file_name"));

  private SampleSheet() {}

  /** The files of the sheet, whose relative paths start at the sheet's folder. */
  public static List<SequenceFile> read(
      Source sheet, Function<Path, Source> labelled, Consumer<String> warn) {
    List<SequenceFile> files = new ArrayList<>();
    Map<String, Long> lineOfSample = new HashMap<>();
    UserTable.read(
        sheet,
        COLUMNS,
        warn,
        row -> {
          String sample = UserText.name(row.cell(0));
          Long earlier = lineOfSample.put(sample, row.line());
          if (earlier != null) {
            throw row.error("the sample " + UserText.quote(sample) + " is also on line " + earlier);
          }
          files.add(new SequenceFile(labelled.apply(path(sheet, row)), sample));
        });
    return files;
  }

  private static Path path(Source sheet, Row row) {
    // A sheet that comes through a pipe has no folder.
    Path beside = Files.isRegularFile(sheet.path()) ? sheet.path() : Path.of("sheet");
    try {
      Path path = beside.resolveSibling(row.cell(1));
      if (Files.notExists(path)) {
        Path fromWindows = beside.resolveSibling(row.cell(1).replace('\\', '/'));
        if (Files.notExists(fromWindows)) {
          throw row.error("there is no file " + path);
        }
        path = fromWindows;
      }
      if (Files.isDirectory(path)) {
        throw row.error(path + " is a folder; give each sample's file a row");
      }
      return path;
    } catch (InvalidPathException e) {
      throw row.error(UserText.quote(row.cell(1)) + " cannot be a path");
    }
  }
}
