package org.bffs.io;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Bytes to be read back later: in memory while few, then in a temporary file. */
public final class Spool extends OutputStream {
  private static final int MEMORY_LIMIT = 8 << 20;

  private OutputStream sink = new ByteArrayOutputStream();
  private @Nullable FileChannel file;
  private byte[] snapshot = new byte[0];
  private long size;

  interface Filler {
    void fill(OutputStream out) throws IOException;
  }

  /** What the filler writes, as a stream that supports {@code mark} and must be closed. */
  static InputStream filledBy(Filler filler) throws IOException {
    Spool spool = new Spool();
    try {
      filler.fill(spool);
    } catch (IOException e) {
      spool.close();
      throw e;
    }
    return new BufferedInputStream(spool.read()) {
      @Override
      public void close() throws IOException {
        spool.close();
      }
    };
  }

  /** The temporary file, with all that was written; null while the bytes are in memory. */
  @Nullable FileChannel file() throws IOException {
    sink.flush();
    return file;
  }

  public long size() {
    return size;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (size + length > MEMORY_LIMIT && sink instanceof ByteArrayOutputStream memory) {
      // On Unix the file is unlinked at once, so even a killed job leaves nothing behind.
      Path path = temporaryFile();
      file =
          FileChannel.open(
              path,
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
      String place = "a temporary file in " + path.getParent() + " (TMPDIR)";
      sink =
          new BufferedOutputStream(Faults.naming(place, Channels.newOutputStream(file)), 1 << 16);
      memory.writeTo(sink);
    }
    sink.write(bytes, offset, length);
    size += length;
  }

  /** Everything written so far. */
  public InputStream read() throws IOException {
    return read(0, size);
  }

  /** The bytes from {@code start} up to {@code end}. The stream needs no closing. */
  public InputStream read(long start, long end) throws IOException {
    sink.flush();
    if (file != null) {
      return new FileRange(file, start, end);
    }
    if (snapshot.length != size) {
      snapshot = ((ByteArrayOutputStream) sink).toByteArray();
    }
    return new ByteArrayInputStream(snapshot, (int) start, (int) (end - start));
  }

  /** Discards the bytes. */
  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  private static Path temporaryFile() throws IOException {
    try {
      return Files.createTempFile("bffs", ".spool");
    } catch (IOException readOnlyRoot) {
      try {
        return Files.createTempFile(Path.of("."), ".bffs", ".spool");
      } catch (IOException e) {
        throw new IOException("no folder for temporary files; set TMPDIR to a writable one", e);
      }
    }
  }

  private static final class FileRange extends InputStream {
    private final FileChannel channel;
    private final long end;
    private long position;

    FileRange(FileChannel channel, long start, long end) {
      this.channel = channel;
      this.position = start;
      this.end = end;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      if (position >= end) {
        return -1;
      }
      int wanted = (int) Math.min(length, end - position);
      int count = channel.read(ByteBuffer.wrap(bytes, offset, wanted), position);
      position += Math.max(count, 0);
      return count;
    }
  }
}
