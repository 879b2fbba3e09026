package org.bffs.input.format;

import org.jspecify.annotations.Nullable;

/** Takes what the reader of a format finds. */
public interface EntrySink {
  /**
   * One of the samples of a file that may hold several: an alignment, or a cluster.
   *
   * @param number its place in the file, from 1; 0 if it is the only one
   */
  record Part(@Nullable String name, @Nullable String accession, int number, long line) {}

  void add(Entry entry);

  /** Adds a protein that the file itself gives as the translation of its nucleotides. */
  void addTranslated(Entry protein);

  /** Counts a record that the reader skipped or altered, or says where all of them come from. */
  void note(Note note);

  /** Says that the following entries are this part. */
  void startPart(Part part);

  void say(String message);

  default void warn(String message) {
    say("warning: " + message);
  }
}
