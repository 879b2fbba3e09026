package org.bffs.input;

import org.jspecify.annotations.Nullable;

/** Takes what the reader of a format finds. */
interface EntrySink {
  void add(Entry entry);

  /** Adds a protein that the file itself gives as the translation of its nucleotides. */
  void addTranslated(Entry protein);

  /** Counts a record that the reader skipped or altered. */
  void note(Note note);

  /**
   * Says that the following entries are one alignment of a file that may hold several.
   *
   * @param number its place in the file, from 1; 0 if it is the only one
   */
  void startAlignment(@Nullable String name, int number, long line);
}
