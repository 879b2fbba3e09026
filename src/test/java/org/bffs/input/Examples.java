package org.bffs.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import htsjdk.samtools.BAMRecordCodec;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMLineParser;
import htsjdk.samtools.SAMSequenceRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;

/** Three made-up proteins, and three made-up reads, in every format. */
final class Examples {
  static final List<String> PROTEINS =
      List.of("one MKVLEEFGHIKLPQ", "two MKILEFGHKLPQ", "three MRVLDEFGHIWLP");
  static final List<String> READS = List.of("r1 ACGTTGCA", "r2 GGATCCNA", "r3 TTTACG");

  static final String FASTA =
      ">one first\nMKVLEEFG\nHIKLPQ\n>two\nMKILEFGHKLPQ\n>three\nMRVLDEFGHIWLP\n";
  static final String STOCKHOLM =
      """
      # STOCKHOLM 1.0
      #=GF DE a family
      #=GS one AC X1

      one   MKVLEEFG
      #=GR one SS HHHHHHHH
      two   MKIL.EFG
      three MRVLdEFG

      one   HIKLPQ
      two   H-KLPQ
      three HIWLP-
      #=GC RF xxxxxx
      //
      """;
  static final String CLUSTAL =
      """
      CLUSTAL W (1.83) multiple sequence alignment

      one      MKVLEEFG 8
      two      MKIL-EFG 7
      three    MRVLDEFG 8
               *::* ***

      one      HIKLPQ 14
      two      H-KLPQ 12
      three    HIWLP- 13
               *  **
      """;
  static final String MSF =
      """
      PileUp of three proteins

       x.msf  MSF: 14  Type: P  Check: 0 ..

       Name: one    Len: 14  Check: 0  Weight: 1.00
       Name: two    Len: 14  Check: 0  Weight: 1.00
       Name: three  Len: 14  Check: 0  Weight: 1.00

      //

             1       8
      one    MKVL EEFG
      two    MKIL .EFG
      three  MRVL DEFG

      one    HIKL PQ
      two    H.KL PQ
      three  HIWL P~
      """;
  static final String PHYLIP =
      """
       3 14
      one       MKVLE EFG
      two       MKIL- EFG
      three     MRVLD EFG

      HIKLPQ
      H-KLPQ
      HIWLP-
      """;
  static final String GENPEPT =
      """
      LOCUS       one       14 aa            linear   SYN 01-JAN-2000
      DEFINITION  made up, with a
                  second line.
      ORIGIN
              1 mkvleefghi klpq
      //
      LOCUS       two       12 aa
      ACCESSION   unknown
      ORIGIN
              1 mkilefghkl pq
      //
      LOCUS       three     13 aa
      ORIGIN
              1 mrvldefghi wlp
      //
      """;
  static final String FASTQ =
      "@r1 lane 1\nACGTTGCA\n+\n@IIIIIII\n@r2\nGGAT\nCC.A\n+r2\n+III\n@III\n@r3\nTTTACG\n+\nIIIIII\n";

  /** The second read is stored reversed; two records are not primary and one has no bases. */
  static final String SAM =
      """
      @SQ\tSN:chr\tLN:100
      r1\t0\tchr\t1\t60\t8M\t*\t0\t0\tACGTTGCA\tIIIIIIII\tNM:i:0
      r1\t256\tchr\t9\t0\t8M\t*\t0\t0\tACGTTGCA\t*
      r2\t16\tchr\t20\t60\t8M\t*\t0\t0\tTNGGATCC\tIIIIIIII
      r2\t2064\tchr\t40\t60\t4M4H\t*\t0\t0\tATCC\t*
      r3\t4\t*\t0\t0\t*\t*\t0\t0\tTTTACG\t*
      r4\t4\t*\t0\t0\t*\t*\t0\t0\t*\t*
      """;

  private Examples() {}

  static Map<String, String> proteinFiles() {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("FASTA", FASTA);
    files.put("A2M", ">one\nMKVLeEFGHIKLPQ\n>two\nMKIL.EFGH-KLPQ\n>three\nMRVLdEFGHIWLP-\n");
    files.put(
        "A3M",
        """
        #14\t1
        >ss_pred x
        CCHHHHEEECCCC
        >ss_conf
        9876543210123
        >sa_dssp
        ABCDEABCDEABC
        >one_consensus
        MKVLEFGHIKLPQ
        >one
        MKVLeEFGHIKLPQ
        >two
        MKILEFGH-KLPQ
        >three
        MRVLdEFGHIWLP-
        \0\
        """);
    files.put("Stockholm", STOCKHOLM);
    files.put("Stockholm without blank lines", STOCKHOLM.replace("\n\n", "\n"));
    files.put("Clustal", CLUSTAL);
    files.put("MUSCLE", CLUSTAL.replace("CLUSTAL W (1.83)", "MUSCLE (3.8)"));
    files.put("MSF", MSF);
    files.put("interleaved PHYLIP", PHYLIP);
    files.put(
        "sequential PHYLIP",
        "3 14\none MKVLEEFG\nHIKLPQ\ntwo\nMKIL-EFGH-KLPQ\nthree MRVLDEFGHIWLP-\n");
    files.put("GenPept", GENPEPT);
    return files;
  }

  /** {@link #SAM} as BAM before compression. */
  static byte[] unpackedBam() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes("BAM\1\0\0\0\0\1\0\0\0\4\0\0\0chr\0d\0\0\0".getBytes(ISO_8859_1));
    SAMFileHeader header = new SAMFileHeader();
    header.addSequence(new SAMSequenceRecord("chr", 100));
    BAMRecordCodec codec = new BAMRecordCodec(header);
    codec.setOutputStream(bytes);
    SAM.lines().skip(1).forEach(line -> codec.encode(new SAMLineParser(header).parseLine(line)));
    return bytes.toByteArray();
  }

  static byte[] gzip(String text) {
    return gzip(text.getBytes(UTF_8));
  }

  static byte[] gzip(byte[] content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(bytes)) {
      out.write(content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
