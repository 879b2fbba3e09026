package org.bffs.report.summary;

import java.util.Arrays;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.bffs.store.table.SampleRow;
import org.bffs.tree.Sample;

/** What was noticed while a sample was read, from the notes in its row. */
public final class Notes {
  public static final String NOT_DRAWN = "records_not_drawn";
  static final String RECEPTORS = "antigen_receptors";
  static final String CLUSTERED = Sample.CLUSTERED;

  private static final int LONGEST = 200;

  /** These are part of reading a format, were asked for, or have a caution of their own. */
  private static final Set<String> LOSSLESS =
      Set.of("gaps_removed", "reversed_reads", "u_read_as_t", NOT_DRAWN, RECEPTORS, CLUSTERED);

  private static final Pattern ODD_LETTERS =
      Pattern.compile("(?:unknown letters|stops): (\\d+)(?:, )?");

  private Notes() {}

  /** In words; empty if nothing was. */
  public static String skippedOrAltered(SampleRow row) {
    String notes =
        Arrays.stream(row.notes().split("; ", -1))
            .filter(note -> !note.isEmpty() && !LOSSLESS.contains(note.split(":", 2)[0]))
            .map(
                note ->
                    note.replace("letters_outside_alphabet", "unknown letters").replace('_', ' '))
            .collect(Collectors.joining(", "));
    return Text.clipped(notes, LONGEST);
  }

  /** A stray letter or stop is not, unless they are a hundredth of the sample. */
  static boolean isWorthACaution(SampleRow row) {
    Matcher odd = ODD_LETTERS.matcher(skippedOrAltered(row));
    double letters = odd.results().mapToDouble(note -> Double.parseDouble(note.group(1))).sum();
    return !odd.replaceAll("").isEmpty() || letters > 0.01 * row.sequences() * row.lengthMedian();
  }

  /** Whether whole records are missing, which matters more than odd letters. */
  static boolean lostRecords(SampleRow row) {
    return skippedOrAltered(row).matches(".*(records|not found).*");
  }

  public static boolean has(SampleRow row, String key) {
    return row.notes().contains(key + ":");
  }
}
