package org.bffs.report;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.bffs.store.table.SampleRow;

/** What was skipped or altered while a sample was read, from the notes in its row. */
final class Notes {
  private static final int LONGEST = 200;
  private static final String NOT_DRAWN = "records_not_drawn";

  /** These are part of reading a format, or were asked for, and lose nothing unexpected. */
  private static final Set<String> ROUTINE =
      Set.of("gaps_removed", "reversed_reads", "u_read_as_t", NOT_DRAWN);

  private Notes() {}

  /** In words; empty if there is nothing to be careful about. */
  static String worthACaution(SampleRow row) {
    String notes =
        Arrays.stream(row.notes().split("; ", -1))
            .filter(note -> !note.isEmpty() && !ROUTINE.contains(note.split(":", 2)[0]))
            .map(note -> note.replace('_', ' '))
            .collect(Collectors.joining(", "));
    return Text.clipped(notes, LONGEST);
  }

  /** Whether whole records are missing, which matters more than odd letters. */
  static boolean lostRecords(SampleRow row) {
    return worthACaution(row).matches(".*(records|not found).*");
  }

  /** Whether the sample is a random draw from a larger one. */
  static boolean drawnDown(SampleRow row) {
    return row.notes().contains(NOT_DRAWN);
  }
}
