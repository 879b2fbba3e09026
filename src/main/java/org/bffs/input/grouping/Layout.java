package org.bffs.input.grouping;

import java.util.function.Consumer;
import java.util.function.Function;
import org.bffs.input.ids.IdMatcher;
import org.bffs.io.InputException;

/** How a file lists the members of groups. */
interface Layout extends AutoCloseable {
  /**
   * An id in a group.
   *
   * @param group empty if its label is missing
   * @param file the name of the input that the id is said to be from; else empty
   */
  record Listing(String group, String id, long line, String file) {}

  /** Hands over everything that may be an id, before the sequences are known. */
  void forEachPossibleId(Consumer<String> sink);

  /** An id as the program that made the file would have written it. */
  default String asWritten(String id) {
    return id;
  }

  /**
   * Hands over the listings, once.
   *
   * @param mismatch makes the error for a file none of whose ids match, from what it does hold
   * @return whether the layout is that of a program that clusters by similarity
   */
  boolean read(
      IdMatcher sequences, Consumer<Listing> sink, Function<String, InputException> mismatch);

  @Override
  void close();
}
