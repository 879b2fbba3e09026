package org.bffs.io;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A zip archive, read by the directory at its end: only that shows whether it is whole. */
final class ZipArchive implements Closeable {
  private final Spool copy = new Spool();
  private final ZipFile zip;

  ZipArchive(InputStream in) throws IOException {
    try {
      in.transferTo(copy);
      zip = directoryOf(copy);
    } catch (IOException e) {
      copy.close();
      throw e;
    }
  }

  private static ZipFile directoryOf(Spool copy) throws IOException {
    SeekableByteChannel channel = copy.file();
    try {
      return ZipFile.builder()
          .setSeekableByteChannel(
              channel != null
                  ? channel
                  : new SeekableInMemoryByteChannel(copy.read().readAllBytes()))
          .get();
    } catch (IOException | RuntimeException e) {
      throw new IOException("this zip archive or workbook is truncated or damaged", e);
    }
  }

  boolean isWorkbook() {
    return zip.getEntry("xl/workbook.xml") != null;
  }

  InputStream bytes() throws IOException {
    return copy.read();
  }

  List<ZipArchiveEntry> entries() {
    return Collections.list(zip.getEntries());
  }

  /** The data files by name, which includes their folders where two would otherwise share it. */
  Map<String, ZipArchiveEntry> files(String label, Consumer<String> warn) throws IOException {
    if (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("mimetype") != null) {
      throw new IOException("this is an office document; save it as xlsx or as plain text");
    }
    List<ZipArchiveEntry> visible =
        entries().stream()
            .filter(entry -> !entry.isDirectory() && !lastParts(entry, 1).startsWith("."))
            .toList();
    List<ZipArchiveEntry> data = SideFiles.without(visible, e -> lastParts(e, 1), label, warn);
    if (data.isEmpty()) {
      throw new IOException("the zip archive holds no files of data");
    }
    for (int parts : new int[] {1, 2, Integer.MAX_VALUE}) {
      Map<String, ZipArchiveEntry> files = new TreeMap<>();
      data.forEach(entry -> files.put(lastParts(entry, parts), entry));
      if (files.size() == data.size()) {
        return files;
      }
    }
    throw new IOException("the zip archive holds two files of one name");
  }

  /** Reading it to its end checks its checksum. */
  InputStream open(ZipArchiveEntry entry) throws IOException {
    // The library would hand later methods, such as Zstandard, to native code.
    if (!zip.canReadEntryData(entry) || entry.getMethod() > ZipMethod.BZIP2.getCode()) {
      throw new IOException("it is encrypted or packed in a rare way; unpack it first");
    }
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        try {
          int count = super.read(bytes, offset, length);
          if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
            throw new IOException("its checksum does not match");
          }
          return count;
        } catch (IOException | RuntimeException e) {
          throw new IOException("the zip data is damaged: " + e.getMessage(), e);
        }
      }
    };
  }

  @Override
  public void close() throws IOException {
    zip.close();
    copy.close();
  }

  private static String lastParts(ZipArchiveEntry entry, int count) {
    List<String> parts = List.of(entry.getName().split("[/\\\\]", -1));
    return String.join("/", parts.subList(Math.max(0, parts.size() - count), parts.size()));
  }
}
