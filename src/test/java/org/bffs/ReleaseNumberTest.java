package org.bffs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bffs.support.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** pom.xml sets the release's number. Every copy of it must agree. */
class ReleaseNumberTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
          CITATION.cff                             | ^version:
          nextflow.config                          | ^ +version +=
          nextflow.config                          | bffs:
          container/Dockerfile                     | image.version=|bffs:
          conda/meta.yaml                          | set version =
          .ci/rigs/env                             | bffs:
          galaxy/macros/generated/release.xml      | name="@TOOL_VERSION@">
          galaxy/workflows/compare-groups.gxwf.yml | ^release:|tool_version:
          """)
  void declaresThisRelease(String file, String before) throws IOException {
    assertThat(numbersAfter(before, Path.of(file))).containsOnly(Version.number());
  }

  @Test
  void commandsInTheManualAndSampleConfigurationsNameThisRelease() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"));
        Stream<Path> admin = Files.list(Path.of("galaxy/admin"))) {
      Stream<Path> pages =
          Stream.concat(Stream.of(Path.of("README.md")), Stream.concat(docs, admin));
      for (Path page : pages.filter(Files::isRegularFile).toList()) {
        assertThat(numbersAfter("bffs[-:=_]", page))
            .as("%s", page)
            .allMatch(Version.number()::equals);
      }
    }
  }

  private static List<String> numbersAfter(String before, Path file) throws IOException {
    return Pattern.compile("(?m)(?:" + before + ")[ '\"]*(\\d+\\.\\d+\\.\\d+)")
        .matcher(Files.readString(file))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
