package org.bffs.io;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** Unpacks bzip2, xz and Zstandard. Each library is loaded only for a file that needs it. */
final class Compression extends InputStream {
  /** Four times what {@code xz -9} needs. */
  private static final int XZ_MEMORY_KIB = 256 << 10;

  private final String name;
  private final InputStream packed;
  private @Nullable InputStream unpacked;

  private Compression(String name, InputStream packed) {
    this.name = name;
    this.packed = packed;
  }

  /** Null if the stream, which must support {@code mark}, is packed in none of these ways. */
  static @Nullable InputStream unpack(InputStream in) throws IOException {
    String head = ByteInput.peek(in, 10);
    if (head.startsWith("BZh") && head.startsWith("1AY&SY", 4)) {
      return new Compression("bzip2", in);
    } else if (head.startsWith("\3757zXZ")) {
      return new Compression("xz", in);
    }
    return head.startsWith("(\265/\375") ? new Compression("Zstandard", in) : null;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    try {
      if (unpacked == null) {
        unpacked = Libraries.open(name, packed);
      }
      return unpacked.read(bytes, offset, length);
    } catch (EOFException e) {
      throw new IOException("the file is truncated: its " + name + " data ends early", e);
    } catch (IOException | RuntimeException e) {
      throw new IOException(
          "the "
              + name
              + " data is truncated, damaged or packed with a very large window: "
              + e.getMessage(),
          e);
    }
  }

  @Override
  public void close() throws IOException {
    packed.close();
  }

  private static final class Libraries {
    static InputStream open(String name, InputStream in) throws IOException {
      return switch (name) {
        case "bzip2" -> new BZip2CompressorInputStream(in, true);
        case "xz" -> new XZInputStream(in, XZ_MEMORY_KIB);
        default -> new ZstdInputStream(in);
      };
    }
  }
}
