package org.bffs.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Packs test inputs. The real programs' files are read in .ci/checks/input. */
final class Packed {
  private static final String RELATIONS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  interface Packer {
    OutputStream around(OutputStream out) throws IOException;
  }

  private Packed() {}

  static Map<String, byte[]> inEveryWay(String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    return Map.of(
        "bz2", pack(bytes, out -> new BZip2CompressorOutputStream(out, 1)),
        "xz", pack(bytes, out -> new XZOutputStream(out, new LZMA2Options(0))),
        "zst", pack(bytes, ZstdOutputStream::new),
        "zip", zip(Map.of("inner.fa", text)));
  }

  static byte[] pack(byte[] content, Packer packer) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = packer.around(bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  static byte[] zip(Map<String, String> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> file : new TreeMap<>(files).entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTime(0);
        out.putNextEntry(entry);
        out.write(file.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** The XML of a sheet with these comma-separated rows. */
  static String sheet(String rows) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    int number = 0;
    for (String row : rows.split("\n", -1)) {
      xml.append("<row r=\"").append(++number).append("\">");
      char column = 'A';
      for (String cell : row.split(",", -1)) {
        xml.append("<c r=\"").append(column++).append(number);
        xml.append(
            cell.matches("[0-9.]+")
                ? "\"><v>" + cell + "</v></c>"
                : cell.startsWith("#")
                    ? "\" t=\"e\"><v>" + cell + "</v></c>"
                    : "\" t=\"inlineStr\"><is><t>" + cell + "</t></is></c>");
      }
      xml.append("</row>");
    }
    return xml.append("</sheetData></worksheet>").toString();
  }

  static byte[] workbook(String... sheets) throws IOException {
    Map<String, String> parts = new HashMap<>();
    StringBuilder names = new StringBuilder();
    StringBuilder relations = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      names.append("<sheet name=\"S#\" sheetId=\"#\" r:id=\"r#\"/>".replace("#", "" + i));
      relations.append(
          "<Relationship Id=\"r#\" Target=\"worksheets/sheet#.xml\"/>".replace("#", "" + i));
      parts.put("xl/worksheets/sheet" + i + ".xml", sheets[i - 1]);
    }
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName=\"/xl/workbook.xml\" ContentType=\"application/"
            + "vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml\"/></Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r=\"" + RELATIONS + "\"><sheets>" + names + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
    return zip(parts);
  }
}
