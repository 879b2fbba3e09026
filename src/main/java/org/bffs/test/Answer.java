package org.bffs.test;

import java.util.Locale;

/** Whether two samples differ. Only {@link #ALIKE} is a ground for merging them. */
public enum Answer {
  DIFFER_BEYOND_ANCESTRY,
  DIFFER,
  ALIKE,
  UNDECIDED;

  public boolean differs() {
    return this == DIFFER_BEYOND_ANCESTRY || this == DIFFER;
  }

  /** The name in tables. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
