package org.bffs.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.jspecify.annotations.Nullable;

/**
 * Opens an input as bytes, unpacked by content: gzip, bgzip, bzip2, xz, Zstandard and zip. A
 * workbook comes out as the tab-separated text of its first sheet.
 */
public final class ByteInput {
  /** Browsers sometimes gzip a download that was gzipped already. */
  private static final int MAX_LAYERS = 4;

  /** Beyond these bytes, an input may grow at most so many times. One gzip stays below half. */
  private static final long FREE_BYTES = 100_000_000;

  private static final long MAX_EXPANSION = 2_500;
  private static final String ZIP_MAGIC = "PK\3\4";

  private final Source source;
  private final Consumer<String> warn;
  private long packedBytes;
  private long unpackedBytes;

  /** Takes the files that an input holds, one at a time. */
  public interface FileVisitor {
    /**
     * Reads one file, from a stream that supports {@code mark} and needs no closing.
     *
     * @param inArchive its name among the several files of a zip archive; else null
     */
    void visit(String label, @Nullable String inArchive, InputStream in) throws IOException;
  }

  private ByteInput(Source source, Consumer<String> warn) {
    this.source = source;
    this.warn = warn;
  }

  /** The stream supports {@code mark}. Reading a truncated packing ends in an IOException. */
  public static InputStream open(Source source) {
    return open(source, skipped -> {});
  }

  /** Like {@link #open(Source)}, and tells of the sheets and packed files that are left unread. */
  public static InputStream open(Source source, Consumer<String> warn) {
    ByteInput input = new ByteInput(source, warn);
    try {
      return input.onlyFile(input.unpack(input.raw()), source.label());
    } catch (IOException e) {
      throw new InputException(source.label(), Faults.reason(e));
    }
  }

  /** Visits the input itself or, if it is a zip archive, each of its files. */
  public static void forEachFile(Source source, Consumer<String> warn, FileVisitor visitor) {
    ByteInput input = new ByteInput(source, warn);
    String label = source.label();
    try (InputStream in = input.unpack(input.raw())) {
      if (!isZip(in)) {
        visitor.visit(label, null, in);
        return;
      }
      try (ZipArchive archive = new ZipArchive(in)) {
        if (archive.isWorkbook()) {
          try (InputStream sheet = input.sheet(archive, label)) {
            visitor.visit(label, null, sheet);
          }
          return;
        }
        Map<String, ZipArchiveEntry> files = archive.files(label, warn);
        for (Map.Entry<String, ZipArchiveEntry> file : files.entrySet()) {
          label = source.label() + ": " + file.getValue().getName();
          try (InputStream member = input.member(archive, file.getValue(), label)) {
            visitor.visit(label, files.size() > 1 ? file.getKey() : null, member);
          }
        }
      }
    } catch (IOException e) {
      throw new InputException(label, Faults.reason(e));
    }
  }

  /** The next bytes, one to a character, which stay unread. */
  public static String peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] head = in.readNBytes(count);
    in.reset();
    return new String(head, ISO_8859_1);
  }

  private InputStream raw() throws IOException {
    if (source.isStandardInput()) {
      return counted(System.in, true);
    }
    if (Files.isDirectory(source.path())) {
      throw new IOException("this is a folder, not a file");
    }
    return counted(Files.newInputStream(source.path()), true);
  }

  /** Closes the stream if it fails. */
  private InputStream unpack(InputStream packed) throws IOException {
    InputStream in = packed;
    try {
      for (int layers = 0; ; layers++) {
        InputStream inner =
            peek(in, 2).equals("\037\213") ? new GzipInput(in) : Compression.unpack(in);
        if (inner == null) {
          refuseOtherPacking(peek(in, 263));
          return in;
        }
        in = counted(inner, false);
        if (layers == MAX_LAYERS) {
          throw new IOException("it is compressed more than " + MAX_LAYERS + " times over");
        }
      }
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  private InputStream onlyFile(InputStream in, String label) throws IOException {
    if (!isZip(in)) {
      return in;
    }
    try (in;
        ZipArchive archive = new ZipArchive(in)) {
      if (archive.isWorkbook()) {
        return sheet(archive, label);
      }
      Map<String, ZipArchiveEntry> files = archive.files(label, warn);
      if (files.size() > 1) {
        throw new IOException(
            "this zip archive holds " + files.size() + " files; unpack it and give one of them");
      }
      try (InputStream member = member(archive, files.values().iterator().next(), label)) {
        return Spool.filledBy(member::transferTo);
      }
    }
  }

  private InputStream member(ZipArchive archive, ZipArchiveEntry entry, String label)
      throws IOException {
    InputStream in = unpack(counted(archive.open(entry), false));
    if (!isZip(in)) {
      return in;
    }
    try (in;
        ZipArchive inner = new ZipArchive(in)) {
      if (!inner.isWorkbook()) {
        throw new IOException("this is a zip archive inside another; unpack it first");
      }
      return sheet(inner, label);
    }
  }

  /** The library checks neither checksums nor sizes, so each part passes through ours first. */
  private InputStream sheet(ZipArchive workbook, String label) throws IOException {
    for (ZipArchiveEntry part : workbook.entries()) {
      try (InputStream in = counted(workbook.open(part), false)) {
        in.transferTo(OutputStream.nullOutputStream());
      }
    }
    return Spool.filledBy(
        out ->
            Workbook.writeFirstSheet(
                workbook.bytes(),
                bytes -> {
                  countUnpacked(bytes.length);
                  out.write(bytes);
                },
                remark -> warn.accept(label + ": " + remark)));
  }

  private static boolean isZip(InputStream in) throws IOException {
    return peek(in, ZIP_MAGIC.length()).equals(ZIP_MAGIC);
  }

  private static void refuseOtherPacking(String head) throws IOException {
    if (head.startsWith("ustar", 257) && head.indexOf(0) >= 0) {
      throw new IOException("this is a tar archive; unpack it and give the files in it");
    } else if (head.startsWith("\320\317\21\340")) {
      throw new IOException(
          "this is an old or encrypted office document; save it as xlsx or as plain text");
    }
  }

  private void countUnpacked(int bytes) throws IOException {
    unpackedBytes += bytes;
    if (unpackedBytes > FREE_BYTES + MAX_EXPANSION * packedBytes) {
      throw new IOException(
          "it unpacks to more than the limit of "
              + MAX_EXPANSION
              + " times its size; if that is right, unpack it first");
    }
  }

  private InputStream counted(InputStream in, boolean packed) {
    return new BufferedInputStream(
        new FilterInputStream(in) {
          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = in.read(bytes, offset, length);
            if (packed) {
              packedBytes += Math.max(0, count);
            } else {
              countUnpacked(Math.max(0, count));
            }
            return count;
          }

          // On a pipe, Java 17's file streams fail here, and BufferedInputStream calls it.
          @Override
          public int available() {
            return 0;
          }
        });
  }
}
