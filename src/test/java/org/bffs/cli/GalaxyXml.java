package org.bffs.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * An element of Galaxy's XML, with as much of its macro language as ours use. Unlike the DOM it
 * keeps the order of attributes, and prints the same under every JDK.
 */
final class GalaxyXml {
  final String tag;
  final List<GalaxyXml> children = new ArrayList<>();
  String text = "";
  private final Map<String, String> attributes = new LinkedHashMap<>();

  GalaxyXml(String tag) {
    this.tag = tag;
  }

  static Path toolOf(String step) {
    return Path.of(step.equals("run") ? "galaxy-tool.xml" : "galaxy/" + step + ".xml");
  }

  static GalaxyXml read(Path file) throws IOException {
    Deque<GalaxyXml> open = new ArrayDeque<>(List.of(new GalaxyXml("")));
    DefaultHandler builder =
        new DefaultHandler() {
          @Override
          public void startElement(String uri, String local, String tag, Attributes given) {
            GalaxyXml element = new GalaxyXml(tag);
            for (int i = 0; i < given.getLength(); i++) {
              element.set(given.getQName(i), given.getValue(i));
            }
            open.element().add(element);
            open.push(element);
          }

          @Override
          public void characters(char[] text, int start, int length) {
            open.element().text += new String(text, start, length);
          }

          @Override
          public void endElement(String uri, String local, String tag) {
            open.pop();
          }
        };
    try {
      SAXParserFactory.newInstance().newSAXParser().parse(file.toFile(), builder);
    } catch (SAXException | ParserConfigurationException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
    return open.element().children.get(0);
  }

  /** A step's tool with its imports, and then all macros and tokens, put in their places. */
  static GalaxyXml expandedTool(String step) throws IOException {
    GalaxyXml tool = read(toolOf(step));
    for (GalaxyXml imported : tool.all("import")) {
      tool.add(read(toolOf(step).resolveSibling(imported.text)));
    }
    return tool.expanded();
  }

  /** A copy in which the macros and tokens defined anywhere below are used up. */
  GalaxyXml expanded() {
    Map<String, GalaxyXml> macros = new HashMap<>();
    all("xml").forEach(macro -> macros.put(macro.get("name"), macro));
    Map<String, String> tokens = new HashMap<>();
    all("token").forEach(token -> tokens.put(token.get("name"), token.text));
    tokens.replaceAll((name, value) -> substitute(value, tokens));
    return expand(macros, tokens, List.of()).get(0);
  }

  private List<GalaxyXml> expand(
      Map<String, GalaxyXml> macros, Map<String, String> tokens, List<GalaxyXml> yielded) {
    if (tag.equals("xml") || tag.equals("token")) {
      return List.of();
    } else if (tag.equals("yield")) {
      return yielded;
    }
    GalaxyXml copy = new GalaxyXml(tag).text(substitute(text, tokens));
    attributes.forEach((name, value) -> copy.set(name, substitute(value, tokens)));
    children.forEach(child -> copy.children.addAll(child.expand(macros, tokens, yielded)));
    if (!tag.equals("expand")) {
      return List.of(copy);
    }
    GalaxyXml macro = macros.get(get("macro"));
    if (macro == null) {
      throw new IllegalArgumentException("there is no macro " + get("macro"));
    }
    Map<String, String> arguments = new HashMap<>(tokens);
    macro.attributes.forEach(
        (name, usual) -> {
          if (name.startsWith("token_")) {
            arguments.put(token(name.substring("token_".length())), usual);
          }
        });
    copy.attributes.forEach((name, given) -> arguments.put(token(name), given));
    return macro.children.stream()
        .flatMap(child -> child.expand(macros, arguments, copy.children).stream())
        .toList();
  }

  static String token(String name) {
    return "@" + name.toUpperCase(Locale.ROOT) + "@";
  }

  private static String substitute(String text, Map<String, String> tokens) {
    String result = text;
    for (Map.Entry<String, String> token : tokens.entrySet()) {
      result = result.replace(token.getKey(), token.getValue());
    }
    return result;
  }

  /** Empty if the attribute is absent. */
  String get(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  boolean has(String attribute) {
    return attributes.containsKey(attribute);
  }

  boolean is(String attribute, String value) {
    return get(attribute).equals(value);
  }

  GalaxyXml set(String attribute, String value) {
    attributes.put(attribute, value);
    return this;
  }

  GalaxyXml setIfAbsent(String attribute, String value) {
    attributes.putIfAbsent(attribute, value);
    return this;
  }

  GalaxyXml remove(String attribute) {
    attributes.remove(attribute);
    return this;
  }

  GalaxyXml text(String text) {
    this.text = text;
    return this;
  }

  GalaxyXml add(GalaxyXml child) {
    children.add(child);
    return this;
  }

  /** The name by which Galaxy knows an input: its own, or else that of its option. */
  String name() {
    return attributes.getOrDefault("name", nameOf(get("argument")));
  }

  static String nameOf(String option) {
    return option.replaceFirst("^--", "").replace('-', '_');
  }

  /** The descendants with this tag, in the order of the file. */
  List<GalaxyXml> all(String wanted) {
    return descendants().filter(element -> element.tag.equals(wanted)).toList();
  }

  GalaxyXml first(String wanted) {
    return all(wanted).get(0);
  }

  Stream<GalaxyXml> descendants() {
    return children.stream().flatMap(child -> Stream.concat(Stream.of(child), child.descendants()));
  }

  @Override
  public String toString() {
    return print("");
  }

  private String print(String indent) {
    String start =
        attributes.entrySet().stream()
            .map(pair -> " " + pair.getKey() + "=\"" + escape(pair.getValue()) + '"')
            .collect(joining("", indent + "<" + tag, ""));
    String content;
    if (!children.isEmpty()) {
      content =
          children.stream().map(c -> c.print(indent + "    ")).collect(joining("", "\n", indent));
    } else if (text.isBlank()) {
      return start + "/>\n";
    } else {
      content = text.contains("\n") ? "<![CDATA[" + text + "]]>" : escape(text);
    }
    return start + ">" + content + "</" + tag + ">\n";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
