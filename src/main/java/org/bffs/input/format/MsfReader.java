package org.bffs.input.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bffs.input.ids.UniqueIds;
import org.bffs.io.InputException;
import org.bffs.io.Phrases;
import org.bffs.io.TextInput;
import org.bffs.io.UserText;

/** Reads GCG's MSF, and checks the sequences against the names and lengths that it declares. */
final class MsfReader {
  private static final Pattern NAME = Pattern.compile("\\s*+Name:\\s*+(\\S++)");
  private static final Pattern LENGTH = Pattern.compile("\\sLen:\\s*+(\\d{1,18})");

  private record Declared(String id, long columns, long line) {}

  private MsfReader() {}

  static boolean isHeader(String line) {
    return line.startsWith("!!AA_MULTIPLE_ALIGNMENT")
        || line.startsWith("!!NA_MULTIPLE_ALIGNMENT")
        || (line.contains("MSF:") && line.contains("Check:"));
  }

  static void read(TextInput text, Residues residues, EntrySink sink) {
    List<Declared> declared = readHeader(text);
    Set<String> ids = new HashSet<>();
    declared.forEach(sequence -> ids.add(sequence.id()));
    AlignedRows rows = new AlignedRows(text, residues);
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      String id = LineWords.next(line, 0);
      boolean blankOrRuler =
          line.chars().allMatch(c -> Character.isDigit(c) || UserText.isSpace((char) c));
      if (blankOrRuler) {
        rows.endBlock();
      } else if (ids.contains(id)) {
        rows.add(line);
      } else if (!id.startsWith("#") && !id.equals("!")) {
        throw text.error(UserText.quote(id) + " is not among the names above '//'");
      }
    }
    List<Entry> entries = rows.entries();
    requireDeclared(text, declared, entries);
    entries.forEach(sink::add);
  }

  private static List<Declared> readHeader(TextInput text) {
    List<Declared> declared = new ArrayList<>();
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      Matcher name = NAME.matcher(line);
      Matcher length = LENGTH.matcher(line);
      if (name.lookingAt() && length.find()) {
        declared.add(
            new Declared(name.group(1), Long.parseLong(length.group(1)), text.lineNumber()));
      } else if (UserText.strip(line).equals("//")) {
        return declared;
      }
    }
    throw text.error("the MSF header has no closing '//'; the file is truncated");
  }

  private static void requireDeclared(
      TextInput text, List<Declared> declared, List<Entry> entries) {
    UniqueIds entryIds = new UniqueIds();
    Map<String, Long> columns = new HashMap<>();
    entries.forEach(
        entry -> columns.put(entryIds.claim(entry.id()), entry.letters().length() + entry.gaps()));
    UniqueIds declaredIds = new UniqueIds();
    for (Declared sequence : declared) {
      long found = columns.getOrDefault(declaredIds.claim(sequence.id()), 0L);
      if (found < sequence.columns()) {
        throw new InputException(
            text.label(),
            sequence.line(),
            UserText.quote(sequence.id())
                + " should have "
                + Phrases.count(sequence.columns(), "column")
                + ", but has "
                + found
                + "; the alignment is truncated or damaged");
      }
    }
  }
}
