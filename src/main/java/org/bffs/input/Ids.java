package org.bffs.input;

import java.util.HashMap;
import java.util.Map;
import org.bffs.io.UserText;

/** Keeps the ids of one sample apart: a repeated "a" becomes "a#2", then "a#3". */
final class Ids {
  private final Map<String, Integer> copies = new HashMap<>();

  /** The id itself, unless it is taken. */
  String claim(String id) {
    Integer earlier = copies.putIfAbsent(id, 1);
    if (earlier == null) {
      return id;
    }
    int copy = earlier + 1;
    while (copies.putIfAbsent(id + "#" + copy, 1) != null) {
      copy++;
    }
    copies.put(id, copy);
    return id + "#" + copy;
  }

  static String withoutCopyNumber(String id) {
    return id.replaceFirst("#[0-9]+$", "");
  }

  /** The id in a table's cell, into which people paste FASTA headers with their mark. */
  static String inTable(String cell) {
    return UserText.name(cell.startsWith(">") ? cell.substring(1) : cell);
  }
}
