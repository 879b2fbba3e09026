package org.bffs.input.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import htsjdk.samtools.BAMRecordCodec;
import htsjdk.samtools.DefaultSAMRecordFactory;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMLineParser;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SamFlagField;
import htsjdk.samtools.ValidationStringency;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Function;
import org.bffs.io.ByteInput;
import org.bffs.io.InputException;
import org.bffs.io.Phrases;
import org.bffs.io.TextInput;

/**
 * Reads the primary records of SAM and BAM as they were sequenced. htsjdk decodes each record, but
 * does not open the file: its own BGZF reader would unpack a native library.
 */
final class SamReader {
  private static final int REQUIRED_FIELDS = 11;
  private static final int MIN_BAM_RECORD_BYTES = 32;
  private static final int MAX_BAM_RECORD_BYTES = 2 * Residues.MAX_LENGTH;
  private static final int MATE_REFERENCE_OFFSET = 20;
  private static final String BASES = "ACGTUMRWSYKVHDB";
  private static final String COMPLEMENTS = "TGCAAKYWSRMBDHV";

  private SamReader() {}

  static void readSam(TextInput text, EntrySink sink) {
    // Mapping details do not matter here, so a record with odd ones still gives its read.
    SAMLineParser parser =
        new SAMLineParser(
                DefaultSAMRecordFactory.getInstance(),
                ValidationStringency.SILENT,
                new SAMFileHeader(),
                null,
                null)
            .withSamFlagField(SamFlagField.DECIMAL);
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      if (line.isBlank()
          || line.startsWith("@")
          || (line.startsWith("#") && line.indexOf('\t') < 0)) {
        continue;
      }
      SAMRecord read;
      try {
        read = parser.parseLine(requiredFields(line, text));
      } catch (InputException e) {
        throw e;
      } catch (RuntimeException e) {
        throw text.error("this is no SAM record: " + firstSentence(e));
      }
      int qualities = read.getBaseQualities().length;
      if (qualities > 0 && read.getReadLength() > 0 && qualities != read.getReadLength()) {
        throw text.error(
            "the record has "
                + Phrases.count(read.getReadLength(), "base")
                + " but "
                + qualities
                + " qualities; is the file truncated?");
      }
      add(read, read.getReadName(), read.getReadBases(), text.lineNumber(), text::error, sink);
    }
  }

  /** Reads an unpacked BAM stream from its start. */
  static void readBam(String label, InputStream in, EntrySink sink) throws IOException {
    long number = 0;
    try {
      skipBamHeader(in);
      BAMRecordCodec codec = new BAMRecordCodec(new SAMFileHeader());
      while (!ByteInput.peek(in, 1).isEmpty()) {
        String record = "record " + ++number + ": ";
        Function<String, InputException> error = cause -> new InputException(label, record + cause);
        byte[] size = readFully(in, Integer.BYTES);
        int bytes = littleEndian(size);
        if (bytes < MIN_BAM_RECORD_BYTES || bytes > MAX_BAM_RECORD_BYTES) {
          throw error.apply(
              "its size of " + bytes + " bytes is outside the limits; is the BAM file damaged?");
        }
        codec.setInputStream(
            new SequenceInputStream(
                new ByteArrayInputStream(size),
                new ByteArrayInputStream(unplaced(readFully(in, bytes)))));
        SAMRecord read;
        String name;
        byte[] bases;
        try {
          read = codec.decode();
          if (read.getReadLength() > bytes) {
            throw new IllegalArgumentException("the read is longer than its record");
          }
          name = read.getReadName();
          bases = read.getReadBases();
        } catch (RuntimeException e) {
          throw error.apply("the BAM file is damaged: " + firstSentence(e));
        }
        add(read, name, bases, 0, error, sink);
      }
    } catch (EOFException e) {
      throw new InputException(
          label,
          "the BAM file is truncated: it ends inside "
              + (number == 0 ? "its header" : "record " + number));
    }
  }

  private static void add(
      SAMRecord read,
      String name,
      byte[] bases,
      long line,
      Function<String, InputException> error,
      EntrySink sink) {
    if (read.isSecondaryOrSupplementary()) {
      sink.note(Note.NON_PRIMARY_RECORDS);
      return;
    }
    if (bases.length > Residues.MAX_LENGTH) {
      throw error.apply("the read is longer than the limit of " + Residues.MAX_LENGTH + " letters");
    }
    boolean reversed = read.getReadNegativeStrandFlag() && bases.length > 0;
    byte[] letters = new byte[bases.length];
    boolean needsReference = false;
    for (int i = 0; i < bases.length; i++) {
      needsReference |= bases[i] == '=';
      // '=' is the base of a reference that we do not have.
      int base = bases[i] == '=' ? 'N' : bases[i];
      if (base < 'A' || base > 'Z') {
        throw error.apply("base " + (i + 1) + " of the read is not a letter");
      }
      int known = reversed ? BASES.indexOf(base) : -1;
      letters[reversed ? bases.length - 1 - i : i] =
          (byte) (known < 0 ? base : COMPLEMENTS.charAt(known));
    }
    if (reversed) {
      sink.note(Note.REVERSED_READS);
    }
    if (needsReference) {
      sink.note(Note.READS_WITHOUT_REFERENCE);
    }
    if (read.getDuplicateReadFlag()) {
      sink.note(Note.DUPLICATE_READS);
    }
    if (read.getReadFailsVendorQualityCheckFlag()) {
      sink.note(Note.FAILED_QC_READS);
    }
    sink.add(new Entry(name + mate(read), new String(letters, ISO_8859_1), 0, line));
  }

  private static String mate(SAMRecord read) {
    if (!read.getReadPairedFlag() || read.getFirstOfPairFlag() == read.getSecondOfPairFlag()) {
      return "";
    }
    return read.getFirstOfPairFlag() ? "/1" : "/2";
  }

  /** The line without its optional tags, which cost time and are never used. */
  private static String requiredFields(String line, TextInput text) {
    int end = -1;
    for (int fields = 1; fields <= REQUIRED_FIELDS; fields++) {
      int start = end + 1;
      end = line.indexOf('\t', start);
      if (end < 0) {
        end = line.length();
      }
      if (end == start || (end == line.length() && fields < REQUIRED_FIELDS)) {
        throw text.error(
            "a SAM record has 11 fields with tabs between, but this has only "
                + (end == start ? fields - 1 : fields));
      }
    }
    return line.substring(0, end).strip();
  }

  /** Clears the read's and its mate's reference, so that no list of references need be kept. */
  private static byte[] unplaced(byte[] record) {
    return ByteBuffer.wrap(record).putInt(0, -1).putInt(MATE_REFERENCE_OFFSET, -1).array();
  }

  private static void skipBamHeader(InputStream in) throws IOException {
    in.skipNBytes(Integer.BYTES);
    in.skipNBytes(readSize(in));
    for (long references = readSize(in); references > 0; references--) {
      in.skipNBytes(readSize(in) + Integer.BYTES);
    }
  }

  private static long readSize(InputStream in) throws IOException {
    return Integer.toUnsignedLong(littleEndian(readFully(in, Integer.BYTES)));
  }

  private static int littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt();
  }

  private static byte[] readFully(InputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return bytes;
  }

  /** htsjdk's cause, without its preamble and its copy of the whole line. */
  private static String firstSentence(RuntimeException fault) {
    String message =
        String.valueOf(fault.getMessage()).replace("Error parsing text SAM file. ", "");
    return message.split("[;\n]", 2)[0];
  }
}
