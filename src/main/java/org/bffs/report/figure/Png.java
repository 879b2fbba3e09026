package org.bffs.report.figure;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/**
 * Encodes pixels as PNG. ImageIO tries five filters on every row, which costs more than all else in
 * a small run, and it needs java.desktop, which the page must do without.
 */
final class Png {
  private Png() {}

  /** {@code colours} are 0xRRGGBB, row by row. */
  static byte[] encode(int[] colours, int width) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    png.writeBytes("\u0089PNG\r\n\u001a\n".getBytes(ISO_8859_1));
    ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(colours.length / width);
    chunk("IHDR", header.put(new byte[] {8, 2, 0, 0, 0}).array(), png); // 8 bits, RGB
    chunk("IDAT", compressed(colours, width), png);
    chunk("IEND", new byte[0], png);
    return png.toByteArray();
  }

  private static byte[] compressed(int[] colours, int width) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    byte[] row = new byte[1 + 3 * width];
    byte[] buffer = new byte[1 << 14];
    for (int start = 0; start < colours.length; start += width) {
      fill(row, colours, start);
      deflater.setInput(row);
      boolean last = start + width == colours.length;
      if (last) {
        deflater.finish();
      }
      while (last ? !deflater.finished() : !deflater.needsInput()) {
        all.write(buffer, 0, deflater.deflate(buffer));
      }
    }
    deflater.end();
    return all.toByteArray();
  }

  /** The row's first byte stays 0, for no filter. */
  private static void fill(byte[] row, int[] colours, int start) {
    for (int at = 1, pixel = start; at < row.length; at += 3, pixel++) {
      row[at] = (byte) (colours[pixel] >> 16);
      row[at + 1] = (byte) (colours[pixel] >> 8);
      row[at + 2] = (byte) colours[pixel];
    }
  }

  private static void chunk(String type, byte[] data, ByteArrayOutputStream png) {
    ByteBuffer chunk = ByteBuffer.allocate(12 + data.length);
    chunk.putInt(data.length).put(type.getBytes(ISO_8859_1)).put(data);
    CRC32 check = new CRC32();
    check.update(chunk.array(), 4, 4 + data.length);
    png.writeBytes(chunk.putInt((int) check.getValue()).array());
  }
}
