package org.bffs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.bffs.support.Version;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Writes {@code galaxy/macros/generated} from the executables, or fails if it is stale. */
class GalaxyMacrosTest {
  @ParameterizedTest
  @FieldSource("org.bffs.cli.Main#STEPS")
  void theFormIsCurrent(String step) throws IOException {
    assertCurrent(step, macros(step, Main.command(step).getCommandSpec()));
  }

  @Test
  void theVersionAndColumnsAreCurrent() throws IOException {
    GalaxyXml macros = new GalaxyXml("macros").add(token("tool_version", Version.number()));
    GalaxyForm form = new GalaxyForm("run", Main.command("run").getCommandSpec());
    GalaxyColumns.TABLES.forEach(
        (table, columns) ->
            macros
                .add(token(table + "_columns", GalaxyColumns.names(columns)))
                .add(token(table + "_help", GalaxyColumns.help(columns, form))));
    assertCurrent("release", macros);
  }

  /** Options that no layout knows. */
  static final class Additions {
    @Option(names = "--rounds", converter = Converters.Positive.class, description = "How often.")
    int rounds = 3;

    @Option(names = "--time-unit")
    TimeUnit unit = TimeUnit.DAYS;

    @Option(names = "--title")
    @Nullable String title;

    @Option(names = "--mask")
    @Nullable Path mask;

    @Option(names = "--trace")
    @NamedInputs.Writable
    @Nullable Path trace;
  }

  @Test
  void anAddedOptionReachesFormCommandOutputsAndMessages() throws IOException {
    CommandSpec command =
        Main.command("permute").addMixin("added", new Additions()).getCommandSpec();
    assertThat(macros("permute", command).toString())
        .contains(
            "<param argument=\"--rounds\" label=\"Rounds\" help=\"How often.\" type=\"integer\""
                + " min=\"1\" value=\"3\"",
            "#if float($more.rounds) != 3\n    --rounds='$more.rounds'\n",
            "--rounds|“Rounds”|is under “Advanced: more settings”\n",
            "<option value=\"days\" selected=\"true\">",
            "--title=${quote(str($more.title))}\n",
            "#silent $datasets.extend([$more.mask])\n",
            "#if $more.keep_trace\n    --trace='$trace'\n",
            "<filter>more['keep_trace']</filter>");
  }

  @Test
  void aFieldWithoutItsOptionIsRefused() {
    assertThatThrownBy(() -> macros("permute", Main.command("merge").getCommandSpec()))
        .hasMessageContaining("which its step lacks");
  }

  private static GalaxyXml macros(String step, CommandSpec command) throws IOException {
    GalaxyForm form = new GalaxyForm(step, command);
    String job = (step.equals("run") ? "galaxy/" : "") + "job";
    GalaxyXml files =
        new GalaxyXml("configfiles")
            .add(
                configFile(
                    "labels",
                    "#set $datasets = []\n" + GalaxyCommand.datasets(form) + "@LABELS@\n"))
            .add(configFile("fields", GalaxyCommand.fields(form)));
    return new GalaxyXml("macros")
        .add(
            token(
                "command",
                "\n#from shlex import quote\n"
                    + ("bash '$__tool_directory__/"
                        + job
                        + "' '$fields' '${getVar('summary', '')}'\n")
                    + ("bffs-" + step + " --labels='$labels'\n")
                    + GalaxyCommand.arguments(form)))
        .add(new GalaxyXml("xml").set("name", "form").add(files).add(form.inputs))
        .add(form.furtherOutputs);
  }

  private static GalaxyXml token(String name, String text) {
    return new GalaxyXml("token").set("name", GalaxyXml.token(name)).text(text);
  }

  private static GalaxyXml configFile(String name, String text) {
    return new GalaxyXml("configfile").set("name", name).text(text);
  }

  private static void assertCurrent(String name, GalaxyXml macros) throws IOException {
    Path file = Path.of("galaxy/macros/generated", name + ".xml");
    String text = "<!-- Written by GalaxyMacrosTest: do not edit. -->\n" + macros;
    if (Boolean.getBoolean("bffs.updateManual")) {
      Files.writeString(file, text);
    }
    assertThat(Files.readString(file))
        .as("rewrite it with -Dbffs.updateManual=true")
        .isEqualTo(text);
  }
}
