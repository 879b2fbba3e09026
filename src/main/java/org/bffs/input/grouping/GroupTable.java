package org.bffs.input.grouping;

import java.io.InputStream;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bffs.input.ids.IdMatcher;
import org.bffs.input.table.ColumnChoices;
import org.bffs.io.ByteInput;
import org.bffs.io.InputException;
import org.bffs.io.Phrases;
import org.bffs.io.Source;
import org.bffs.io.TextInput;

/**
 * The file of --groups. Its columns are chosen by what matches the sequences, so it is opened
 * before they are read and matched after.
 */
public final class GroupTable implements AutoCloseable {
  private static final int SIEVE_BITS = 1 << 25;

  private final String label;
  private final Layout layout;
  private final Consumer<String> say;

  /** The hashes of all that may be an id, so that a large input's other records need not wait. */
  private final BitSet sieve = new BitSet(SIEVE_BITS);

  private boolean clustering;

  private GroupTable(String label, Layout layout, Consumer<String> say) {
    this.label = label;
    this.layout = layout;
    this.say = say;
    layout.forEachPossibleId(id -> IdMatcher.forms(id).forEach(form -> sieve.set(bit(form))));
  }

  public static GroupTable open(Source source, ColumnChoices columns, Consumer<String> say) {
    InputStream in = ByteInput.open(source, warning -> say.accept("warning: " + warning));
    TextInput text = TextInput.of(source.label(), in);
    try {
      String first = text.skipBlankLines();
      if (first == null || !CdHitLayout.startsWith(first)) {
        return new GroupTable(source.label(), new TableLayout(text, columns, say), say);
      }
      try (text) {
        return new GroupTable(source.label(), new CdHitLayout(text), say);
      }
    } catch (InputException e) {
      text.close();
      throw e;
    }
  }

  public String label() {
    return label;
  }

  /** False if the file surely does not name this record. */
  public boolean mayName(String id) {
    return IdMatcher.forms(layout.asWritten(id)).stream().anyMatch(form -> sieve.get(bit(form)));
  }

  /**
   * The groups. Their members stand in the order of the file, so that of the inputs cannot matter.
   *
   * @param otherIds a few of the records that did not wait, for a message
   * @param others how many those are
   */
  public Map<String, Group> match(WaitingRecords records, List<String> otherIds, long others) {
    IdMatcher sequences = IdMatcher.of(records.ids().stream().map(layout::asWritten).toList());
    Memberships memberships = new Memberships(label, records, sequences);
    List<String> examples =
        Stream.concat(records.ids().stream(), otherIds.stream()).limit(Phrases.EXAMPLES).toList();
    clustering =
        layout.read(
            sequences,
            memberships::add,
            content ->
                new InputException(
                    label,
                    "no id matches a sequence; the sequences are "
                        + Phrases.examples(examples, records.ids().size() + others)
                        + ", but this file has:"
                        + content));
    clustering |= memberships.areNamedByRepresentatives();
    return memberships.resolve(warning -> say.accept("warning: " + warning));
  }

  /** Whether a program made the groups from the sequences' similarity. Known after the match. */
  public boolean isClustering() {
    return clustering;
  }

  @Override
  public void close() {
    layout.close();
  }

  private static int bit(String form) {
    return Math.floorMod(form.hashCode(), SIEVE_BITS - 1);
  }
}
