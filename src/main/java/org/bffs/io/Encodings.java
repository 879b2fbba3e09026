package org.bffs.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/** Tells how text was saved. */
public final class Encodings {
  private static final int SAMPLE_BYTES = 256;

  private Encodings() {}

  /** The same text with ASCII as single bytes: UTF-16 and UTF-32 become UTF-8. */
  public static InputStream narrow(InputStream in) throws IOException {
    Charset wide = wideCharset(ByteInput.peek(in, SAMPLE_BYTES));
    return wide == null ? in : Transcoder.toUtf8(in, wide);
  }

  /** Null if the bytes are not valid UTF-8. */
  static @Nullable String utf8(byte[] bytes, int start, int length) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, start, length)).toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }

  /** Windows' superset of Latin-1, the likeliest of the code pages that cannot be told apart. */
  static String western(byte[] bytes, int start, int length) {
    return new String(bytes, start, length, Charset.forName("windows-1252"));
  }

  private static @Nullable Charset wideCharset(String head) {
    if (head.startsWith("\377\376\0\0")) {
      return Charset.forName("UTF-32LE");
    } else if (head.startsWith("\0\0\376\377")) {
      return Charset.forName("UTF-32BE");
    } else if (head.startsWith("\377\376")) {
      return UTF_16LE;
    } else if (head.startsWith("\376\377")) {
      return UTF_16BE;
    }
    // Without a byte-order mark, UTF-16 shows in the zero beside each ASCII character.
    int[] zeros = new int[2];
    for (int at = head.indexOf(0); at >= 0; at = head.indexOf(0, at + 1)) {
      zeros[at % 2]++;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most < 2 || most < head.length() / 3 || Math.min(zeros[0], zeros[1]) > most / 10) {
      return null;
    }
    return zeros[1] == most ? UTF_16LE : UTF_16BE;
  }

  /** A class of its own, so that Commons IO is loaded only for the rare file that needs it. */
  private static final class Transcoder {
    static InputStream toUtf8(InputStream in, Charset charset) throws IOException {
      return ReaderInputStream.builder()
          .setReader(new InputStreamReader(in, charset))
          .setCharset(UTF_8)
          .get();
    }
  }
}
