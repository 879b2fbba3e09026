package org.bffs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bffs.support.Version;
import org.junit.jupiter.api.Test;

/** What the Galaxy tools promise, read with their macros expanded. */
class GalaxyToolsTest {
  @Test
  void everyToolInputChoiceAndOutputOfTheFirstReleaseExists() throws IOException {
    List<String> offered = new ArrayList<>();
    for (String step : Main.STEPS) {
      GalaxyXml tool = GalaxyXml.expandedTool(step);
      String id = tool.get("id");
      list(tool.first("inputs"), id + " input ", offered);
      for (GalaxyXml output : tool.first("outputs").all("data")) {
        offered.add((id + " output " + output.name() + " " + output.get("format")).strip());
      }
    }
    List<String> promised =
        Files.readAllLines(Path.of("src/test/resources/org/bffs/cli/galaxy-0.1.0.txt"));
    assertThat(offered)
        .containsAll(promised.stream().filter(line -> !line.startsWith("#")).toList());
  }

  private static void list(GalaxyXml parent, String path, List<String> lines) {
    for (GalaxyXml child : parent.children) {
      switch (child.tag) {
        case "section", "conditional" -> list(child, path + child.name() + "|", lines);
        case "when" -> list(child, path + "[" + child.get("value") + "]", lines);
        case "param" -> {
          lines.add(path + child.name());
          child
              .all("option")
              .forEach(one -> lines.add(path + child.name() + "=" + one.get("value")));
        }
        default -> {}
      }
    }
  }

  @Test
  void aSampleIsNeverCalledAGroup() throws IOException {
    List<Path> written = new ArrayList<>(Main.STEPS.stream().map(GalaxyXml::toolOf).toList());
    Stream.of("layout/forms.xml", "macros/help.xml", "macros/outputs.xml")
        .forEach(file -> written.add(Path.of("galaxy", file)));
    for (Path file : written) {
      assertThat(GalaxyXml.read(file).descendants())
          .as(file.toString())
          .flatMap(
              e -> List.of(e.text, e.get("label"), e.get("help"), e.get("title"), e.get("message")))
          .noneMatch(Pattern.compile("(?i)(?<![\\w-])groups?\\b").asPredicate());
    }
  }

  @Test
  void thePanelHasEveryToolAndTheWorkflowThisRelease() throws IOException {
    assertThat(GalaxyXml.read(Path.of("galaxy/admin/tool_conf.xml")).all("tool"))
        .map(tool -> Path.of(tool.get("file")))
        .containsExactlyInAnyOrderElementsOf(Main.STEPS.stream().map(GalaxyXml::toolOf).toList());

    String version = GalaxyXml.expandedTool("run").get("version");
    assertThat(version).startsWith(Version.number() + "+galaxy");
    List<String> workflow = Files.readAllLines(Path.of("galaxy/workflows/compare-groups.gxwf.yml"));
    assertThat(workflow)
        .contains("release: " + Version.number())
        .filteredOn(line -> line.contains("tool_version:"))
        .containsOnly("    tool_version: " + version);
  }
}
