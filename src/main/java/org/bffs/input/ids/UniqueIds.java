package org.bffs.input.ids;

import java.util.HashMap;
import java.util.Map;

/** Keeps the ids of one sample apart: a repeated "a" becomes "a#2", then "a#3". */
public final class UniqueIds {
  private static final String NUMBERED = "record-";

  private final Map<String, Integer> copies = new HashMap<>();

  /** The id itself, unless it is taken. */
  public String claim(String id) {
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

  /** The id of a record that has none, by its place from 1. */
  public static String numbered(long place) {
    return NUMBERED + place;
  }

  public static boolean isNumbered(String id) {
    return id.startsWith(NUMBERED);
  }
}
