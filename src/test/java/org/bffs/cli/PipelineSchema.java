package org.bffs.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The Nextflow pipeline's params, made from the executables' options.
 *
 * <p>pipeline-schema.json is the hand-written part: the groups, the pipeline's own params, and
 * limits that the parser does not know. An option joins the group of the first step that has it.
 */
final class PipelineSchema {
  /** The modules set these themselves. Only Galaxy renders its Markdown. */
  private static final Set<String> NEVER_PARAMS =
      Set.of("--threads", "--output", "--labels", "--samplesheet", "--shard", "--galaxy-markdown");

  /** Options that mean something else than the same name does in other steps. */
  private static final Map<String, String> RENAMED =
      Map.of("explain --pairs", "explain_pairs", "simulate --model", "simulate");

  private static final String NUMBER = "[0-9]*\\.?[0-9]+([eE][-+]?[0-9]+)?";
  private static final String WHOLE_NUMBER = "[1-9][0-9]*";
  private static final int BILLION = 1_000_000_000;
  private static final ObjectMapper JSON = new ObjectMapper();

  private final ObjectNode schema;

  /** An option of one step. */
  private record Use(String step, OptionSpec option) {
    String name() {
      return option.longestName().replaceFirst("^--no-", "--");
    }

    String param() {
      return RENAMED.getOrDefault(step + " " + name(), name().substring(2).replace('-', '_'));
    }

    boolean holds(Class<?>... types) {
      return List.of(types).contains(option.auxiliaryTypes()[0]);
    }

    boolean writes() {
      return option.userObject() instanceof Field field
          && field.isAnnotationPresent(NamedInputs.Writable.class);
    }

    /** Explain and report get their files, and with them the test's options, from the modules. */
    boolean isParam(CommandSpec test) {
      if (RENAMED.containsKey(step + " " + name())) {
        return true;
      }
      if (option.usageHelp() || option.versionHelp() || NEVER_PARAMS.contains(name())) {
        return false;
      }
      return !List.of("explain", "report").contains(step)
          || !(holds(Path.class) || test.findOption(name()) != null);
    }

    /** The param of an optional output is a switch, so the file's name is fixed here. */
    String argument() {
      String prefix = step.equals("statistic") ? "" : step + "-";
      return writes() ? name() + "=" + prefix + name().substring(2) + ".tsv" : name();
    }

    String usual() {
      Object usual = option.defaultValue() == null ? option.initialValue() : option.defaultValue();
      return usual == null && option.negatable() ? "true" : plain(usual);
    }

    String description() {
      String text = String.join(" ", option.description()).replace("%%", "%");
      if (writes()) {
        text += " Goes to " + argument().substring(name().length() + 1) + ".";
      }
      return Pattern.compile("(?<=--)[a-z-]+")
          .matcher(text)
          .replaceAll(name -> name.group().replace('-', '_'));
    }

    boolean accepts(long value) {
      try {
        for (var converter : option.converters()) {
          converter.convert(Long.toString(value));
        }
        return true;
      } catch (Exception refused) {
        return false;
      }
    }
  }

  /** The steps' parsers come from {@code steps}, by name. */
  PipelineSchema(Function<String, CommandSpec> steps) throws IOException {
    try (InputStream written = getClass().getResourceAsStream("pipeline-schema.json")) {
      schema = (ObjectNode) JSON.readTree(written);
    }
    Map<String, List<Use>> usesOfParam = new LinkedHashMap<>();
    CommandSpec test = steps.apply("permute");
    ArrayNode references = schema.putArray("allOf");
    for (var group : schema.get("$defs").properties()) {
      references.addObject().put("$ref", "#/$defs/" + group.getKey());
      if (Main.STEPS.contains(group.getKey())) {
        steps.apply(group.getKey()).options().stream()
            .map(option -> new Use(group.getKey(), option))
            .filter(use -> use.isParam(test))
            .forEach(u -> usesOfParam.computeIfAbsent(u.param(), p -> new ArrayList<>()).add(u));
      }
    }
    usesOfParam.forEach(this::add);
  }

  /** Each param's rule, by name. */
  Map<String, JsonNode> params() {
    Map<String, JsonNode> params = new LinkedHashMap<>();
    for (JsonNode group : schema.get("$defs")) {
      group.get("properties").properties().forEach(p -> params.put(p.getKey(), p.getValue()));
    }
    return params;
  }

