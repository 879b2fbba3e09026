package org.bffs.test;

import java.util.Locale;

/** How far the paper's test survives the controls. */
public enum Verdict {
  DISTINCT,
  NOT_BEYOND_COMPOSITION,
  NOT_BEYOND_LENGTH,
  NOT_BEYOND_COPIES,
  NOT_DISTINCT,
  TOO_FEW;

  /** The name in tables. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
