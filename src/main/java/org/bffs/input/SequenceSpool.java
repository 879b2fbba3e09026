package org.bffs.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.bffs.io.Spool;

/** Entries that wait, on disk if they are many, until all the input is read. */
final class SequenceSpool implements Closeable {
  private final Spool spool = new Spool();
  private final DataOutputStream out = new DataOutputStream(new BufferedOutputStream(spool));

  /** Where the next entry will stand. */
  long position() {
    try {
      out.flush();
      return spool.size();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void add(Entry entry) {
    try {
      out.writeUTF(entry.id());
      out.writeLong(entry.gaps());
      out.writeInt(entry.letters().length());
      out.write(entry.letters().getBytes(ISO_8859_1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The {@code count} entries between two positions, without their line numbers. */
  Iterator<Entry> read(long start, long end, int count) {
    DataInputStream in;
    try {
      int bufferSize = (int) Math.max(1, Math.min(end - start, 1 << 16));
      in = new DataInputStream(new BufferedInputStream(spool.read(start, end), bufferSize));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Iterator<>() {
      private int left = count;

      @Override
      public boolean hasNext() {
        return left > 0;
      }

      @Override
      public Entry next() {
        try {
          left--;
          String id = in.readUTF();
          long gaps = in.readLong();
          byte[] letters = new byte[in.readInt()];
          in.readFully(letters);
          return new Entry(id, new String(letters, ISO_8859_1), gaps, 0);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    };
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