  /** The text of nextflow_schema.json. */
  String json() throws IOException {
    Separators colons =
        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    DefaultPrettyPrinter layout =
        new DefaultPrettyPrinter(colons).withObjectIndenter(new DefaultIndenter("  ", "\n"));
    return JSON.writer(layout).writeValueAsString(schema) + "\n";
  }

  /** The text of conf/params.config. */
  String config() {
    StringBuilder text =
        new StringBuilder("// Generated with nextflow_schema.json, which describes each param.\n");
    text.append("params {\n");
    params().forEach((name, rule) -> text.append("    " + name + " = " + literal(rule) + "\n"));
    return text.append("}\n").toString();
  }

  /** A value in a form that is the same for 0 and 0.0, or for BH and bh. */
  private static String plain(Object value) {
    String text = value == null ? "" : value.toString().toLowerCase(Locale.ROOT);
    return text.matches("[0-9]+\\.[0-9]+")
        ? new BigDecimal(text).stripTrailingZeros().toPlainString()
        : text;
  }

  private static String literal(JsonNode rule) {
    JsonNode usual = rule.get("default");
    if (usual == null) {
      return rule.get("type").asText().equals("boolean") ? "false" : "null";
    }
    return usual.isTextual() ? "'" + usual.asText() + "'" : usual.asText();
  }

  private void add(String param, List<Use> uses) {
    JsonNode groups = schema.get("$defs");
    ObjectNode properties =
        groups
            .valueStream()
            .filter(group -> group.get("properties").has(param))
            .findFirst()
            .orElse(groups.get(uses.get(0).step()))
            .withObjectProperty("properties");
    ObjectNode rule = typeOf(uses);
    // Where steps differ the param has no default, so that each step keeps its own.
    boolean agreed = uses.stream().map(Use::usual).distinct().count() == 1;
    rule.put("description", description(uses, agreed));
    if (properties.remove(param) instanceof ObjectNode written) {
      rule.setAll(written);
    }
    if (agreed) {
      putDefault(rule, uses.get(0).usual());
    }
    ObjectNode options = rule.putObject("x-options");
    uses.forEach(use -> options.put(use.step(), use.argument()));
    properties.set(param, rule);
  }

  private static ObjectNode typeOf(List<Use> uses) {
    Use use = uses.get(0);
    ObjectNode rule = JSON.createObjectNode().put("type", "string");
    boolean whole = use.holds(int.class, Integer.class, long.class, Long.class);
    if (use.writes() || use.holds(boolean.class, Boolean.class)) {
      rule.put("type", "boolean");
    } else if (uses.stream().anyMatch(other -> !other.option().splitRegex().isEmpty())) {
      rule.put("pattern", "^%1$s(,%1$s)*$".formatted(whole ? WHOLE_NUMBER : NUMBER));
      rule.put(
          "errorMessage", "must be " + (whole ? "whole " : "") + "numbers separated by commas");
    } else if (use.holds(Path.class)) {
      rule.put("format", use.option().paramLabel().equals("FILE") ? "file-path" : "path");
      rule.put("exists", true);
    } else if (use.option().completionCandidates() != null) {
      ArrayNode choices = rule.putArray("enum");
      use.option().completionCandidates().forEach(choice -> choices.add(plain(choice)));
    } else if (whole) {
      rule.put("type", "integer");
      if (!use.accepts(-1)) {
        rule.put("minimum", use.accepts(0) ? 0 : 1);
      }
      if (!use.accepts(BILLION + 1)) {
        rule.put("maximum", BILLION);
      }
    } else if (use.holds(double.class, Double.class, BigDecimal.class)) {
      rule.put("type", "number");
    }
    return rule;
  }

  /** nf-core's linter wants no default where it would be false or empty. */
  private static void putDefault(ObjectNode rule, String usual) {
    if (!usual.isEmpty() && !usual.equals("false")) {
      switch (rule.get("type").asText()) {
        case "boolean" -> rule.put("default", true);
        case "string" -> rule.put("default", usual);
        default -> rule.put("default", new BigDecimal(usual));
      }
    }
  }

  /** The options' description; where the steps differ, that of each. */
  private static String description(List<Use> uses, boolean sameDefault) {
    Function<Use, String> text =
        use ->
            use.description()
                + (sameDefault || use.usual().isEmpty() ? "" : " Default: " + use.usual() + ".");
    Map<String, String> steps =
        uses.stream()
            .collect(groupingBy(text, LinkedHashMap::new, mapping(Use::step, joining(", "))));
    return steps.entrySet().stream()
        .map(entry -> (steps.size() == 1 ? "" : entry.getValue() + ": ") + entry.getKey())
        .collect(joining("\n"));
  }
}
