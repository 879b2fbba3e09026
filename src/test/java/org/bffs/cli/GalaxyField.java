package org.bffs.cli;

import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import picocli.CommandLine.Model.OptionSpec;

/** Completes a field of a Galaxy form with what the command line knows of its option. */
record GalaxyField(OptionSpec option) {
  private static final Set<Class<?>> WHOLE =
      Set.of(int.class, Integer.class, long.class, Long.class);
  private static final Set<Class<?>> REAL = Set.of(double.class, Double.class, BigDecimal.class);

  /** One name for both forms of a switch such as --[no-]controls. */
  String flag() {
    return option.longestName().replaceFirst("^--no-", "--");
  }

  /** The class that declares the option, and so a sign of which options belong together. */
  Class<?> owner() {
    return option.userObject() instanceof Field field ? field.getDeclaringClass() : Object.class;
  }

  /** Such an option is a box that asks for one more output. */
  boolean writesFile() {
    return option.userObject() instanceof Field field
        && field.isAnnotationPresent(NamedInputs.Writable.class);
  }

  /** The field of an option that the layout does not mention, in the words of its help. */
  GalaxyXml unplaced() {
    GalaxyXml param = new GalaxyXml("param");
    if (writesFile()) {
      param.set("name", "keep_" + GalaxyXml.nameOf(flag()));
    }
    String words = flag().substring(2).replace('-', ' ');
    return param
        .set("argument", flag())
        .set("label", words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1))
        .set("help", String.join(" ", option.description()));
  }

  /**
   * The layout may choose another type or a narrower range. The default is always the option's,
   * unless the layout has the field start empty, by making it optional or by its value.
   */
  void complete(GalaxyXml param) {
    String usual = param.is("optional", "true") || param.has("value") ? "" : usual();
    switch (param.setIfAbsent("type", type()).get("type")) {
      case "boolean" -> completeBox(param, usual.equals("true"));
      case "select" -> completeChoices(param, usual);
      case "data" -> param.setIfAbsent("format", "@TABLE_FORMATS@");
      case "integer", "float" -> completeRange(param);
      case "text" -> completeText(param.remove("data_ref"));
      case "data_column" -> param.set("use_header_names", "true");
      default -> {}
    }
    if (Set.of("integer", "float", "text").contains(param.get("type")) && !usual.isEmpty()) {
      param.set("value", usual).set("optional", "false");
    }
    if (usual.isEmpty() && !param.is("type", "boolean")) {
      param.setIfAbsent("optional", String.valueOf(!option.required()));
    }
  }

  private String type() {
    if (writesFile() || option.typeInfo().isBoolean()) {
      return "boolean";
    } else if (option.type() == Path.class) {
      return "data";
    } else if (option.type().isEnum()) {
      return "select";
    }
    return WHOLE.contains(option.type())
        ? "integer"
        : REAL.contains(option.type()) ? "float" : "text";
  }

  private String usual() {
    Object usual = option.defaultValue() == null ? option.initialValue() : option.defaultValue();
    if (usual == null) {
      return option.negatable() ? "true" : "";
    } else if (usual instanceof List<?> values) {
      return values.stream().map(String::valueOf).collect(Collectors.joining(","));
    }
    return option.type().isEnum() ? usual.toString().toLowerCase(Locale.ROOT) : usual.toString();
  }

  private void completeBox(GalaxyXml param, boolean checked) {
    param.set("checked", String.valueOf(checked));
    if (!writesFile()) {
      param.set("truevalue", checked ? "" : flag());
      param.set("falsevalue", checked ? flag().replaceFirst("--", "--no-") : "");
    }
  }

  private void completeChoices(GalaxyXml param, String usual) {
    if (option.type().isEnum()) {
      List<String> unworded = new ArrayList<>();
      option.completionCandidates().forEach(name -> unworded.add(name.toLowerCase(Locale.ROOT)));
      for (GalaxyXml choice : param.all("option")) {
        if (!unworded.remove(choice.get("value"))) {
          throw new IllegalArgumentException(flag() + " has no choice " + choice.get("value"));
        }
      }
      unworded.forEach(name -> param.add(new GalaxyXml("option").set("value", name).text(name)));
    }
    param.all("option").stream()
        .filter(choice -> choice.is("value", usual))
        .forEach(choice -> choice.set("selected", "true"));
  }

  private void completeRange(GalaxyXml param) {
    if (convertsWith(Converters.Positive.class)) {
      param.setIfAbsent("min", "1");
    } else if (convertsWith(Converters.NotNegative.class)) {
      param.setIfAbsent("min", "0");
    } else if (convertsWith(Converters.Level.class)) {
      GalaxyXml range = new GalaxyXml("validator").set("type", "in_range");
      param.add(
          range
              .set("min", "0")
              .set("max", "1")
              .set("exclude_min", "true")
              .set("exclude_max", "true"));
    }
  }

  /** Galaxy's own sanitiser would mangle free text; the command quotes it instead. */
  private void completeText(GalaxyXml param) {
    Class<?> element = option.auxiliaryTypes()[0];
    if (WHOLE.contains(element)) {
      param.add(listOf("[0-9]+", "Write whole numbers, separated by commas"));
    } else if (REAL.contains(element)) {
      param.add(listOf("[0-9.eE-]+", "Write numbers with a decimal point, separated by commas"));
    } else if (param.all("validator").isEmpty()) {
      param.add(new GalaxyXml("sanitizer").set("sanitize", "false"));
      if (param.is("optional", "false")) {
        param.add(new GalaxyXml("validator").set("type", "empty_field"));
      }
    }
  }

  private static GalaxyXml listOf(String number, String message) {
    return new GalaxyXml("validator")
        .set("type", "regex")
        .set("message", message)
        .text("^(" + number + "(, ?" + number + ")*)?$");
  }

  private boolean convertsWith(Class<?> converter) {
    return Arrays.stream(option.converters()).anyMatch(converter::isInstance);
  }
}
