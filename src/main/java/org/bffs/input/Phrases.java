package org.bffs.input;

import java.util.Collection;
import java.util.stream.Collectors;
import org.bffs.io.UserText;

/** Pieces of messages. */
final class Phrases {
  static final int EXAMPLES = 5;

  private Phrases() {}

  static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The first few of {@code total} names. */
  static String examples(Collection<String> names, long total) {
    return names.stream().limit(EXAMPLES).map(UserText::quote).collect(Collectors.joining(", "))
        + (total > EXAMPLES ? " and " + (total - EXAMPLES) + " more" : "");
  }

  /** A file and, if there is one, a line. */
  static String place(String source, long line) {
    return line > 0 ? source + ": line " + line : source;
  }
}
