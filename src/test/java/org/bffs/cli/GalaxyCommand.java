package org.bffs.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** The Cheetah templates that follow from a form, and the form's words for each option. */
final class GalaxyCommand {
  private GalaxyCommand() {}

  /** A field passes its option only when it is filled in and differs from the default. */
  static String arguments(GalaxyForm form) {
    return template(form.inputs, "$", GalaxyCommand::argument);
  }

  /** Adds every chosen dataset to the list {@code $datasets}. */
  static String datasets(GalaxyForm form) {
    return template(
        form.inputs,
        "$",
        (param, variable) ->
            isDataset(param) ? "#silent $datasets.extend(" + asList(param, variable) + ")\n" : "");
  }

  /** A line for each option: its flag, what the form calls it, and where it is if it is hidden. */
  static String fields(GalaxyForm form) {
    Map<String, String> lines = new LinkedHashMap<>();
    for (GalaxyXml part : form.inputs.children) {
      if (part.tag.equals("conditional")) {
        for (GalaxyXml choice : part.first("param").all("option")) {
          part.children.stream()
              .filter(when -> when.is("value", choice.get("value")))
              .forEach(when -> name(when.all("param"), "comes with " + quoted(choice.text), lines));
        }
      } else if (part.tag.equals("section")) {
        name(part.all("param"), "is under " + quoted(part.get("title")), lines);
      } else {
        name(List.of(part), "", lines);
      }
    }
    form.omitted.stream()
        .filter(omit -> !omit.get("instead").isEmpty())
        .forEach(omit -> lines.put(omit.get("argument"), omit.get("instead") + "|"));
    return lines.entrySet().stream()
        .map(line -> line.getKey() + "|" + line.getValue() + "\n")
        .collect(joining());
  }

  private static void name(List<GalaxyXml> params, String place, Map<String, String> lines) {
    for (GalaxyXml param : params) {
      String words = quoted(param.get("label")) + "|";
      if (!param.get("argument").isEmpty()) {
        // A field that is in several places is said to be in none.
        lines.merge(
            param.get("argument"),
            words + place,
            (first, next) -> first.endsWith("|" + place) ? first : first.replaceAll("[^|]*$", ""));
      }
      if (!param.get("falsevalue").isEmpty()) {
        lines.put(param.get("falsevalue"), quoted(param.get("label")) + " switched off|");
      }
    }
  }

  static String quoted(String words) {
    return "“" + words + "”";
  }

  /** What the function makes of each field, under the conditions on which the form shows it. */
  private static String template(
      GalaxyXml parent, String path, BiFunction<GalaxyXml, String, String> ofField) {
    List<String> parts = new ArrayList<>();
    for (GalaxyXml child : parent.children) {
      String variable = path + child.name();
      parts.add(
          switch (child.tag) {
            case "param" -> ofField.apply(child, variable);
            case "section" -> template(child, variable + ".", ofField);
            case "conditional" -> branches(child, variable + ".", ofField);
            default -> "";
          });
    }
    return String.join("", parts);
  }

  /** The list that selects a branch counts unless the branch has a field for the same option. */
  private static String branches(
      GalaxyXml conditional, String path, BiFunction<GalaxyXml, String, String> ofField) {
    GalaxyXml list = conditional.children.get(0);
    StringBuilder text = new StringBuilder();
    for (GalaxyXml when : conditional.children.subList(1, conditional.children.size())) {
      boolean replaced =
          when.children.stream().anyMatch(c -> c.is("argument", list.get("argument")));
      String body =
          (replaced ? "" : ofField.apply(list, path + list.name())) + template(when, path, ofField);
      text.append(block("if " + path + list.name() + " == '" + when.get("value") + "'", body));
    }
    return text.toString();
  }

  private static String argument(GalaxyXml param, String variable) {
    String flag = param.get("argument");
    if (flag.isEmpty()) {
      return isDataset(param)
          ? block(
              "for $dataset in " + asList(param, variable), block("if $dataset", "'$dataset'\n"))
          : "";
    } else if (param.is("type", "boolean")) {
      return (param.get("truevalue") + param.get("falsevalue")).isEmpty()
          ? block("if " + variable, flag + "='$" + GalaxyXml.nameOf(flag) + "'\n")
          : variable + "\n";
    }
    String value =
        param.all("sanitizer").isEmpty() ? "'" + variable + "'" : "${quote(str(" + variable + "))}";
    return block("if " + isGiven(param, variable), flag + "=" + value + "\n");
  }

  private static String isGiven(GalaxyXml param, String variable) {
    boolean number = param.is("type", "integer") || param.is("type", "float");
    String usual =
        param.all("option").stream()
            .filter(choice -> choice.is("selected", "true"))
            .findFirst()
            .orElse(param)
            .get("value");
    if (usual.isEmpty()) {
      return number ? "str(" + variable + ")" : variable;
    }
    return number
        ? "float(" + variable + ") != " + usual
        : "str(" + variable + ") not in ('', '" + usual + "')";
  }

  private static boolean isDataset(GalaxyXml param) {
    return param.is("type", "data") || param.is("type", "data_collection");
  }

  private static String asList(GalaxyXml param, String variable) {
    return param.is("type", "data") && !param.is("multiple", "true")
        ? "[" + variable + "]"
        : variable;
  }

  private static String block(String head, String body) {
    return body.isEmpty()
        ? ""
        : "#" + head + "\n" + body.indent(4) + "#end " + head.split(" ", 2)[0] + "\n";
  }
}
