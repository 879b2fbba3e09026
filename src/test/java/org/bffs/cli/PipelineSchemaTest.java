package org.bffs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The pipeline offers the executables' options, and all that it offered in earlier releases. */
class PipelineSchemaTest {
  private static CommandSpec parser(String step) {
    return Main.command(step).getCommandSpec();
  }

  @Test
  void theCommittedFilesAreCurrent() throws IOException {
    PipelineSchema schema = new PipelineSchema(PipelineSchemaTest::parser);
    Map<String, String> texts =
        Map.of("nextflow_schema.json", schema.json(), "conf/params.config", schema.config());
    for (var text : texts.entrySet()) {
      Path file = Path.of(text.getKey());
      if (Boolean.getBoolean("bffs.updateManual")) {
        Files.writeString(file, text.getValue());
      }
      assertThat(file).as("rewrite it with -Dbffs.updateManual=true").hasContent(text.getValue());
    }
  }

  @Test
  void anAddedOptionBecomesAParamOfItsStep() throws IOException {
    OptionSpec added =
        OptionSpec.builder("--max-gap")
            .type(int.class)
            .converters(new Converters.Positive())
            .defaultValue("3")
            .description("Like --min-size.")
            .build();
    PipelineSchema schema =
        new PipelineSchema(
            step -> step.equals("permute") ? parser(step).addOption(added) : parser(step));

    assertThat(schema.params().get("max_gap"))
        .hasToString(
            """
            {"type":"integer","minimum":1,"maximum":1000000000,"description":"Like --min_size.",\
            "default":3,"x-options":{"permute":"--max-gap"}}""");
    assertThat(schema.config()).contains("max_gap = 3\n");
  }

  /** The table was made from the nextflow_schema.json of that release. */
  @Test
  void everyParamOfTheFirstReleaseKeepsItsDefaultAndChoices() throws IOException {
    Map<String, JsonNode> params = new PipelineSchema(PipelineSchemaTest::parser).params();
    Path table = Path.of("src/test/resources/org/bffs/cli/pipeline-params-0.1.0.tsv");
    List<String> withOtherDefault = List.of("container", "copy_threshold");

    for (Map<String, String> old : Cli.rows(Files.readString(table))) {
      String name = old.get("param");
      assertThat(params).containsKey(name);
      JsonNode rule = params.get(name);
      String unset = rule.get("type").asText().equals("boolean") ? "false" : "NA";
      if (!withOtherDefault.contains(name)) {
        assertThat(rule.path("default").asText(unset)).as(name).isEqualTo(old.get("default"));
      }
      if (rule.has("enum")) {
        assertThat(rule.get("enum").valueStream().map(JsonNode::asText))
            .as(name)
            .contains(old.get("choices").split(","));
      }
    }
  }
}
