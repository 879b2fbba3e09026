package org.bffs.test.ancestry;

import java.util.Locale;

/** How two samples lie in the tree of their sequences. */
public enum Lineages {
  MIXED,
  /** Relatives nearly always share a sample, as in two families or two clusters. */
  SEPARATE,
  /**
   * The sequences are too short to show kinship, or are not of one kind, as reads and proteomes are
   * not.
   */
  NONE;

  /** The inverse of {@link #toString}; an IllegalArgumentException for any other text. */
  public static Lineages parse(String text) {
    return valueOf(text.toUpperCase(Locale.ROOT));
  }

  /** The name in tables. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
