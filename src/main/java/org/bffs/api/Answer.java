package org.bffs.api;

/** Whether two samples differ, at the level of significance and after the correction. */
public enum Answer {
  /** They differ, and the difference recurs across independent pairs of relatives. */
  DIFFER_BEYOND_ANCESTRY,
  /** They differ; shared ancestry is not ruled out. */
  DIFFER,
  /** No difference was found although one could have been, and any is below the margin. */
  ALIKE,
  /** The data show neither a difference nor a likeness. */
  UNDECIDED
}
