package org.bffs.input;

/**
 * A record as a file gives it.
 *
 * @param id empty if the record has none
 * @param letters in upper case and without gaps; possibly none
 * @param gaps how many were removed
 * @param line where it starts; 0 in a binary file
 */
record Entry(String id, String letters, long gaps, long line) {
  /** A stop is not a residue. */
  boolean hasResidues() {
    for (int i = 0; i < letters.length(); i++) {
      if (letters.charAt(i) != '*') {
        return true;
      }
    }
    return false;
  }
}
