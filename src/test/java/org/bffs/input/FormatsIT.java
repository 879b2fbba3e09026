package org.bffs.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bffs.cli.Cli;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Other projects' files, with counts from independent readers. Run by .ci/checks/formats. */
class FormatsIT {
  private static final Path FORMATS =
      Path.of(System.getenv().getOrDefault("SHARED", "../shared"), "data", "formats");

  static List<Map<String, String>> files() throws IOException {
    return Cli.rows(Files.readString(FORMATS.resolve("expected.tsv")));
  }

  @ParameterizedTest
  @MethodSource("files")
  void givesItsCountsUnderAnyName(Map<String, String> expected, @TempDir Path folder)
      throws IOException {
    Path file = FORMATS.resolve(expected.get("file"));
    Path renamed = Files.write(folder.resolve("x.dat"), Files.readAllBytes(file));
    for (Path input : List.of(file, renamed)) {
      byte[] trees = Cli.ok("estimate", input).out().getBytes(UTF_8);
      List<Map<String, String>> rows = Cli.pipe(trees, "inspect", "-").rows();
      long samples = rows.stream().map(row -> row.get("sample")).distinct().count();
      long residues = rows.stream().mapToLong(row -> Long.parseLong(row.get("length"))).sum();
      assertThat(
              Map.of(
                  "file",
                  expected.get("file"),
                  "samples",
                  "" + samples,
                  "sequences",
                  "" + rows.size(),
                  "residues",
                  "" + residues))
          .isEqualTo(expected);
    }
  }
}
