package org.bffs.input.ids;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which people and programs shorten an id. */
final class ShortForms {
  private static final Pattern VERSIONED =
      Pattern.compile("([A-Z][A-Z0-9_]*[0-9])\\.[0-9]+(/[0-9]+-[0-9]+)?");
  private static final Pattern RANGE_OR_MATE = Pattern.compile("(.+)(/[0-9]+-[0-9]+|/[12])");
  private static final Pattern COPY = Pattern.compile("(.+)#[0-9]+");
  private static final Pattern PREFIXED = Pattern.compile("(?:consensus|UniRef[0-9]+)_(.+)");
  private static final Pattern ACCESSION = Pattern.compile("[A-Z][A-Z0-9_]*[0-9](?:\\.[0-9]+)?");

  private ShortForms() {}

  /** The id and then its short forms. Each step also applies to what the earlier ones gave. */
  static List<String> of(String id) {
    List<String> forms = new ArrayList<>(2);
    forms.add(id);
    if (id.indexOf(' ') > 0) {
      forms.add(id.substring(0, id.indexOf(' ')));
    }
    if (id.indexOf('#') > 0) {
      extend(forms, form -> firstGroup(COPY, form));
    }
    if (id.startsWith("consensus_") || id.startsWith("UniRef")) {
      extend(forms, form -> firstGroup(PREFIXED, form));
    }
    if (id.indexOf('|') > 0) {
      for (String form : List.copyOf(forms)) {
        addDatabaseFields(form, forms);
      }
    }
    if (id.indexOf('/') > 0) {
      extend(forms, form -> firstGroup(RANGE_OR_MATE, form));
    }
    if (id.indexOf('.') > 0) {
      extend(forms, ShortForms::withoutVersion);
    }
    return forms;
  }

  /** NCBI's and UniProt's ids, and InterPro's, which start with the accession. */
  private static void addDatabaseFields(String id, List<String> forms) {
    Matcher ranged = RANGE_OR_MATE.matcher(id);
    boolean hasRange = id.indexOf('/') > 0 && ranged.matches();
    String range = hasRange ? ranged.group(2) : "";
    String[] fields = (hasRange ? ranged.group(1) : id).split("\\|", -1);
    List<Integer> naming =
        switch (fields[0]) {
          case "sp", "tr" -> List.of(1, 2);
          case "gb", "emb", "dbj", "ref", "pdb", "bbs", "lcl", "cl", "ENA" -> List.of(1);
          case "pir", "prf", "gnl", "pat" -> List.of(2);
          case "gi" -> List.of(3);
          default -> ACCESSION.matcher(fields[0]).matches() ? List.of(0) : List.of();
        };
    for (int field : naming) {
      if (field < fields.length && !fields[field].isEmpty()) {
        add(forms, fields[field] + range);
      }
    }
  }

  private static String withoutVersion(String id) {
    Matcher versioned = VERSIONED.matcher(id);
    return versioned.matches() ? versioned.replaceFirst("$1$2") : id;
  }

  private static String firstGroup(Pattern pattern, String id) {
    Matcher matcher = pattern.matcher(id);
    return matcher.matches() ? matcher.group(1) : id;
  }

  private static void extend(List<String> forms, UnaryOperator<String> shorten) {
    for (int i = 0, known = forms.size(); i < known; i++) {
      add(forms, shorten.apply(forms.get(i)));
    }
  }

  private static void add(List<String> forms, String form) {
    if (!forms.contains(form)) {
      forms.add(form);
    }
  }
}
