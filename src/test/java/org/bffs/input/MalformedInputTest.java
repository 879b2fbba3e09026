package org.bffs.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.BufferedInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.bffs.cli.Cli;
import org.bffs.io.TextInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MalformedInputTest {
  private static final String DNA = "ACGTTGCAAGGCTTAACCGGATATCGCGATTACA";

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("the file is empty", "\n \n"),
        arguments("the file holds no sequences", ">a\n>b\n--\n"),
        arguments("line 2: this is a web page (HTML)", "\n<!DOCTYPE html>\n<html>\n>a\nMKLEF\n"),
        arguments("line 1: this is XML", "<?xml version=\"1.0\"?><Error/>"),
        arguments("line 1: this is a profile HMM", "HMMER3/f [3.1b2]\nNAME  x\n"),
        arguments("line 1: this is a tree file already", "{\"format\":\"bffs-trees\"}"),
        arguments("line 1: this is JSON", "{\"error\": 404}"),
        arguments("line 1: this is a formatted document", "{\\rtf1\\ansi >a"),
        arguments("line 1: this is a Newick tree", "(a,b);"),
        arguments("line 1: this is NEXUS", "#NEXUS\nbegin data;\n"),
        arguments("line 1: this is CRAM", "CRAM\3\0abcdefgh"),
        arguments("line 1: this is an EMBL or UniProt", "ID   X_HUMAN   Reviewed;\n"),
        arguments("line 1: this is a Git LFS pointer", "version git-lfs/spec/v1\n"),
        arguments("line 1: this is a CD-HIT cluster list", ">Cluster 0\n0\t5aa, >a... *\n"),
        arguments("line 1: this is binary data", "\177ELF\2\1\1\0abcdefgh"),
        arguments("line 1: the sequence has no header", DNA),
        arguments("line 1: this is not FASTA, Stockholm", "id,value\na,1\n"),
        arguments("the bzip2 data is truncated", "BZh91AY&SY"),
        arguments("the file is truncated: its xz data", "\3757zXZ\0"),
        arguments("the Zstandard data is truncated", "(\265/\375"),
        arguments("this zip archive or workbook is truncated", "PK\3\4"),
        arguments("this is an old or encrypted office document", "\320\317\21\340"),
        arguments("line 1: this is an ensemble of alignments", "<none.1\n>a\nMKL\n"),
        arguments(
            "line 4: 'Please try again later.' is text", ">a\nMKL\n\nPlease try again later.\n"),
        arguments(
            "line 2: '" + DNA + "Error in the stream' is text",
            ">a\n" + DNA + "Error in the stream"),
        arguments("line 2: 'MKLEFPQRST tag' is text", ">a\nMKLEFPQRST tag\n"),
        arguments("line 3: 'GATEWAY TIMEOUT' is text", ">a\nMKL\nGATEWAY TIMEOUT\n"),
        arguments("line 2: 'Mus musculus' is text", ">a kinase of\nMus musculus\nMKL\n"),
        arguments("line 2: 'protein' is text", ">a a hypothetical\nprotein\nMKL\n"),
        arguments("line 2: 'Met-Lys-Val' is in three-letter", ">a\nMet-Lys-Val\n"),
        arguments("line 2: 'MetLysVal' is in three-letter", ">a\nMetLysVal\n"),
        arguments("line 2: 'MET LYS VAL' is in three-letter", ">a\nMET LYS VAL\n"),
        arguments("line 3: '_' at column 4", ">a\nMKL\nABC_HUMAN\nMKL\n"),
        arguments("line 1: the sequence has no header", DNA + DNA + "\n" + DNA),
        arguments("line 1: this is not FASTA", "ERROR\n"),
        arguments("most bases are written as =", "r\t0\tc\t1\t60\t4M\t*\t0\t0\t==A=\t*\n"),
        arguments("this is a tar archive", "a.fa" + "\0".repeat(253) + "ustar\0"),
        arguments("line 3: '@' at column 3 cannot be part", ">a\nMKL\nMK@L\n"),
        arguments("line 3: '2' at column 4 cannot be part", ">a\nMKL\nseq2 lost its mark\nMKL\n"),
        arguments("line 2: U+00E9 at column 2", ">a\nMéL\n"),
        arguments("line 2: U+0000 at column 4", ">a\nMKLEF".replace("EF", "\0\0\0")),
        arguments(
            "line 2: '>' at column 4 cannot be part of a sequence; if files were joined",
            ">a\nMKL>b\nMKL\n"),
        arguments("line 3: HTML or XML stands among", ">a\nMKL\n<html>502</html>\n"),
        arguments(
            "line 3: the id is longer than the limit of 5000",
            ">a\nMK\n>" + "x".repeat(5001) + "\nMK\n"),
        arguments(
            "line 8: nucleotides are mixed with protein: 'gene' is DNA or RNA, but 'one' (standard input: line 1)",
            Examples.FASTA + ">gene\n" + DNA),
        arguments(
            "line 13: the alignment that starts at line 1 has no closing '//'",
            Examples.STOCKHOLM.replace("//\n", "")),
        arguments(
            "line 14: the alignment that starts at line 1 has no closing",
            Examples.STOCKHOLM.replace("//\n", "") + Examples.STOCKHOLM),
        arguments(
            "line 15: expected '# STOCKHOLM 1.0' after '//'", Examples.STOCKHOLM + "# STOCKH"),
        arguments("line 15: expected '# STOCKHOLM 1.0' after '//'", Examples.STOCKHOLM + "a MK\n"),
        arguments("line 14: text follows '//'", Examples.STOCKHOLM.strip() + Examples.STOCKHOLM),
        arguments("line 1: the line '# STOCKHOLM 1.0' is missing", "#=GF ID x\na MK\n//\n"),
        arguments(
            "line 7: 'two' has 8 columns, but 'one' has 14",
            Examples.STOCKHOLM.replace("two   H-KLPQ\n", "")),
        arguments("line 10: 'three' has 10 columns", upTo(Examples.CLUSTAL, "WLP-")),
        arguments("line 12: a second alignment starts here", Examples.CLUSTAL + Examples.CLUSTAL),
        arguments("line 8: the MSF header has no closing '//'", upTo(Examples.MSF, "//")),
        arguments(
            "line 5: 'one' should have 14 columns, but has 8", upTo(Examples.MSF, "one    HIKL")),
        arguments("line 19: 'four' is not among the names", Examples.MSF + "four MK\n"),
        arguments(
            "line 7: the PHYLIP header promises 3 sequences of 14 columns, but 'three' has 8",
            upTo(Examples.PHYLIP, "HIWLP-")),
        arguments(
            "line 2: the PHYLIP header promises 2 sequences of 3 columns, but the file ends after 1",
            "2 3\na MKL\n"),
        arguments(
            "line 2: the PHYLIP header promises 1 sequence of 3 columns, but 'a' has more",
            "1 3\na         MKLE\n"),
        arguments("line 9: a second alignment starts here", Examples.PHYLIP + Examples.PHYLIP),
        arguments("line 3: '.' may be a gap or the letter of the first", "2 3\na MKL\nb .R.\n"),
        arguments(
            "line 2: this PHYLIP file can be read in two ways", "2 4\na MK\nL E\nF P\nW YY\n"),
        arguments(
            "line 1: the sequence is longer than the limit of 100000000", "1 200000000\na MK\n"),
        arguments(
            "line 5: the record that starts at line 1 has no closing '//'",
            upTo(Examples.GENPEPT, "//")),
        arguments(
            "line 1: LOCUS promises 14 letters, but the record has 10",
            Examples.GENPEPT.replace(" klpq", "")),
        arguments("line 16: expected LOCUS after '//'", Examples.GENPEPT + "LOC"),
        arguments(
            "line 4: the file ends inside the record that starts at line 1", "@a\nACGT\n+\nII"),
        arguments("line 2: the file ends inside the record that starts at line 1", "@a\nACGT\n"),
        arguments(
            "line 4: the record that starts at line 1 has 2 bases but another", "@a\nAC\n+\nIII\n"),
        arguments("line 3: the record that starts at line 1 has no '+' line", "@a\nAC\n@b\nAC\n"),
        arguments("line 5: expected a FASTQ record to start with '@'", "@a\nAC\n+\nII\nAC\n"),
        arguments(
            "line 4: a SAM record has 11 fields with tabs between, but this has only 9",
            upTo(Examples.SAM, "TNGG")),
        arguments("line 2: the record has 8 bases but 7 qualities", upTo(Examples.SAM, "I\tNM")),
        arguments("line 3: this is no SAM record", Examples.SAM.replace("256", "x")),
        arguments(
            "line 4: base 2 of the read is not a letter", Examples.SAM.replace("TNGG", "T7GG")));
  }

  private static String upTo(String text, String end) {
    return text.substring(0, text.indexOf(end));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void isRefusedWithItsLineAndCause(String message, String content) {
    Estimated.attempt(content.getBytes(ISO_8859_1)).failsWith(3, "standard input: " + message);
  }

  @Test
  void aTruncatedOrDamagedBamIsRefused() {
    byte[] bam = Examples.unpackedBam();
    Estimated.attempt(Arrays.copyOf(bam, 10)).failsWith(3, "truncated: it ends inside its header");
    Estimated.attempt(Arrays.copyOf(bam, 26)).failsWith(3, "truncated: it ends inside record 1");
    Estimated.attempt(Arrays.copyOf(bam, bam.length - 1)).failsWith(3, "it ends inside record 6");
    bam[27] = 127;
    Estimated.attempt(bam).failsWith(3, "record 1: its size of", "outside the limits");
  }

  @Test
  void aTruncatedGzipLeavesNoOutput(@TempDir Path folder) {
    byte[] gzip = Examples.gzip(Examples.FASTA.repeat(100));
    Estimated.attempt(Arrays.copyOf(gzip, gzip.length - 9), "-o", folder.resolve("trees.json"))
        .failsWith(3, "standard input: ", "the file is truncated");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aMissingFileIsNamed(@TempDir Path folder) {
    Cli.run("estimate", folder.resolve("gone.fa")).failsWith(3, "gone.fa: no such file");
  }

  @Test
  void anEndlessLineIsRefused() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 'A';
          }

          @Override
          public int read(byte[] bytes, int offset, int length) {
            Arrays.fill(bytes, offset, offset + length, (byte) 'A');
            return length;
          }
        };
    assertThatThrownBy(() -> TextInput.of("x", new BufferedInputStream(endless)).readLine())
        .hasMessage("x: line 1: the line is longer than the limit of 100000000 bytes");
  }
}
