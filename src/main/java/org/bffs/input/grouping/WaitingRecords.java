package org.bffs.input.grouping;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bffs.input.format.Entry;
import org.bffs.input.format.EntrySpool;

/** Numbered records that wait for their groups: ids in memory, letters in a spool. */
public final class WaitingRecords implements Closeable {
  /**
   * An input.
   *
   * @param name without its endings
   */
  public record File(String label, String name) {}

  private final EntrySpool spool = new EntrySpool();
  private final List<String> ids = new ArrayList<>();
  private final List<File> files = new ArrayList<>();
  private long[] starts = new long[16];

  /** Returns the record's number, from 0. */
  public int add(Entry entry, File file) {
    int number = ids.size();
    if (number + 1 == starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    starts[number + 1] = starts[number] + spool.add(entry);
    ids.add(entry.id());
    files.add(file);
    return number;
  }

  public Entry get(int number) {
    return spool.read(starts[number], starts[number + 1], 1).next();
  }

  public File file(int number) {
    return files.get(number);
  }

  public List<String> ids() {
    return ids;
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
