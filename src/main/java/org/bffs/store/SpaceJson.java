package org.bffs.store;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.bffs.estimate.Estimators;
import org.bffs.io.UserText;
import org.bffs.tree.Constant;
import org.bffs.tree.TreeSpace;

/** The {@code parameters} object of a tree file. */
final class SpaceJson {
  static final int LATEST_VERSION = 2;

  private SpaceJson() {}

  /** The oldest format that can record the space, so that older releases read what they can. */
  static int version(TreeSpace space) {
    return space instanceof TreeSpace.Context context && !context.isPapers() ? 2 : 1;
  }

  static void write(TreeSpace space, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("kind", space instanceof TreeSpace.Context ? "context" : "rooted");
    json.writeNumberField("depth", space.depth());
    if (space instanceof TreeSpace.Context context) {
      json.writeStringField("alphabet", context.letters());
      if (version(space) > 1) {
        json.writeStringField("estimator", context.estimator());
        json.writeBooleanField("both_strands", context.bothStrands());
      }
      for (Map.Entry<Constant, BigDecimal> constant : context.constants().entrySet()) {
        json.writeFieldName(constant.getKey().name());
        json.writeNumber(constant.getValue().toPlainString());
      }
    } else if (space instanceof TreeSpace.Rooted rooted) {
      json.writeStringField("child_order", rooted.canonical() ? "shape" : "given");
    }
    json.writeEndObject();
  }

  /** An IllegalArgumentException says what is wrong with the fields. */
  static TreeSpace read(Map<String, String> fields, int version) {
    Map<String, String> unread = new TreeMap<>(fields);
    String depth = take(unread, "depth");
    if (!depth.matches("[0-9]{1,9}")) {
      throw new IllegalArgumentException("depth must be a whole number");
    }
    TreeSpace space =
        choice(unread, "kind", "context", "rooted")
            ? context(unread, Integer.parseInt(depth), version)
            : new TreeSpace.Rooted(
                Integer.parseInt(depth), choice(unread, "child_order", "shape", "given"));
    // The controls would estimate again without it, and compare trees of two kinds.
    if (!unread.isEmpty()) {
      throw new IllegalArgumentException(
          UserText.quote(unread.keySet().iterator().next())
              + " is not a known parameter of such trees in format version "
              + version);
    }
    return space;
  }

  private static TreeSpace context(Map<String, String> unread, int depth, int version) {
    Estimators estimator =
        version == 1 ? Estimators.PST : Estimators.named(take(unread, "estimator"));
    boolean bothStrands = version > 1 && choice(unread, "both_strands", "true", "false");
    Map<Constant, BigDecimal> constants = new HashMap<>();
    for (Constant constant : estimator.constants()) {
      try {
        constants.put(constant, new BigDecimal(take(unread, constant.name())));
      } catch (NumberFormatException e) {
        throw new IllegalArgumentException(constant.name() + " must be a number", e);
      }
    }
    return estimator.space(take(unread, "alphabet"), depth, constants, bothStrands);
  }

  private static boolean choice(Map<String, String> unread, String name, String yes, String no) {
    String value = take(unread, name);
    if (!value.equals(yes) && !value.equals(no)) {
      throw new IllegalArgumentException(name + " must be " + yes + " or " + no);
    }
    return value.equals(yes);
  }

  private static String take(Map<String, String> unread, String name) {
    String value = unread.remove(name);
    if (value == null) {
      throw new IllegalArgumentException(name + " is missing");
    }
    return value;
  }
}
