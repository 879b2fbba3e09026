package org.bffs.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The form of one step: the wording and order of {@code galaxy/layout/forms.xml}, with a field for
 * every option that the tool does not set itself and the layout does not omit.
 */
final class GalaxyForm {
  private static final Path LAYOUT = Path.of("galaxy/layout/forms.xml");
  private static final Pattern FLAG = Pattern.compile("(?<=\\s)--[a-z][a-z-]*");

  final GalaxyXml inputs = new GalaxyXml("inputs");

  /** The outputs of options that write a file and that the layout does not mention. */
  final GalaxyXml furtherOutputs = new GalaxyXml("xml").set("name", "further_outputs");

  final List<GalaxyXml> omitted;
  private final Map<String, GalaxyField> fields = new LinkedHashMap<>();

  GalaxyForm(String step, CommandSpec command) throws IOException {
    command.options().stream()
        .filter(option -> !option.usageHelp() && !option.versionHelp() && !option.hidden())
        .map(GalaxyField::new)
        .forEach(field -> fields.put(field.flag(), field));
    GalaxyXml layout = GalaxyXml.read(LAYOUT).expanded();
    layout.children.removeIf(part -> !part.get("step").isEmpty() && !part.is("step", step));
    inputs.children.addAll(layout.first("form").children);
    omitted = layout.all("omit");

    Set<String> settled = new HashSet<>(Set.of("--labels"));
    omitted.forEach(omit -> settled.add(omit.get("argument")));
    FLAG.matcher(GalaxyXml.read(GalaxyXml.toolOf(step)).first("command").text)
        .results()
        .map(MatchResult::group)
        .forEach(flag -> settled.add(field(flag).flag()));
    inputs.all("param").forEach(param -> settled.add(param.get("argument")));
    fields.values().stream().filter(field -> !settled.contains(field.flag())).forEach(this::place);

    for (GalaxyXml param : inputs.all("param")) {
      if (!param.get("argument").isEmpty()) {
        field(param.get("argument")).complete(param);
      }
    }
  }

  private GalaxyField field(String flag) {
    GalaxyField field = fields.get(flag);
    if (field == null) {
      throw new IllegalArgumentException("a Galaxy tool uses " + flag + ", which its step lacks");
    }
    return field;
  }

  private void place(GalaxyField field) {
    GalaxyXml param = field.unplaced();
    GalaxyXml section = sectionFor(field).add(param);
    if (field.writesFile()) {
      furtherOutputs.add(
          new GalaxyXml("data")
              .set("name", GalaxyXml.nameOf(field.flag()))
              .set("auto_format", "true")
              .set("label", "bffs: " + param.get("label") + " (${on_string})")
              .add(new GalaxyXml("filter").text(section.name() + "['" + param.name() + "']")));
    }
  }

  /** The section that holds an option of the same class, or else a last one for the rest. */
  private GalaxyXml sectionFor(GalaxyField field) {
    for (GalaxyXml part : inputs.children) {
      boolean related =
          part.all("param").stream()
              .map(param -> fields.get(param.get("argument")))
              .anyMatch(other -> other != null && other.owner() == field.owner());
      if (part.tag.equals("section") && (related || part.is("name", "more"))) {
        return part;
      }
    }
    GalaxyXml more =
        new GalaxyXml("section")
            .set("name", "more")
            .set("title", "Advanced: more settings")
            .set("expanded", "false");
    inputs.add(more);
    return more;
  }
}
