package org.bffs.input.format;

import org.jspecify.annotations.Nullable;

/**
 * A record as a file gives it.
 *
 * @param id empty if the record has none
 * @param letters in upper case and without gaps; possibly none
 * @param gaps how many were removed
 * @param line where it starts; 0 in a binary file
 * @param header the id with its description
 * @param group the label that its row gives it, empty if that is missing; null outside a table of
 *     groups
 */
public record Entry(
    String id, String letters, long gaps, long line, String header, @Nullable String group) {
  public Entry(String id, String letters, long gaps, long line) {
    this(id, letters, gaps, line, id, null);
  }

  Entry withHeader(String header) {
    return new Entry(id, letters, gaps, line, header, group);
  }

  /** A stop is not a residue. */
  public boolean hasResidues() {
    for (int i = 0; i < letters.length(); i++) {
      if (letters.charAt(i) != '*') {
        return true;
      }
    }
    return false;
  }
}
