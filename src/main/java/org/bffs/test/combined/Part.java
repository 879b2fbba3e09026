package org.bffs.test.combined;

import java.util.Locale;

/** A way in which two samples can differ. */
enum Part {
  LENGTH,
  COMPOSITION,
  WORDS,
  MOTIF,
  SPREAD;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
