package org.bffs.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is a residue and what is not; text that is refused is in {@link MalformedInputTest}. */
class ResiduesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ALAALAALA",
        "METSER",
        "mkvleefghi klpq",
        "1 mkvleefghi klpqomkvle ef 22",
        "MKVLEEFGHI KLPQO",
        "MKV LEEFG HI",
        "Mkvle",
        "MKVLEOFGHIU"
      })
  void oddProteinsAreNotTakenForText(String line) {
    assertThat(Estimated.from(">a\n" + line + "\n", "--alphabet", "protein").records())
        .containsExactly("a " + line.toUpperCase(Locale.ROOT).replaceAll("[ \\d]", ""));
  }

  @Test
  void placeholdersAreEmptyRecords() {
    Estimated read = Estimated.from(">a\nSequence unavailable\n>b\nMKLEF\n>c\nNA\n");
    assertThat(read.records()).containsExactly("b MKLEF");
    assertThat(read.counts()).isEqualTo(Map.of("empty_records", 2L));
  }

  @Test
  void dotsOutsideAnAlignmentAreReported() {
    assertThat(Estimated.from(">a\nMKLEF\n>b\nMK.LEF.\n").messages()).contains("line 4: dots are");
    assertThat(Estimated.from(">a\nMKLEF\n>b\nMK.EF\n").messages()).doesNotContain("dots are");
  }

  @Test
  void markedReadsAreKeptAndCounted() {
    String sam = "a\t1028\t*\t0\t0\t*\t*\t0\t0\tACGT\t*\nb\t516\t*\t0\t0\t*\t*\t0\t0\tACGA\t*\n";
    assertThat(Estimated.from(sam).counts())
        .isEqualTo(Map.of("duplicate_reads", 1L, "failed_qc_reads", 1L));
  }

  @Test
  void aContigWithoutACdsIsNoProteinAmongAnnotatedOnes() {
    String bare = "LOCUS       bare 9 bp DNA\nORIGIN\n        1 atgaaactg\n//\n";
    String coding =
        """
        LOCUS       c 9 bp DNA
        FEATURES             Location/Qualifiers
             CDS             1..9
                             /translation="MEF"
        ORIGIN
                1 atggaattt
        //
        """;
    assertThat(Estimated.from(bare, "--translate").records()).containsExactly("bare MKL");
    Estimated read = Estimated.from(bare + coding, "--translate");
    assertThat(read.records()).containsExactly("c_cds_1 MEF");
    assertThat(read.counts()).isEqualTo(Map.of("records_without_cds", 1L));
  }

  @Test
  void sequencesInMemoryAreTreatedAsThoseOfFiles() throws IOException {
    List<Sequence> raw = List.of(new Sequence("r", "ac-gu"), new Sequence("r", "ACGT"));
    ReadOptions options = new ReadOptions(null, null, 1, Integer.MAX_VALUE, 1);
    try (SequenceSamples read = SequenceSamples.of(Map.of("x.fa", raw), options, line -> {})) {
      assertThat(read.samples().get(0).name()).isEqualTo("x.fa");
      assertThat(read.samples().get(0).sequences())
          .toIterable()
          .containsExactly(new Sequence("r", "ACGT"), new Sequence("r#2", "ACGT"));
    }
  }
}
