package org.bffs.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bffs.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlphabetTest {
  private static final String PROTEIN = "ACDEFGHIKLMNPQRSTVWY";
  private static final String DNA = ">gene\nACGTTGCAAGGCTTAACCGGATATCGCGATTACA\n";

  @TempDir Path folder;

  @Test
  void detectionSaysWhatItChose() {
    assertThat(Estimated.from(DNA).messages())
        .contains("alphabet: nucleotide (detected)")
        .doesNotContain("warning");
    assertThat(Estimated.from(Examples.FASTA).messages())
        .contains("alphabet: protein (detected)")
        .doesNotContain("warning");
    assertThat(Estimated.from(">a\nGATTACA\n").messages()).contains("in doubt; chose nucleotide");
  }

  @Test
  void shortPeptidesAndRepeatsAreProtein() {
    for (String peptide : List.of("MKV", "YGGFM", "GAGAGS".repeat(30) + "P".repeat(9))) {
      assertThat(Estimated.from(">a\n" + peptide).alphabet()).as(peptide).isEqualTo(PROTEIN);
    }
    assertThat(Estimated.from(Examples.FASTA + ">silk\n" + "GA".repeat(50)).alphabet())
        .isEqualTo(PROTEIN);
  }

  @Test
  void manyNAndAmbiguityCodesAreStillNucleotides() {
    Estimated read =
        Estimated.from(DNA + "N".repeat(500) + "\n>masked\nNNNN\n>primer\nGTGYCAGCMGCCGCGGTAA\n");
    assertThat(read.alphabet()).isEqualTo("ACGT");
    assertThat(read.counts()).isEqualTo(Map.of("letters_outside_alphabet", 506L));
  }

  @Test
  void aDoubtfulFileFollowsTheOthersInEitherOrder() {
    Path peptide = Estimated.file(folder, "peptide.fa", ">a\nGATTACA\n");
    Path proteins = Estimated.file(folder, "proteins.fa", Examples.FASTA);
    assertThat(Estimated.run(peptide, proteins).alphabet()).isEqualTo(PROTEIN);
    assertThat(Cli.ok("estimate", peptide, proteins).out())
        .isEqualTo(Cli.ok("estimate", proteins, peptide).out());
  }

  @Test
  void aFileOfShortReadsAmongProteinsIsRefused() {
    Path reads =
        Estimated.file(folder, "reads.fa", ">a\nACGTTGCAAGGCTTAACC\n>b\nGGATATCGCGATTACA\n");
    Path proteins = Estimated.file(folder, "proteins.fa", Examples.FASTA);
    Cli.run("estimate", proteins, reads)
        .failsWith(3, "reads.fa: nucleotides are mixed", "proteins.fa: line 1");
  }

  @Test
  void rnaAndDnaGiveTheSameTrees() {
    Estimated dna = Estimated.from(DNA, "--alphabet", "dna");
    for (String option : List.of("auto", "rna", "dna")) {
      Estimated rna = Estimated.from(DNA.replace('T', 'u'), "--alphabet", option);
      assertThat(rna.alphabet()).isEqualTo(dna.alphabet());
      assertThat(rna.samples().get(0).members()).isEqualTo(dna.samples().get(0).members());
      assertThat(rna.counts()).isEqualTo(Map.of("u_read_as_t", 8L));
    }
    assertThat(Estimated.from(">a\nMKUEF\n").records()).containsExactly("a MKUEF");
  }

  @Test
  void aGivenAlphabetIsCheckedAgainstTheLetters() {
    assertThat(Estimated.from(Examples.FASTA + DNA, "--alphabet", "protein").messages())
        .contains("line 8: 'gene' looks like DNA or RNA");
    Estimated.attempt(Examples.FASTA, "--alphabet", "dna").failsWith(3, "line 1: 'one' is protein");
    Estimated.attempt(DNA, "--alphabet", "01")
        .failsWith(3, "none of its letters is in the alphabet 01");
  }

  @Test
  void anyLettersMakeAnAlphabet() {
    Estimated read = Estimated.from(">a\n0110 21h\n", "--alphabet", "h10");
    assertThat(read.alphabet()).isEqualTo("01H");
    assertThat(read.records()).containsExactly("a 011021H");
    for (String wrong : List.of("proteins", "nucleotide", "A", "A-C", "")) {
      Estimated.attempt(DNA, "--alphabet", wrong).failsWith(2, "alphabet");
    }
  }

  @Test
  void translationFollowsTheGeneticCode() {
    // NCBI's tables: TGA is a stop in code 1 and W in code 2, where AGA is a stop and ATA is M.
    String genes = ">a\nATGTGAATAAGAGCNNNNTAA\n>b\naug-uuuYTRgc\n";
    Estimated standard = Estimated.from(genes, "--translate");
    assertThat(standard.alphabet()).isEqualTo(PROTEIN);
    assertThat(standard.records()).containsExactly("a M*IRAX", "b MFL");
    assertThat(standard.counts()).containsEntry("partial_codons", 1L).containsEntry("stops", 1L);
    assertThat(standard.messages()).contains("check the reading frame");
    assertThat(Estimated.from(genes, "--translate", "--genetic-code", 2).records())
        .containsExactly("a MWM*AX", "b MFL");
  }

  @Test
  void translationRefusesWhatItCannotMean() {
    Estimated.attempt(Examples.FASTA, "--translate")
        .failsWith(3, "line 1: 'one' is protein, but --translate");
    Estimated.attempt(DNA, "--translate", "--genetic-code", 7).failsWith(2, "one of [1, 2, 3");
    Estimated.attempt(DNA, "--translate", "--alphabet", "dna").failsWith(2, "makes proteins");
    Estimated.attempt(DNA, "--genetic-code", 2).failsWith(2, "needs --translate");
  }
}
