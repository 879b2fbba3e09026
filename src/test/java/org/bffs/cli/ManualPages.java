package org.bffs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The manual's files. */
final class ManualPages {
  private ManualPages() {}

  static List<Path> all() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }

  /** Asserts that the page has this text, after writing it if that was asked for. */
  static void assertCurrent(String file, CharSequence text) throws IOException {
    if (Boolean.getBoolean("bffs.updateManual")) {
      Files.writeString(Path.of(file), text);
    }
    assertThat(Path.of(file))
        .as("rewrite it with -Dbffs.updateManual=true")
        .content(UTF_8)
        .isEqualTo(text.toString());
  }
}
