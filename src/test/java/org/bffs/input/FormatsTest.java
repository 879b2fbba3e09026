package org.bffs.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FormatsTest {
  static Set<String> proteinFormats() {
    return Examples.proteinFiles().keySet();
  }

  @ParameterizedTest
  @MethodSource("proteinFormats")
  void everyFormatGivesTheSameProteinsHoweverItWasSaved(String format) {
    savedInEveryWay(Examples.proteinFiles().get(format))
        .forEach(
            (way, bytes) ->
                assertThat(Estimated.from(bytes).records()).as(way).isEqualTo(Examples.PROTEINS));
  }

  @Test
  void readsGiveTheSameSequencesHoweverTheyWereSaved() {
    for (String reads : List.of(Examples.FASTQ, Examples.SAM, Examples.SAM.split("\n", 2)[1])) {
      savedInEveryWay(reads)
          .forEach(
              (way, bytes) ->
                  assertThat(Estimated.from(bytes).records()).as(way).isEqualTo(Examples.READS));
    }
  }

  private static Map<String, byte[]> savedInEveryWay(String text) {
    Map<String, byte[]> ways = new LinkedHashMap<>();
    ways.put("clean", text.getBytes(UTF_8));
    ways.put("BOM and CRLF", ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8));
    ways.put("CR", text.replace('\n', '\r').getBytes(UTF_8));
    ways.put("UTF-16", text.getBytes(UTF_16));
    ways.put("UTF-16 without BOM", text.getBytes(UTF_16LE));
    ways.put("UTF-32", ("\uFEFF" + text).getBytes(Charset.forName("UTF-32LE")));
    ways.put("blank lines", ("\n" + text.replace("\n", "\n\n")).getBytes(UTF_8));
    ways.put("trailing spaces", text.replace("\n", "  \n").getBytes(UTF_8));
    ways.put("Latin-1 comment", ("# by Müller\n" + text).getBytes(ISO_8859_1));
    ways.put("no last newline", text.stripTrailing().getBytes(UTF_8));
    ways.put("gzip", Examples.gzip(text));
    return ways;
  }

  @Test
  void untidyFastaGivesTheBytesOfTheCleanFile() {
    String untidy =
        """
        ; a comment
        > one é
                1 mkvle efg
        ;another
               9 hiklpq 14

          >two\tsecond
               10
        MKILE\u00a0FGHKLPQ
        # a third
        >three\1another title
        MRVLDEFGHIWLP
        """;
    assertThat(Estimated.attempt(untidy).out())
        .isNotEmpty()
        .isEqualTo(Estimated.attempt(Examples.FASTA).out());
  }

  @Test
  void latin1AndDecomposedIdsEqualTheirUtf8() {
    assertThat(Estimated.from(">Müller\nMKLEF\n".getBytes(ISO_8859_1)).records())
        .containsExactly("Müller MKLEF");
    assertThat(Estimated.from(">Mu\u0308ller\nMKLEF\n").records()).containsExactly("Müller MKLEF");
  }

  @Test
  void samAndBamKeepPrimaryRecordsAsSequenced() {
    for (byte[] file :
        List.of(Examples.SAM.getBytes(UTF_8), Examples.gzip(Examples.unpackedBam()))) {
      Estimated read = Estimated.from(file);
      assertThat(read.records()).isEqualTo(Examples.READS);
      assertThat(read.counts())
          .isEqualTo(
              Map.of(
                  "non_primary_records",
                  2L,
                  "reversed_reads",
                  1L,
                  "empty_records",
                  1L,
                  "letters_outside_alphabet",
                  1L));
    }
  }

  @Test
  void matesAreToldApart() {
    String pair = "p\t77\t*\t0\t0\t*\t*\t0\t0\tACGT\t*\np\t141\t*\t0\t0\t*\t*\t0\t0\tGG=A\t*\n";
    assertThat(Estimated.from(pair).records()).containsExactly("p/1 ACGT", "p/2 GGNA");
  }

  @Test
  void everythingSkippedOrAlteredIsCounted() {
    Estimated read =
        Estimated.from(">a\nMK-LEF*\n>a\nMKXEF\n>empty\n>gaps\n--\n>\nPQ\n>a#2\nLL\n>a\nFF\n");
    assertThat(read.records())
        .containsExactly("a MKLEF*", "a#2 MKXEF", "record-5 PQ", "a#2#2 LL", "a#3 FF");
    assertThat(read.counts())
        .isEqualTo(
            Map.of(
                "empty_records",
                2L,
                "repeated_ids",
                3L,
                "missing_ids",
                1L,
                "gaps_removed",
                3L,
                "stops",
                1L,
                "letters_outside_alphabet",
                1L));
    assertThat(read.messages())
        .contains(
            "standard input: FASTA, 5 sequences; 2 empty records skipped; 1 record without an id,"
                + " numbered; 3 repeated ids numbered; 3 gaps removed; 1 stop (*); 1 letter outside the alphabet\n");
  }

  @Test
  void aNameRepeatedInABlockIsTwoSequences() {
    for (String alignment : List.of(Examples.STOCKHOLM, Examples.CLUSTAL, Examples.MSF)) {
      assertThat(Estimated.from(alignment.replace("three", "one")).records())
          .containsExactly("one MKVLEEFGHIKLPQ", "two MKILEFGHKLPQ", "one#2 MRVLDEFGHIWLP");
    }
  }

  @Test
  void a3mAnnotationsAreCountedButRecordsThatOnlyResembleThemStay() {
    assertThat(Estimated.from(Examples.proteinFiles().get("A3M")).counts())
        .containsEntry("annotation_records", 4L);
    assertThat(
            Estimated.from(">a_consensus\nMKLEF\n>b_consensus\nMKLEP\n>sa_0001\nMKLEQ\n").records())
        .hasSize(3);
    assertThat(Estimated.from(">a_consensus\nMKLEF\n").records()).hasSize(1);
  }

  @Test
  void aPirTitleIsNotSequence() {
    assertThat(Estimated.from(">P1;one\nsome title\nMKLEF*\n>P1;two\n\nMKLEP*\n").records())
        .containsExactly("one MKLEF*", "two MKLEP*");
  }

  @Test
  void phylipNamesMayHoldSpacesTouchTheSequenceOrBeLong() {
    assertThat(Estimated.from("2 6\nSample 1  MKLEFP\nHomo_sapieMKLEFQ\n").records())
        .containsExactly("Sample 1 MKLEFP", "Homo_sapie MKLEFQ");
    assertThat(Estimated.from("2 6\nSequence_001 MKLEFP\nSequence_002 MKLEFQ\n").records())
        .containsExactly("Sequence_001 MKLEFP", "Sequence_002 MKLEFQ");
  }

  @Test
  void aGenBankRecordIsItsBasesOrWhenTranslatingItsCodingFeatures() {
    String genome =
        """
        LOCUS       contig    24 bp    DNA     linear   SYN 01-JAN-2000
        ACCESSION   XX000001
        VERSION     XX000001.2
        FEATURES             Location/Qualifiers
             gene            1..12
             CDS             1..12
                             /db_xref="odd reference"
                             /protein_id="P1.1"
                             /translation="MK
                             L"
             CDS             complement(join(13..15,
                             16..>24))
                             /locus_tag="b2"
                             /translation="MEFP"
             CDS             2..7
                             /pseudo
        ORIGIN
                1 atgaaactgt aacggaaatt ccat
        //
        """;
    assertThat(Estimated.from(genome).records())
        .containsExactly("XX000001.2 ATGAAACTGTAACGGAAATTCCAT");
    Estimated proteins = Estimated.from(genome, "--translate");
    assertThat(proteins.records()).containsExactly("P1.1 MKL", "b2 MEFP");
    assertThat(proteins.counts()).isEqualTo(Map.of("empty_records", 1L));
  }

  @Test
  void aBacterialChromosomeIsOneRecordOnOneLine() {
    StringBuilder fasta = new StringBuilder(">chromosome\n");
    new Random(1).ints(5_000_000, 0, 4).forEach(base -> fasta.append("ACGT".charAt(base)));
    Estimated read = Estimated.from(fasta.toString());
    assertThat(read.alphabet()).isEqualTo("ACGT");
    assertThat(read.samples().get(0).members().get(0).length()).isEqualTo(5_000_000);
  }
}
