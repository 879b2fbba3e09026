package org.bffs.io;

import java.util.Collection;
import java.util.stream.Collectors;

/** Pieces of messages. */
public final class Phrases {
  public static final int EXAMPLES = 5;

  private Phrases() {}

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The first few of {@code total} names. */
  public static String examples(Collection<String> names, long total) {
    return names.stream().limit(EXAMPLES).map(UserText::quote).collect(Collectors.joining(", "))
        + (total > EXAMPLES ? " and " + (total - EXAMPLES) + " more" : "");
  }

  /** A file and, if there is one, a line. */
  public static String place(String source, long line) {
    return line > 0 ? source + ": line " + line : source;
  }
}
