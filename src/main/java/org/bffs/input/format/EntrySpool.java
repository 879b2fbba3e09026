package org.bffs.input.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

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
public final class EntrySpool implements Closeable {
  private final Spool spool = new Spool();
  private final DataOutputStream out = new DataOutputStream(new BufferedOutputStream(spool));

  /** Where the next entry will stand. */
  public long position() {
    try {
      out.flush();
      return spool.size();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the bytes that it takes. */
  public long add(Entry entry) {
    try {
      byte[] id = entry.id().getBytes(UTF_8);
      out.writeInt(id.length);
      out.write(id);
      out.writeLong(entry.gaps());
      out.writeInt(entry.letters().length());
      out.write(entry.letters().getBytes(ISO_8859_1));
      return 2L * Integer.BYTES + Long.BYTES + id.length + entry.letters().length();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The {@code count} entries between two positions, without their lines, headers and groups. */
  public Iterator<Entry> read(long start, long end, int count) {
    DataInputStream in;
    try {
      out.flush();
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
          byte[] id = new byte[in.readInt()];
          in.readFully(id);
          long gaps = in.readLong();
          byte[] letters = new byte[in.readInt()];
          in.readFully(letters);
          return new Entry(new String(id, UTF_8), new String(letters, ISO_8859_1), gaps, 0);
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
